import { expect, test } from 'vitest';
import type { MeasurementReport, SimulationReport } from '../../../../server/protocol';
import { layOut } from '../../../../src/figures/plot/layout';
import type { TableBlock } from '../../../../src/figures/reportDocument';
import { simulationDocument } from '../../../../src/figures/simulation/simulationDocument';
import { circuitCharts } from '../../../../src/figures/simulation/simulationFigures';
import { studyCharts } from '../../../../src/figures/simulation/studyFigures';
import { familyFocus } from '../../../../src/figures/simulation/variantFigures';
import { clipHeights } from '../../../../src/figures/plot/thinTrace';
import { figuresOf } from '../charts';
import { example } from './reports';

const width = 580;
/** f0 comes first. */
const studyFigures = (...args: Parameters<typeof studyCharts>) =>
  figuresOf(studyCharts(...args)).sort((a, b) => Number(b.id === 'f0') - Number(a.id === 'f0'));

test('the ±1 % band stays visible beside a huge error, with the limits on its edge', () => {
  const figure = studyFigures(example('errors-over-load').study()).find(({ id }) => id === 'q-error')!;
  const { levels, points, yTicks } = layOut(figure, { width });
  const [{ top, bottom }] = levels;
  expect(bottom - top).toBeGreaterThan(20);
  expect(points.find(({ label }) => label === '8.28 kΩ')!.y).toBeCloseTo(bottom);
  expect(yTicks.map(({ label }) => label)).toContain('−10 %');
});

test('a compressed per-cent axis keeps ticks on both sides, however wide it is', () => {
  const figure = studyFigures(example('errors-over-load').study()).find(({ id }) => id === 'f0-error')!;
  for (const size of [0.06, 0.3, 5, 1000]) {
    const traces = [{ ...figure.traces[0], x: [1, 2], y: [-size, size] }];
    const values = layOut({ ...figure, traces }, { width: 300 }).yTicks.map(({ value }) => Math.sign(value));
    expect(new Set(values)).toEqual(new Set([-1, 0, 1]));
  }
});

test('a wild trace is cut at the edge and does not flatten the others', () => {
  const [figure] = studyFigures(example('errors-over-load').study());
  const { style } = figure.traces[0];
  const trace = (key: string, y: number[]) => ({
    key,
    label: key,
    style,
    x: [1, 2],
    y,
    isErratic: key === 'wild',
  });
  const { yScale, curves, area } = layOut(
    { ...figure, traces: [trace('tame', [10, 20]), trace('wild', [15, 1e6])] },
    { width },
  );
  expect(yScale.domain()[1]).toBeLessThan(25);
  expect(curves[1].runs[0].at(-1)![1]).toBe(area.top);
});

test('a line that jumps across the plot keeps the part inside', () => {
  expect(
    clipHeights(
      [
        [0, -10],
        [3, 20],
      ],
      0,
      10,
    ).flat(2),
  ).toEqual([1, 0, 2, 10]);
});

test('a list is drawn in rising order, and placements by name', () => {
  const [listed] = studyFigures(example('card', '.step RL list 10k 2k 5k').study());
  expect(listed.traces[0].x).toEqual([2e3, 5e3, 10e3]);
  const [placed] = studyFigures(example('placements', '.step Cc.at list split_coils coils').study());
  expect(layOut(placed, { width }).xTicks.map(({ label }) => label)).toEqual(['split_coils', 'coils']);
});

test('a large family is thinned, keeps the picked line, and hides by method or by line', () => {
  const study = example('card', '.step RL list 5k 10k\n.step R2 lin 20 1 20').study();
  const [figure] = studyFigures(study, { RL: 5e3, R2: 2 });
  const labels = (hidden: string[]) =>
    layOut(figure, { width, hidden }).curves.map(({ trace }) => trace.label);
  expect(labels([])).toHaveLength(5 * 5);
  expect(labels([])).toContain('True value, R2 = 2 Ω');
  expect(labels(['method.real', 'line.R2 = 2 Ω'])).toHaveLength(4 * 4);
});

test('a measurement lies over Z′, or over Zin if it has no reference', () => {
  const simulation = example('card').simulation();
  const overlaid = (zref: SimulationReport['traces']['zref'] | null) => {
    const result = { traces: { ...simulation.traces, zref } } as MeasurementReport;
    return figuresOf(
      circuitCharts({ ...simulation, measured: { file: 'a.csv', source: null, result } }, false),
    )
      .filter(({ traces }) => traces.some(({ key }) => key === 'measured.re'))
      .map(({ id }) => id);
  };
  expect(overlaid(simulation.traces.zref)).toEqual(['zprime']);
  expect(overlaid(null)).toEqual(['zin']);
});

test('the document has every figure and table once, with errors in per cent', () => {
  const reports = example('three-gaps');
  const { blocks } = simulationDocument({
    fileName: 'three-gaps.ecd',
    simulation: reports.simulation(),
    study: reports.study(),
    family: reports.family(),
    placements: reports.placements(),
  });
  const ids = blocks
    .filter(({ kind }) => kind !== 'control' && kind !== 'list')
    .flatMap((block) => ('spec' in block ? block.spec.id : 'id' in block ? block.id : []));
  expect(ids.join(' ')).toBe(
    'zprime u2 zin phase s11 s11-phase smith schematic results traces zin-simulated zref-simulated zprime-simulated ' +
      'f0-error q-error f0 q loading family-real family-magnitude family-u2 runs placements placements-real placements-u2 ' +
      'schematic-coils schematic-terminals schematic-split_coils schematic-split_terminals',
  );
  const tables = blocks.filter((block): block is TableBlock => block.kind === 'table');
  for (const { columns, rows } of tables)
    expect([...rows].every((row) => row.length === columns.length)).toBe(true);

  const runs = tables.find(({ id }) => id === 'runs')!;
  const [columns, rows] = [runs.columns, [...runs.rows]];
  const value = (label: string) =>
    (rows[0][columns.findIndex((column) => column.label === label)] as { value: number }).value;
  expect(rows).toHaveLength(3);
  expect(value('gap')).toBe(0.5e-3);
  expect(value('magnitude Q error')).toBeCloseTo(100 * (value('magnitude Q') / value('definition Q') - 1), 9);
});

test('a family with one flat curve starts zoomed in on its peaks, and a narrow sweep stays whole', () => {
  const family = example('errors-over-load-and-coil').family();
  expect(family.members[0].f.at(-1)).toBeGreaterThan(100e6);
  const [from, to] = familyFocus(family)!;
  expect(to / from).toBeLessThan(4);
  for (const { results } of family.members) {
    expect(results.real?.f0 ?? 13.56e6).toSatisfy((f0: number) => f0 > from && f0 < to);
  }
  expect(familyFocus(example('errors-over-load', '.ac lin 101 12MHz 15MHz').family())).toBeNull();
});
