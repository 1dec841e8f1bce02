import {
  IMPEDANCE_METHODS,
  METHODS,
  QUANTITIES,
  type LotReport,
  type MethodKey,
} from '../../../server/protocol';
import { cropFigure } from '../plot/figureSpec';
import { readingColumn, sigmaNotes } from '../tables/cells';
import {
  figureBlock,
  remarkBlocks,
  textBlocks,
  type Cell,
  type DataBlock,
  type ReportDocument,
  type TableBlock,
} from '../reportDocument';
import { isAnyRead, methodsOf } from '../tables/resultsTable';
import { lotCharts } from './lotCharts';
import { READING_COLUMNS, readingCells, remarkOn, statisticsRows } from './lotTable';
import { lotFigures, peaksRange } from './overlayFigures';
import {
  counted,
  describeOrigin,
  groupedSentences,
  lotFailures,
  lotVerdict,
  passClass,
  passWord,
  type Origin,
} from './wording';

/** A lot. Its first table, with every method in one row per file, is only for CSV. A page gets one for each method. */
export function lotDocument(lot: LotReport, origin: Origin = {}): ReportDocument {
  const { files, baseline, judged } = lot;
  const others = methodsOf(files).filter((method) => method !== judged);
  const against = baseline === null ? '' : ` Δ is the deviation from ${files[baseline].file}.`;
  const zoom = peaksRange(files);
  return {
    title: `Comparison of ${counted(files.length, 'measurement')}`,
    subtitle: describeOrigin(origin),
    blocks: [
      resultsOfAll(lot),
      { kind: lot.pass === false ? 'warning' : 'text', text: lotVerdict(lot) + against },
      ...textBlocks('text', [lotFailures(lot)].filter(Boolean)),
      ...(isAnyRead(files)
        ? [
            judgedTable(lot, judged),
            ...textBlocks('text', sigmaNotes(files)),
            statisticsTable(lot, [judged, ...others]),
          ]
        : textBlocks(
            'warning',
            files.map(({ file, error }) => `${file}: ${error}`),
          )),
      ...remarkBlocks(
        groupedSentences(files, ({ warnings }) => warnings),
        groupedSentences(files, ({ notices }) => notices),
      ),
      ...lotCharts(lot),
      ...lotFigures(lot).map((spec) => figureBlock(cropFigure(spec, zoom))),
      ...others.map((method) => methodTable(lot, method)),
    ],
  };
}

/** Scripts read these columns by their place, so the card's come last. */
function resultsOfAll({ files, judged }: LotReport): DataBlock {
  const methods = ([...IMPEDANCE_METHODS, 'isolated'] as const).filter((method) =>
    files.some(({ results }) => results[method]),
  );
  const used = <Item>(method: MethodKey, items: Item[]): Item[] =>
    items.filter((_, i) => !READING_COLUMNS[i].isSigma || method === 'fit' || method === 'isolated');
  return {
    kind: 'table',
    id: 'results',
    title: 'Results by all methods',
    isData: true,
    columns: [
      { label: 'File' },
      ...methods.flatMap((method) =>
        used(method, READING_COLUMNS).map((column) => ({
          ...column,
          label: `${column.label} by ${METHODS[method].label}`,
        })),
      ),
      { label: 'Result' },
      { label: 'Reason' },
      { label: 'Warnings' },
      ...READING_COLUMNS.map((column) => ({ ...column, label: `${column.label} of the card` })),
      { label: 'Trust' },
    ],
    rows: files.map((file) => [
      file.file,
      ...methods.flatMap((method) => used(method, readingCells(file, method))),
      passClass(file),
      remarkOn(file, judged),
      file.warnings.join(' '),
      ...readingCells(file, 'card'),
      file.results.card?.trust ?? '',
    ]),
  };
}

function methodTable({ files }: LotReport, method: MethodKey): TableBlock {
  return {
    kind: 'table',
    id: `by-${method}`,
    title: method === 'card' ? METHODS.card.label : `By ${METHODS[method].label}`,
    columns: [{ label: 'File' }, ...READING_COLUMNS],
    rows: files.map((file) => [file.file, ...readingCells(file, method)]),
  };
}

function judgedTable(lot: LotReport, method: MethodKey): TableBlock {
  const table = methodTable(lot, method);
  const verdicts = lot.files.map((file): Cell => {
    const text = [passWord(file), remarkOn(file, method)].filter(Boolean).join(': ');
    return file.pass === false ? { text, value: null, field: text, isAlarming: true } : text;
  });
  if (verdicts.every((verdict) => verdict === '')) return table;
  return {
    ...table,
    columns: [...table.columns, { label: 'Result' }],
    rows: table.rows.map((row, i) => [...row, verdicts[i]]),
  };
}

function statisticsTable(lot: LotReport, methods: MethodKey[]): TableBlock {
  return {
    kind: 'table',
    id: 'statistics',
    title: 'Mean and spread',
    columns: [
      { label: 'Method' },
      { label: 'Statistic' },
      ...QUANTITIES.map((quantity) => readingColumn(quantity)),
    ],
    rows: methods.flatMap((method) =>
      statisticsRows(lot, method).map(({ label, cells }) => [METHODS[method].label, label, ...cells]),
    ),
  };
}
