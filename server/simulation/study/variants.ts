import { Response } from '../../circuit/response';
import { PLACEMENTS, type Grid } from '../../netlist/design';
import { evenChoice, toComplexSeries } from '../../numeric/series';
import { framingGrid, frequenciesOf } from '../grid';
import { buildModel, modelAt, type Model, type ModelResult } from '../model';
import type { Progress } from '../progress';
import { noReadings, readCircuit, type CircuitReadings } from '../readCircuit';
import { schematicOf } from '../schematic/schematicOf';
import { sweepCircuit } from '../sweepCircuit';
import type { FamilyReport, PlacementReport, Variant } from './report';
import { combinations } from './steps';

/** More curves or points than these cannot be told apart in a plot. */
const MOST_MEMBERS = 64;
const MOST_POINTS = 801;

/** The frequency curves of a study's runs. */
export function sweepFamily({ design, values }: Model, progress: Progress): FamilyReport {
  const all = combinations(design.steps);
  const candidates = evenChoice(all, MOST_MEMBERS).map((step) => ({ model: modelAt(design, step), step }));
  const { scale, variants } = sweepTogether(candidates, values.grid, progress);
  return { scale, total: all.length, members: variants };
}

/** The circuit without its placed capacitances, then with all of them at each of the four placements. */
export function comparePlacements({ design, values }: Model, progress: Progress): PlacementReport {
  const keys = [...values.placements.keys()];
  if (keys.length === 0) return { scale: 'lin', variants: [] };
  const without = { ...design, elements: design.elements.filter(({ kind }) => kind !== 'placed') };
  const candidates = (['none', ...PLACEMENTS] as const).map((placement) => ({
    model:
      placement === 'none'
        ? buildModel(without, values)
        : buildModel(design, { ...values, placements: new Map(keys.map((key) => [key, placement])) }),
    placement,
    isWritten: keys.every((key) => values.placements.get(key) === placement),
  }));
  const drawn = candidates.map((each) => ({
    ...each,
    schematic: 'errors' in each.model || each.placement === 'none' ? undefined : schematicOf(each.model),
  }));
  return sweepTogether(drawn, values.grid, progress);
}

/** Each variant keeps the labels of its candidate. */
function sweepTogether<Candidate extends { model: ModelResult }>(
  candidates: Candidate[],
  written: Grid | null,
  progress: Progress,
): { scale: Grid['scale']; variants: (Variant & Omit<Candidate, 'model'>)[] } {
  const readings = candidates.map(({ model }, index) => {
    progress(index / candidates.length / 2);
    return 'errors' in model ? noReadings(model.errors[0].message) : readCircuit(model);
  });
  const grid = written ?? framingGrid(readings.flatMap(({ definition, driven }) => [definition, driven]));
  const variants = candidates.map(({ model, ...labels }, index) => {
    progress(0.5 + index / candidates.length / 2);
    const results = readings[index];
    const none = { re: [], im: [] };
    if ('errors' in model) return { results, f: [], zprime: none, u2: none, ...labels };
    const f = frequenciesThroughPeaks(grid, results);
    const { zprime, u2 } = sweepCircuit(new Response(model.circuit), model.values.drive, f);
    return { results, f: Array.from(f), zprime: toComplexSeries(zprime), u2: toComplexSeries(u2), ...labels };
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
