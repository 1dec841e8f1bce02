/**
 * Whether a card's f0 and Q change with the voltage at its chip. Two terms in |U2|² are added to the fitted bench,
 * to first order. The reflection's derivative by f0 has the size of |U2|², so no further model is needed.
 */
import { NormalEquations } from '../../numeric/leastSquares';
import { slotsOf } from './bench';
import { binsOf } from './bins';
import { fitBench, LEAST_DAMPING } from './fitBench';
import type { FittedBench } from './fittedBench';

export interface LevelDependence {
  /** By how much the two terms lower χ². */
  gain: number;
  /** By what fraction f0 and Q would differ at no level at all. */
  f0Shift: number;
  qShift: number;
}

export function levelDependenceOf(fitted: FittedBench, card: number): LevelDependence | null {
  const bins = binsOf(fitted.bench, fitted.residuals);
  const fit = fitBench(fitted, bins);
  if (!fit) return null;
  const { columns, residuals } = fit.linearisation;
  const slots = slotsOf(card);
  const own = [slots.f0, slots.logQ].map((slot) => fit.priors.findIndex(({ index }) => index === slot));
  const [{ weights }] = bins;
  const count = weights.length;
  const byF0 = columns[own[0]];
  const level = weights.map((weight, i) => weight && Math.hypot(byF0[i], byF0[count + i]) / weight);
  const highest = level.reduce((a, b) => Math.max(a, b));
  const terms = own.map((at) =>
    columns[at].map((slope, row) => (row < 2 * count ? (slope * level[row % count]) / highest : 0)),
  );
  const normal = new NormalEquations([...columns, ...terms], residuals);
  const [linear, driven] = [normal.all.slice(0, -terms.length), normal.all].map((chosen) =>
    normal.solve(chosen, LEAST_DAMPING),
  );
  if (!linear || !driven) return null;
  return {
    gain: driven.explained - linear.explained,
    f0Shift: driven.solution[own[0]] / fit.bench.values[slots.f0],
    qShift: driven.solution[own[1]],
  };
}
