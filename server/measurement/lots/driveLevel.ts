import type { ReadResult, SweepFile } from '../../formats/sweep';
import { formatQuantity } from '../../units/format';
import { analyseMeasurement, type Measurement, type MeasureOptions } from '../measure';
import { percent } from '../wording';
import type { Resonance } from '../../methods/measured/resonance';
import { intervalOf, type Samples } from '../../numeric/samples';
import { curvesOf } from '../sweeps/prepareSweeps';
import { levelInName } from './levelInName';
import type { DriveLevelReport, LevelRow, CurveChange } from './lotReport';
import { toMeasuredFile } from './measureLotFile';

export interface LevelSweep extends MeasureOptions {
  name: string;
  file: ReadResult;
  /** By default, the level in the file's settings, or else the one in the sweep's or the file's name. */
  levelDbm?: number;
}

/** A change that does not count, as a fraction of the peak's height: 1 % in Q, or a shift by 0.5 % of the bandwidth. */
const TOLERANCE = 0.01;

type Verdict = Pick<DriveLevelReport, 'highestLevelDbm' | 'verdict'>;
type KnownRow = LevelRow & { levelDbm: number };

/** The difference is averaged in this many parts, which lowers its noise but keeps a shift of the peak. */
const PARTS = 8;
/** Noise passes this many σ in one of the parts about once in 3,000 sweeps. */
const NOISE_IN_SIGMAS = 4.5;

/**
 * From sweeps of one card at several source levels, the highest level at which the chip does not yet change the
 * curve. Above it, the chip's voltage limiter and its junction capacitance move f0 and Q.
 */
export function checkDriveLevel(sweeps: LevelSweep[]): DriveLevelReport {
  const read = sweeps
    .map((sweep) => ({ name: sweep.name, levelDbm: levelOf(sweep), outcome: analyse(sweep) }))
    .sort((first, second) => (first.levelDbm ?? Number.MAX_VALUE) - (second.levelDbm ?? Number.MAX_VALUE));
  const base = read
    .flatMap(({ levelDbm, outcome }) =>
      levelDbm === null || 'error' in outcome ? [] : [{ levelDbm, ...outcome }],
    )
    .find(({ peak }) => peak);
  const rows = read.map(({ name, levelDbm, outcome }): LevelRow => {
    const change =
      base?.peak && levelDbm !== null && levelDbm >= base.levelDbm && !('error' in outcome)
        ? curveChange(base.sweeps.zprime, base.peak, outcome.sweeps.zprime)
        : null;
    return { ...toMeasuredFile(name, outcome, true), levelDbm, change };
  });
  const compared = rows.filter((row): row is KnownRow => row.change !== null);
  const found = findHighestLevel(rows, compared);
  const finding = typeof found === 'string' ? { highestLevelDbm: null, verdict: found } : found;
  const warnings = [
    ...(base ? rows.filter(({ change }) => !change).map(leftOut) : []),
    ...noiseWarnings(compared, finding.highestLevelDbm),
  ];
  return { rows, tolerance: TOLERANCE, ...finding, warnings };
}

function levelOf({ name, file, sweep, levelDbm }: LevelSweep): number | null {
  if (levelDbm !== undefined) return levelDbm;
  if ('error' in file) return levelInName(name);
  // A file's settings are those of its live sweep, not of its memories.
  const isMemory = sweep !== undefined && sweep !== file.sweeps[0].name;
  return isMemory
    ? levelInName(sweep)
    : (file.metadata.sourceLevelDbm ?? levelInName(sweep ?? '') ?? levelInName(name));
}

function analyse({ file, reference, ...options }: LevelSweep): Measurement | { error: string } {
  if ('error' in file) return file;
  // One reference may serve all levels, so its own level is no mismatch.
  const atAnyLevel = (source: SweepFile): SweepFile =>
    source === file ? source : { ...source, metadata: { ...source.metadata, sourceLevelDbm: undefined } };
  return analyseMeasurement(file, {
    ...options,
    reference: reference && { ...reference, file: atAnyLevel(reference.file) },
  });
}

/** Or why there is none. */
function findHighestLevel(rows: LevelRow[], compared: KnownRow[]): Verdict | string {
  if (countLevels(rows) < 2) {
    return 'The check takes sweeps at two or more known source levels. Export them with their settings, or put the level into each name, as in "card_-10dBm".';
  }
  if (compared.length === 0) return 'No sweep of a known level shows a resonance.';
  if (countLevels(compared) < 2)
    return 'The resonance can be compared at only one source level. Measure it at more.';
  const lowest = compared[0].levelDbm;
  const changed = compared.find(({ change }) => change?.isChanged)?.levelDbm;
  const highest = compared.findLast(({ levelDbm }) => levelDbm < (changed ?? Infinity))?.levelDbm;
  if (highest === undefined) {
    return `The sweeps at ${dBm(lowest)} differ from each other. Measure one card, and do not move it in between.`;
  }
  if (changed === undefined) {
    return {
      highestLevelDbm: highest,
      verdict: `The curve stays the same from ${dBm(lowest)} up to ${dBm(highest)}, the highest level measured.`,
    };
  }
  if (highest === lowest) {
    return `The curve already changes between the two lowest levels, ${dBm(lowest)} and ${dBm(changed)}. Measure at lower levels, or further from the reader.`;
  }
  return {
    highestLevelDbm: highest,
    verdict: `The curve stays the same up to ${dBm(highest)} and has changed at ${dBm(changed)}.`,
  };
}

function countLevels(rows: LevelRow[]): number {
  return new Set(rows.map(({ levelDbm }) => levelDbm).filter((level) => level !== null)).size;
}

function leftOut({ file, error, levelDbm }: LevelRow): string {
  if (error !== undefined) return `"${file}" is left out. ${error}`;
  if (levelDbm === null)
    return `"${file}" is left out, since its source level is unknown. Put it into the name, as in "card_-10dBm".`;
  return `"${file}" is left out, since it does not show the resonance.`;
}

function noiseWarnings(compared: KnownRow[], highest: number | null): string[] {
  const noise = compared.findLast(({ levelDbm }) => levelDbm === highest)?.change?.noise ?? 0;
  if (noise <= TOLERANCE) return [];
  return [
    `Noise hides a change of up to ${percent(noise)} of the peak's height, which is above the tolerance of ${percent(TOLERANCE)}. ` +
      'Lower the receiver bandwidth, or average several sweeps.',
  ];
}

function dBm(level: number): string {
  return formatQuantity(level, 'dBm');
}

/** How far `curve` lies from `base` within a bandwidth of the latter's resonance. Null if it does not reach there. */
function curveChange(base: Samples, resonance: Resonance, curve: Samples): CurveChange | null {
  const subtraction = curvesOf(base, curve);
  if (!subtraction) return null;
  const { f, re, im, sigma } = subtraction.zprime;
  if (resonance.f < f[0] || resonance.f > f[f.length - 1]) return null;
  const first = intervalOf(f, resonance.f - resonance.bandwidth);
  const count = intervalOf(f, resonance.f + resonance.bandwidth) + 2 - first;
  const parts = Math.min(PARTS, count);
  let size = 0;
  let noise = 0;
  for (let part = 0; part < parts; part++) {
    const start = first + Math.round((part * count) / parts);
    const end = first + Math.round(((part + 1) * count) / parts);
    const average = (values: Float64Array): number =>
      values.subarray(start, end).reduce((a, b) => a + b) / (end - start);
    // Points interpolated from a coarser sweep do not average its noise away.
    const ownPoints = intervalOf(curve.f, f[end - 1]) - intervalOf(curve.f, f[start]) + 1;
    const independent = subtraction.interpolationError ? Math.min(end - start, ownPoints) : end - start;
    size = Math.max(size, Math.hypot(average(re), average(im)) / resonance.height);
    noise = Math.max(noise, (NOISE_IN_SIGMAS * average(sigma)) / Math.sqrt(independent) / resonance.height);
  }
  return { size, noise, isChanged: size > Math.max(noise, TOLERANCE) };
}
