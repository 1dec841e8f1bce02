import type { ReadResult } from '../../formats/sweep';
import type { Resonance } from '../../methods/measured/resonance';
import { addExtremes } from '../../numeric/extremes';
import { intervalOf, magnitudesOf, type Samples } from '../../numeric/samples';
import type { MeasuredFile, OverlayTrace } from './lotReport';
import { analyseMeasurement, type Measurement, type MeasureOptions } from '../measure';

export interface LotFileOptions extends MeasureOptions {
  /** Add the thinned curve. */
  overlay?: boolean;
}

const GROUPS = 60;
const DETAIL_IN_BANDWIDTHS = 3;

/** Reads one file of a lot into a small record, so that a caller can show progress and let go of the sweeps. */
export function measureLotFile(name: string, file: ReadResult, options: LotFileOptions = {}): MeasuredFile {
  return toMeasuredFile(name, 'error' in file ? file : analyseMeasurement(file, options), options.overlay);
}

export function toMeasuredFile(
  file: string,
  outcome: Measurement | { error: string },
  withOverlay = false,
): MeasuredFile {
  if ('error' in outcome)
    return { file, error: outcome.error, results: {}, findings: [], warnings: [], doubts: [], notices: [] };
  const { sweep, results, connection, findings, warnings, doubts, notices, fixture } = outcome.summary;
  const measured = { file, sweep, results, connection, findings, warnings, doubts, notices, fixture };
  return withOverlay
    ? { ...measured, overlay: overlayTrace(outcome.sweeps.rawZprime, outcome.peak) }
    : measured;
}

/**
 * Thins Z′ to a few hundred points. Each group of samples keeps its extremes, so no peak is lost, and the
 * surroundings of the chosen resonance get as many groups as the whole sweep, so it keeps its shape too.
 */
function overlayTrace({ f, re, im }: Samples, resonance: Resonance | null): OverlayTrace {
  const magnitude = magnitudesOf({ re, im });
  const kept = new Set([0, f.length - 1]);
  const keepExtremes = (first: number, last: number): void => {
    const size = Math.ceil((last - first + 1) / GROUPS);
    for (let start = first; start <= last; start += size) {
      for (const values of [re, magnitude])
        addExtremes(kept, values, start, Math.min(start + size, last + 1));
    }
  };
  keepExtremes(0, f.length - 1);
  if (resonance) {
    const reach = DETAIL_IN_BANDWIDTHS * resonance.bandwidth;
    keepExtremes(intervalOf(f, resonance.f - reach), intervalOf(f, resonance.f + reach) + 1);
  }
  const indices = [...kept].sort((first, second) => first - second);
  const pick = (values: Float64Array): number[] => indices.map((i) => values[i]);
  return { f: pick(f), re: pick(re), magnitude: pick(magnitude) };
}
