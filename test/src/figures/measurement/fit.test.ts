import { render } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import { lotBars } from '../../../../src/figures/measurement/lotCharts';
import { sweepCharts } from '../../../../src/figures/measurement/sweepFigures';
import { PAPER_PALETTE } from '../../../../src/figures/palette';
import { cellText, type TableBlock } from '../../../../src/figures/reportDocument';
import { figuresOf } from '../charts';
import { exampleCard, exampleLot, measurementDocument } from './examples';

test('the card leads with its errors, and the reader’s values are those that were simulated', async () => {
  const { blocks } = measurementDocument(await exampleCard(), { name: 'card-1.csv' });
  const [results, fixture] = blocks
    .filter(({ kind }) => kind === 'table')
    .slice(0, 2)
    .map((block) => (block as TableBlock).rows.map((row) => row.map(cellText).join(' ')));
  expect(results[0]).toMatch(/^Card alone 13\.56\d{3} MHz ± 0\.1\d kHz 2[12]\.\d+ ± 0\.0\d+ recommended$/);
  expect(results[1]).toMatch(/^Pole fit 13\.56\d{3} MHz ± 0\.1\d kHz 21\.9\d\d ± 0\.0\d\d $/);
  expect(fixture[1]).toMatch(/^L1 .* 580 nH ± \d nH/);
  expect(fixture[3]).toMatch(/^k .* 0\.(0999|1000)\d* ± /);
  expect(blocks.filter((block) => 'text' in block && block.text.includes('standard error'))).toHaveLength(1);
});

test('the fitted curve lies over Z′, with its residual below', async () => {
  const [zprime, residual] = figuresOf(sweepCharts(await exampleCard(), {}));
  const top = (key: string) => Math.max(...(zprime.traces.find((trace) => trace.key === key)!.y as number[]));
  expect(top('zprime.fit.re') / top('zprime.re')).toBeCloseTo(1, 2);
  expect(Math.max(...(residual.traces[0].y as number[]))).toBeLessThan(0.01 * top('zprime.re'));
});

test('an error bar of a lot reaches one standard error to either side', async () => {
  const lot = await exampleLot(['card-1.csv']);
  const fit = lot.files[0].results.fit!;
  fit.qSigma = fit.q! / 10;
  const svg = render(lotBars(lot, 'card')[1].draw(600, PAPER_PALETTE).svg);
  const [, length, low, high] =
    /data-method="fit".*?width="([\d.]+)".*?error-bar" d="M([\d.]+),[^M]*M([\d.]+)/.exec(svg)!.map(Number);
  expect((high - low) / length).toBeCloseTo(0.2, 2);
});
