import {
  IMPEDANCE_METHODS,
  METHODS,
  QUANTITIES,
  RECOMMENDED_METHOD,
  type LotReport,
  type MethodKey,
} from '../../../server/protocol';
import {
  control,
  figureBlock,
  textBlocks,
  type AnswerBlock,
  type Cell,
  type DataBlock,
  type ReportDocument,
  type TableBlock,
} from '../reportDocument';
import { QUANTITY_LOOKS, readingColumn, sigmaNotes } from '../tables/cells';
import { isAnyRead, methodsOf } from '../tables/resultsTable';
import { documentOf, type Section, type View } from '../view';
import { lotBars, lotHistograms } from './lotCharts';
import { lotScatter } from './lotScatter';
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

type LotOrigin = Origin & { name?: string; notes?: string };

/** From so many cards on, Cpk is good to about a seventh. */
const ENOUGH_FOR_CPK = 30;
/** Beyond this, it says only that the cards hardly differ. */
const LARGEST_CPK = 99;

/** `method` is that of the charts and of the table of files. Limits go by the lot's own. */
export function lotView(lot: LotReport, origin: LotOrigin = {}, method: MethodKey = lot.judged): View {
  const { files, baseline, judged } = lot;
  const against = `Δ is the deviation from ${baseline === null ? 'the median' : files[baseline].file}.`;
  const warnings = groupedSentences(files, (file) =>
    method === RECOMMENDED_METHOD ? file.doubts : file.warnings,
  );
  const scatter = lotScatter(lot, method);
  const charts = [
    { id: 'histogram', label: 'Histogram', blocks: lotHistograms(lot, method) },
    { id: 'scatter', label: 'Q against f0', blocks: scatter ? [figureBlock(scatter)] : [] },
    { id: 'curves', label: 'Curves', blocks: lotFigures(lot).map(figureBlock), focus: peaksRange(files) },
    { id: 'bars', label: 'By method', blocks: lotBars(lot, method) },
  ];
  const statistics = statisticsTable(lot, [judged, ...methodsOf(files).filter((each) => each !== judged)]);
  return {
    title: origin.name ? `Lot ${origin.name}` : `Comparison of ${counted(files.length, 'measurement')}`,
    subtitle: describeOrigin(origin),
    answer: [lotAnswer(lot)],
    notes: [control('limits'), ...textBlocks('warning', warnings)],
    charts: charts.filter(({ blocks }) => blocks.length > 0),
    sections: [
      {
        id: 'files',
        title: 'Cards',
        blocks: [
          control('comparison'),
          judgedTable(lot, method),
          ...textBlocks('hint', [[against, ...sigmaNotes(files)].join(' ')]),
        ],
        isOpen: true,
      },
      ...(isAnyRead(files) ? [{ id: 'statistics', title: 'Mean and spread', blocks: [statistics] }] : []),
      ...setupSections(groupedSentences(files, ({ notices }) => notices)),
      { id: 'record', title: 'Notes', blocks: [control('record')], isOpen: origin.notes !== undefined },
    ],
    data: [resultsOfAll(lot)],
  };
}

/** Paper also gets the notes, and each other method with its warnings. */
export function lotDocument(lot: LotReport, origin: LotOrigin = {}): ReportDocument {
  const { files, judged } = lot;
  const view = lotView(lot, origin);
  const others = methodsOf(files).filter((method) => method !== judged);
  const warnings = groupedSentences(files, (file) =>
    file.warnings.filter((each) => judged === RECOMMENDED_METHOD && !file.doubts.includes(each)),
  );
  const blocks = [...textBlocks('warning', warnings), ...others.map((method) => methodTable(lot, method))];
  const document = documentOf({
    ...view,
    notes: [...textBlocks('listing', origin.notes ? [origin.notes] : []), ...view.notes],
    sections: [...view.sections, { id: 'methods', title: 'Other methods', blocks }],
  });
  // It only repeats the card's table, but scripts read it by this name.
  const hasIsolated = files.some(({ results }) => results.isolated);
  return { ...document, attachments: hasIsolated ? [methodTable(lot, 'isolated')] : [] };
}

export function lotAnswer(lot: LotReport): AnswerBlock {
  const { files, limits, pass, statistics, judged, cpk } = lot;
  const spreads = statistics[judged];
  const medians = QUANTITIES.flatMap((quantity) => {
    const [{ label, format }, spread] = [QUANTITY_LOOKS[quantity], spreads?.[quantity]];
    return spread ? { label, text: format(spread.median), detail: 'median' } : [];
  });
  const capabilities = QUANTITIES.flatMap((quantity) => {
    const own = cpk[quantity];
    return own ? { label: `Cpk of ${QUANTITY_LOOKS[quantity].label}`, ...formatCpk(own) } : [];
  });
  const passed = files.filter((file) => file.pass).length;
  const isRough = capabilities.length > 0 && files.length < ENOUGH_FOR_CPK;
  return {
    kind: 'answer',
    title: counted(files.length, 'card'),
    status:
      pass === null
        ? undefined
        : pass
          ? { text: 'All pass', tone: 'good' }
          : { text: `${files.length - passed} failed`, tone: 'bad' },
    values:
      lot.yield === null ? medians : [{ label: 'Yield', text: formatYield(lot.yield) }, ...capabilities],
    remarks: [
      lotVerdict(lot),
      lotFailures(lot),
      isRough ? `Cpk is rough with fewer than ${ENOUGH_FOR_CPK} cards.` : '',
      limits.length === 0 ? 'Give limits to get the yield and Cpk.' : '',
    ].filter(Boolean),
  };
}

function formatCpk({ value, sigma }: { value: number; sigma: number }): { text: string; detail?: string } {
  if (Math.abs(value) > LARGEST_CPK) return { text: value > 0 ? `> ${LARGEST_CPK}` : `< −${LARGEST_CPK}` };
  return { text: value.toFixed(2).replace('-', '−'), detail: `± ${sigma.toFixed(2)}` };
}

/** One failure in 10,000 must not read as 100 %. */
function formatYield(share: number): string {
  const tenths = Math.round(1000 * share);
  return `${(share < 1 ? Math.min(tenths, 999) : tenths) / 10} %`;
}

/** What a lot and a level check have in common. */
export function setupSections(notices: string[]): Section[] {
  return [
    { id: 'range', title: 'Search range', blocks: [control('range')] },
    { id: 'fixture', title: 'Fixture', blocks: [control('overrides')] },
    ...(notices.length > 0 ? [{ id: 'sweep', title: 'Sweeps', blocks: textBlocks('text', notices) }] : []),
  ];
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
