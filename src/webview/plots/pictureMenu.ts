/** What a picture's context menu offers. */
import { PNG_SCALE } from '../../figures/export/exportFiles';
import { pictureSvg } from '../../figures/export/picture';
import { tableText } from '../../figures/export/tableCsv';
import { formatOnAxis } from '../../figures/plot/axis';
import type { FigureSpec, Trace } from '../../figures/plot/figureSpec';
import type { FigureBlock, PictureBlock, TableBlock } from '../../figures/reportDocument';
import { canvasPng } from '../shell/canvasPng';
import type { MenuItem } from '../shell/Menu';
import { withMarker } from './Markers';
import { shownTraces, valuesAt } from './readOut';
import type { Plotted } from './useStage';

const MOST_OFFERED_TO_HOLD = 3;

/** `x` is where the cursor stood. */
export function pictureMenu(
  block: PictureBlock,
  x: number | null,
  plotted: Plotted | null,
  hold: (traces: [FigureSpec, Trace][]) => void,
): MenuItem[] {
  const picture = { label: 'Copy picture', act: () => copyPicture(block) };
  if (block.kind === 'drawing' || !plotted) return [picture];
  const { range, hidden, markers, setMarkers, figures } = plotted;
  const { spec } = block;
  const copy = (text: string): Promise<void> => navigator.clipboard.writeText(text);
  const valueText = (at: number): string =>
    [
      formatOnAxis(spec.x, at, 8),
      ...valuesAt(spec, at, range, hidden).flatMap(({ label, y, isExact }) =>
        isExact ? `${label} ${formatOnAxis(spec.y, y, 6)}` : [],
      ),
    ].join('\t');
  const own = shownTraces(figures.find(({ id }) => id === spec.id) ?? spec, hidden);
  return [
    ...(x === null ? [] : [{ label: 'Copy value', act: () => copy(valueText(x)) }]),
    { label: 'Copy data', act: () => copy(tableText(plotTable(block), '\t')) },
    picture,
    ...(x === null ? [] : [{ label: 'Pin a marker here', act: () => setMarkers(withMarker(markers, x)) }]),
    ...own
      .slice(0, MOST_OFFERED_TO_HOLD)
      .map((trace) => ({ label: `Hold ${trace.label}`, act: () => hold([[spec, trace]]) })),
  ];
}

async function copyPicture(block: PictureBlock): Promise<void> {
  const bytes = await canvasPng(pictureSvg(block), PNG_SCALE);
  const png = new Blob([new Uint8Array(bytes)], { type: 'image/png' });
  await navigator.clipboard.write([new ClipboardItem({ 'image/png': png })]);
}

/** The samples that are in view, a column for each trace. A trace on another grid has rows of its own. */
export function plotTable({ spec, view: { range, hidden = [] } = {} }: FigureBlock): TableBlock {
  const traces = shownTraces(spec, hidden);
  const byX = traces.map(({ x, y }) => new Map(x.map((at, i) => [at, y[i]])));
  const isInView = (x: number): boolean => !range || (x >= range[0] && x <= range[1]);
  const places = [...new Set(traces.flatMap(({ x }) => x))].filter(isInView).sort((a, b) => a - b);
  const { title, unit, categories } = spec.x;
  const factor = spec.y.unit === '%' ? 100 : 1;
  const nameOf = ({ label, key, groups }: Trace): string =>
    traces.filter((other) => other.label === label).length > 1 && groups
      ? `${label} ${key.split('.').at(-1)}`
      : label;
  return {
    kind: 'table',
    id: spec.id,
    title: spec.title,
    columns: [
      { label: title ?? (unit === 'Hz' ? 'Frequency' : 'Level'), unit },
      ...traces.map((trace) => ({ label: nameOf(trace), unit: spec.y.unit })),
    ],
    rows: places.map((x) => [
      categories?.[x] ?? { text: '', value: x },
      ...byX.map((values) => ({ text: '', value: factor * (values.get(x) ?? NaN) })),
    ]),
  };
}
