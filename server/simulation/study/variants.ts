import { Response } from '../../circuit/response';
import { PLACEMENTS, type Grid } from '../../netlist/design';
import type { Progress } from '../progress';
import { evenChoice, toComplexSeries } from '../../numeric/series';
import { framingGrid, frequenciesOf } from '../grid';
import { modelAt, buildModel, type Model, type ModelResult } from '../model';
import { noReadings, readCircuit, type CircuitReadings } from '../readCircuit';
import { sweepCircuit } from '../sweepCircuit';
import type { FamilyReport, PlacementReport, Variant } from './report';
import { combinations } from './steps';

/** More curves or points than these cannot be told apart in a plot. */
const MOST_MEMBERS = 64;
const MOST_POINTS = 801;

/** The frequency curves of a study's runs. */
export function sweepFamily({ design, values }: Model, progress: Progress): FamilyReport {
  const all = combinations(design.steps);
  const steps = evenChoice(all, MOST_MEMBERS);
  const { scale, variants } = sweepTogether(
    steps.map((step) => modelAt(design, step)),
    values.grid,
    progress,
  );
  return {
    scale,
    total: all.length,
    members: variants.map((variant, index) => ({ ...variant, step: steps[index] })),
  };
}

/** The circuit without its placed capacitances, then with all of them at each of the four placements. */
export function comparePlacements({ design, values }: Model, progress: Progress): PlacementReport {
  const keys = [...values.placements.keys()];
  if (keys.length === 0) return { scale: 'lin', variants: [] };
  const choices = ['none', ...PLACEMENTS] as const;
  const candidates = choices.map((placement) =>
    placement === 'none'
      ? buildModel({ ...design, elements: design.elements.filter(({ kind }) => kind !== 'placed') }, values)
      : buildModel(design, { ...values, placements: new Map(keys.map((key) => [key, placement])) }),
  );
  const { scale, variants } = sweepTogether(candidates, values.grid, progress);
  return {
    scale,
    variants: choices.map((placement, index) => ({
      ...variants[index],
      placement,
      isWritten: keys.every((key) => values.placements.get(key) === placement),
    })),
  };
}

function sweepTogether(
  candidates: ModelResult[],
  written: Grid | null,
  progress: Progress,
): { scale: Grid['scale']; variants: Variant[] } {
  const readings = candidates.map((candidate, index) => {
    progress(index / candidates.length / 2);
    return 'errors' in candidate ? noReadings(candidate.errors[0].message) : readCircuit(candidate);
  });
  const grid = written ?? framingGrid(readings.flatMap(({ definition, driven }) => [definition, driven]));
  const variants = candidates.map((candidate, index): Variant => {
    progress(0.5 + index / candidates.length / 2);
    const results = readings[index];
    if ('errors' in candidate) return { results, f: [], zprime: { re: [], im: [] }, u2: { re: [], im: [] } };
    const f = frequenciesThroughPeaks(grid, results);
    const { zprime, u2 } = sweepCircuit(new Response(candidate.circuit), candidate.values.drive, f);
    return { results, f: Array.from(f), zprime: toComplexSeries(zprime), u2: toComplexSeries(u2) };
  });
  return { scale: grid.scale, variants };
}

/** A shared grid is too coarse for the sharpest curve, so each gets its own peaks and edges as points. */
function frequenciesThroughPeaks(grid: Grid, { real, driven }: CircuitReadings): Float64Array {
  const marks = [real, driven]
    .flatMap(({ f0, band }) => (band ? [f0, band.lower, band.upper] : []))
    .filter((f): f is number => f !== null && f > grid.from && f < grid.to);
  const even = frequenciesOf({ ...grid, points: Math.min(grid.points, MOST_POINTS) });
  return Float64Array.from(new Set([...even, ...marks])).sort();
}
