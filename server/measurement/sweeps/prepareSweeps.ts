import type { ComplexSweep, SweepFile } from '../../formats/sweep';
import { withNoise, LEAST_SAMPLES, type NoisySamples } from '../../methods/measured/noise';
import { withoutOutliers } from '../../methods/measured/outliers';
import type { Connection } from '../../netlist/design';
import { sliceSamples, subtractSamples, type Samples } from '../../numeric/samples';
import { hertz, rangeOf } from '../wording';
import { chooseSweep } from './chooseSweep';
import { findWiring, impedanceOf, type Wiring } from './connection';
import { resample } from './resample';

export interface SweepOptions {
  /** By default, the first impedance sweep. */
  sweep?: string;
  /** The reader alone. It may be a memory of the same file. */
  reference?: { file: SweepFile; sweep?: string };
  connection?: Connection | 'auto';
}

/** The impedances of one measurement. `withCard` and `reference` are each on their own grid. */
export interface PreparedSweeps extends Curves {
  sweep: string;
  referenceSweep: string | null;
  wiring: Wiring;
  withCard: Samples;
  reference: Samples | null;
}

/** The same on one grid. */
export interface Curves {
  zin: Samples;
  zref: NoisySamples | null;
  /** Zin − Zref, or Zin without a reference, as it was measured. */
  rawZprime: Samples;
  /** The same without outliers. */
  zprime: NoisySamples;
  /** How far the reference may be off for want of points. Null unless it is interpolated. */
  interpolationError: Float64Array | null;
}

/** Exports round their frequencies differently. Grids that agree to this fraction are the same. */
const SAME_FREQUENCY = 1e-8;

/** Chooses the sweep and its reference, turns both into impedances, and subtracts the one from the other. */
export function prepareSweeps(file: SweepFile, options: SweepOptions): PreparedSweeps | { error: string } {
  const { reference, connection = 'auto' } = options;
  const takesGain = connection !== 'auto' && connection !== 'port1';
  const own = chooseSweep(file, options.sweep, 'The file', takesGain);
  if ('error' in own) return own;
  const other = reference && chooseSweep(reference.file, reference.sweep, 'The reference', takesGain);
  if (other && 'error' in other) return other;
  const wiring = findWiring(own, connection);
  const withCard = checkedImpedance(own, wiring, 'The file');
  if ('error' in withCard) return withCard;
  const alone = other ? checkedImpedance(other, wiring, 'The reference') : null;
  if (alone && 'error' in alone) return alone;
  const curves = curvesOf(withCard, alone);
  if (!curves) {
    return {
      error:
        `The sweep (${rangeOf(own.f)}) and the reference (${rangeOf((other ?? own).f)}) have too little overlap to be ` +
        'subtracted: measure both over the same range.',
    };
  }
  return {
    sweep: own.name,
    referenceSweep: other?.name ?? null,
    wiring,
    withCard,
    reference: alone,
    ...curves,
  };
}

/** On the grid of `zin`, as far as both sweeps reach. Null if they share too few points. */
export function curvesOf(zin: Samples, reference: Samples | null): Curves | null {
  if (!reference || isSameGrid(zin.f, reference.f)) {
    const rawZprime = reference ? subtractSamples(zin, reference) : zin;
    const zprime = withoutOutliers(withNoise(rawZprime));
    return { zin, zref: reference && withNoise(reference), rawZprime, zprime, interpolationError: null };
  }
  const from = reference.f[0] * (1 - SAME_FREQUENCY);
  const to = reference.f[reference.f.length - 1] * (1 + SAME_FREQUENCY);
  const first = zin.f.findIndex((f) => f >= from);
  const last = zin.f.findLastIndex((f) => f <= to);
  if (first < 0 || last - first + 1 < LEAST_SAMPLES) return null;
  const shared = withNoise(sliceSamples(zin, first, last));
  const { resampled: zref, interpolationError } = resample(withoutOutliers(withNoise(reference)), shared.f);
  // Interpolated noise is smooth, so the difference itself would not show it.
  const sigma = shared.sigma.map((own, i) => Math.hypot(own, zref.sigma[i]));
  const rawZprime = subtractSamples(shared, zref);
  return {
    zin: shared,
    zref,
    rawZprime,
    zprime: withoutOutliers({ ...rawZprime, sigma }),
    interpolationError,
  };
}

function isSameGrid(first: Float64Array, second: Float64Array): boolean {
  return (
    first.length === second.length && first.every((f, i) => Math.abs(f - second[i]) <= SAME_FREQUENCY * f)
  );
}

/** The same sweeps with the opposite sign of phase. */
export function conjugated(sweeps: PreparedSweeps): PreparedSweeps {
  const flip = <Curve extends Samples>(curve: Curve): Curve => ({
    ...curve,
    im: curve.im.map((value) => -value),
  });
  const { withCard, reference, zin, zref, rawZprime, zprime } = sweeps;
  return {
    ...sweeps,
    withCard: flip(withCard),
    reference: reference && flip(reference),
    zin: flip(zin),
    zref: zref && flip(zref),
    rawZprime: flip(rawZprime),
    zprime: flip(zprime),
  };
}

function checkedImpedance(sweep: ComplexSweep, wiring: Wiring, subject: string): Samples | { error: string } {
  const impedance = impedanceOf(sweep, wiring);
  const { connection } = wiring;
  if (!impedance) {
    return {
      error: `${subject} holds no S21, which the connection "${connection}" needs. Save both ports as .s2p, or choose "port1".`,
    };
  }
  const lost = impedance.f.findIndex(
    (_, i) => !Number.isFinite(impedance.re[i]) || !Number.isFinite(impedance.im[i]),
  );
  if (lost < 0) return impedance;
  return {
    error: `${subject} gives no finite impedance at ${hertz(impedance.f[lost])} with the connection "${connection}". Choose another connection.`,
  };
}
