/** @jsxImportSource preact */
import { render } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import type { StudyReport } from '../../../../server/protocol';
import { tableCsv } from '../../../../src/figures/export/tableCsv';
import type { TableBlock } from '../../../../src/figures/reportDocument';
import { studyView } from '../../../../src/figures/simulation/studyView';
import { FindingList } from '../../../../src/webview/preview/FindingList';
import { example } from '../../figures/simulation/reports';

const axis = (name: string, values: number[]) =>
  ({ kind: 'value', name, unit: 'Ω', scale: 'lin', values }) as const;

test("a picked step's table is saved under its step", () => {
  const reports = example('card', '.step RL list 1k 2k');
  const step = { RL: 2e3 };
  const { sections } = studyView({
    study: reports.study(),
    step,
    circuit: { report: reports.simulation(), step },
  });
  const table = sections.at(-1)!.blocks[0] as TableBlock;
  const [header, ...rows] = tableCsv(table).trim().split('\r\n');
  expect(table.id).toBe('results-of-step');
  expect(header).toMatch(/,Step$/);
  expect(new Set(rows.map((row) => row.split(',').at(-1)))).toEqual(new Set(['RL = 2 kΩ']));
});

test('a line of a family on which a method does not answer does not read as clean', () => {
  const readQ = [
    [12, 12],
    [null, null],
    [10, null],
  ];
  const study: StudyReport = {
    axes: [axis('RL', [0, 1]), axis('R2', [0, 1, 2])],
    runs: readQ.flatMap((line, R2) =>
      line.map((q, RL) => ({
        step: { RL, R2 },
        results: { definition: { f0: 100, q: 10 }, real: { f0: 100, q } },
      })),
    ),
    thresholds: [],
    loadingThresholds: [],
  };
  expect(render(<FindingList study={study} />).replace(/(\s*<[^>]*>\s*)+/g, '|')).toContain(
    'misreads Q by more than 1 %|at every step|no answer|at no step with an answer|',
  );
});
