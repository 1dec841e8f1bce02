/** @jsxImportSource preact */
import { render } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import type { StudyReport } from '../../../../server/protocol';
import { tableCsv } from '../../../../src/figures/export/tableCsv';
import type { TableBlock } from '../../../../src/figures/reportDocument';
import { FindingList } from '../../../../src/webview/preview/FindingList';
import { StepCurves } from '../../../../src/webview/preview/StepCurves';
import { ExportMenu } from '../../../../src/webview/shared/ExportMenu';
import { example } from '../../figures/simulation/reports';
import { propsIn } from '../propsIn';

const axis = (name: string, values: number[]) =>
  ({ kind: 'value', name, unit: 'Ω', scale: 'lin', values }) as const;

test.each([false, true])("a picked step's table is saved under its step; all curves: %s", (showsFamily) => {
  const step = { RL: 2 };
  const picked = { report: example('card').simulation(), reportQuery: { step } };
  const props = {
    axes: [axis('RL', [1, 2])],
    scene: { step, query: {} },
    parts: { picked },
    view: { showsFamily, zoom: null, hidden: [] },
  };
  const [{ source }] = propsIn(
    () => <StepCurves {...(props as Parameters<typeof StepCurves>[0])} />,
    ExportMenu,
  );
  const table = (source as () => TableBlock)();
  const [header, ...rows] = tableCsv(table).trim().split('\r\n');
  expect(table.id).toBe('results-of-step');
  expect(header).toMatch(/,Step$/);
  expect(new Set(rows.map((row) => row.split(',').at(-1)))).toEqual(new Set(['RL = 2 Ω']));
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
