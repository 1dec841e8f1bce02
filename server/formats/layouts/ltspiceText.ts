/** LTspice's exported text has a whole complex number in each cell: "re,im" or "(…dB,…°)". */
import { checkSweepCount } from '../samples';
import { gridOfText, type CellGrid, type Row } from '../table/grid';
import { headerOfExpression } from '../table/simulatorHeader';
import type { Layout } from './layout';

const COMPLEX_CELL =
  /^"?\(?([-+]?[\d.]+(?:e[-+]?\d+)?|-inf|-1\.#INF\w*)(dB)?,([-+]?[\d.]+(?:e[-+]?\d+)?)[^\d,]*$/i;
const STEP = /^"?Step Information: (.*?)\s*(?:\((?:Run|Step)\b.*)?$/i;
const TOP_LINES = 20;

export const ltspiceText: Layout = {
  manual: [
    {
      source: 'LTspice',
      save: 'The plot as text, polar or cartesian, of `Zin(V1)`, `S11(V1)` or `-V(in)/I(V1)`. Each `.step` is a sweep',
      realFile: null,
    },
  ],
  endings: ['txt'],
  read({ lines, asTable }) {
    const grid = splitLtspiceText(lines());
    return grid && asTable(grid);
  },
};

/** Nothing if the lines are something else. Each step of a `.step` gets a header of its own. */
function splitLtspiceText(lines: string[]): CellGrid | undefined {
  const top = lines.slice(0, TOP_LINES).map(cellsOf);
  const start = top.findIndex(([first]) => /^Freq\.$/i.test(first));
  const sample = top.slice(start + 1).find(([first, second]) => /^\d/.test(first) && second !== undefined);
  const match =
    start >= 0 && /^[^,]*\.[^,]*$/.test(sample?.[0] ?? '') && COMPLEX_CELL.exec(sample?.[1] ?? '');
  if (!match) return undefined;
  const parts = match[2] ? ['(dB)', 'phase (°)'] : ['real', 'imaginary'];
  const header = (index: number, step?: string): Row => ({
    number: index + 1,
    isHeader: true,
    cells: [
      'Frequency (Hz)',
      ...top[start].slice(1).flatMap((name) => parts.map((part) => headerOfExpression(name, part, step))),
    ],
  });
  const rows = [header(start)];
  let steps = 0;
  lines.forEach((line, index) => {
    if (index <= start || line.trim() === '') return;
    const step = STEP.exec(line.trim());
    if (step) checkSweepCount(++steps);
    if (step && rows.at(-1)?.isHeader) rows.pop();
    const [frequency, ...values] = cellsOf(line);
    rows.push(
      step ? header(index, step[1]) : { number: index + 1, cells: [frequency, ...values.flatMap(partsOf)] },
    );
  });
  return gridOfText(rows, '\t', lines.length);
}

function cellsOf(line: string): string[] {
  return line
    .trim()
    .split(line.includes('\t') ? '\t' : /;| +/)
    .map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'))
    .filter((cell, at) => at === 0 || cell !== '');
}

function partsOf(cell: string): string[] {
  const match = COMPLEX_CELL.exec(cell);
  // A polar cell that has lost its bracket has lost digits too.
  return match && (!match[2] || cell.endsWith(')')) ? [match[1], match[3]] : [`"${cell}"`, ''];
}
