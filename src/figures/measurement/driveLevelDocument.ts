import {
  QUANTITIES,
  RECOMMENDED_METHOD,
  type DriveLevelReport,
  type LevelRow,
} from '../../../server/protocol';
import { formatNumber, formatQuantity } from '../../../server/units/format';
import { cropFigure } from '../plot/figureSpec';
import { ESTIMATE_COLUMNS, estimateCells, numberCell, percentCell, sigmaNotes } from '../tables/cells';
import { figureBlock, remarkBlocks, type ReportDocument, type TableBlock } from '../reportDocument';
import { isAnyRead } from '../tables/resultsTable';
import { levelFigures } from './levelFigures';
import { levelCurveFigures, peaksRange } from './overlayFigures';
import { describeJudged, describeOrigin, groupedSentences, type Origin } from './wording';

export function driveLevelDocument(
  report: DriveLevelReport,
  origin: Origin & { name?: string } = {},
): ReportDocument {
  const { rows } = report;
  const zoom = peaksRange(rows);
  const figures = [
    ...levelFigures(report),
    ...levelCurveFigures(report).map((spec) => cropFigure(spec, zoom)),
  ];
  return {
    title: origin.name ? `Drive level of ${origin.name}` : 'Drive level',
    subtitle: describeOrigin(origin),
    blocks: [
      { kind: report.highestLevelDbm === null ? 'warning' : 'text', text: report.verdict },
      levelTable(report),
      { kind: 'text', text: explainLevels(report) },
      ...remarkBlocks(
        [...report.warnings, ...groupedSentences(rows, ({ warnings }) => warnings)],
        groupedSentences(rows, ({ notices }) => notices),
      ),
      ...figures.map(figureBlock),
    ],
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

export function explainLevels({ rows, tolerance }: DriveLevelReport): string {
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
