import {
  QUANTITIES,
  RECOMMENDED_METHOD,
  type DriveLevelReport,
  type LevelRow,
} from '../../../server/protocol';
import { formatNumber, formatQuantity } from '../../../server/units/format';
import { figureBlock, textBlocks, type TableBlock } from '../reportDocument';
import { ESTIMATE_COLUMNS, estimateCells, numberCell, percentCell, sigmaNotes } from '../tables/cells';
import { isAnyRead } from '../tables/resultsTable';
import type { View } from '../view';
import { levelFigures } from './levelFigures';
import { setupSections } from './lotView';
import { levelCurveFigures, peaksRange } from './overlayFigures';
import { describeJudged, describeOrigin, groupedSentences, type Origin } from './wording';

export function driveLevelView(report: DriveLevelReport, origin: Origin & { name?: string } = {}): View {
  const { rows, highestLevelDbm: highest, verdict } = report;
  const charts = [
    { id: 'levels', label: 'f0 and Q', blocks: levelFigures(report).map(figureBlock) },
    {
      id: 'curves',
      label: 'Curves',
      blocks: levelCurveFigures(report).map(figureBlock),
      focus: peaksRange(rows),
    },
  ];
  const values = highest === null ? [] : [{ label: 'Unchanged up to', text: formatQuantity(highest, 'dBm') }];
  return {
    title: origin.name ? `Drive level of ${origin.name}` : 'Drive level',
    subtitle: describeOrigin(origin),
    answer: [
      {
        kind: 'answer',
        title: highest === null ? 'No safe level found' : 'Source level',
        values,
        remarks: [verdict],
      },
    ],
    notes: [
      levelTable(report),
      { kind: 'hint', text: explainLevels(report) },
      ...textBlocks('warning', [...report.warnings, ...groupedSentences(rows, ({ doubts }) => doubts)]),
    ],
    charts: charts.filter(({ blocks }) => blocks.length > 0),
    sections: setupSections(groupedSentences(rows, ({ notices }) => notices)),
    data: [],
  };
}

/** The name, the level, the numbers and then the finding. */
export function levelTable({ rows }: DriveLevelReport): TableBlock {
  return {
    kind: 'table',
    id: 'results',
    title: 'f0 and Q by source level',
    columns: [
      { label: 'Sweep' },
      { label: 'Level', unit: 'dBm', isNumeric: true },
      ...ESTIMATE_COLUMNS,
      { label: 'Change', unit: '%', isNumeric: true },
      { label: 'Curve' },
    ],
    rows: rows.map((row) => [
      row.file,
      numberCell(row.levelDbm, (level) => formatQuantity(level, 'dBm')),
      ...QUANTITIES.flatMap((quantity) => estimateCells(row.results[RECOMMENDED_METHOD], quantity)),
      {
        ...percentCell(row.change?.size, (size) => `${(100 * size).toFixed(1)} %`),
        isAlarming: row.change?.isChanged,
      },
      findingOf(row),
    ]),
  };
}

function explainLevels({ rows, tolerance }: DriveLevelReport): string {
  return [
    ...(isAnyRead(rows) ? [describeJudged(RECOMMENDED_METHOD)] : []),
    ...sigmaNotes(rows),
    'The change is against the lowest level, as a share of the peak’s height.',
    `It counts above ${formatNumber(100 * tolerance)} % and above the noise.`,
  ].join(' ');
}

function findingOf({ change, error, results }: LevelRow): string {
  const word = error ?? (change ? (change.isChanged ? 'changed' : 'same') : 'left out');
  return results.card?.trust === 'doubtful' ? `${word}, doubtful` : word;
}
