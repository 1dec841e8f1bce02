import { QUANTITIES, type DriveLevelReport, type LevelRow } from '../../../server/protocol';
import { formatNumber, formatQuantity } from '../../../server/units/format';
import { estimateCells, hasSigma, numberCell, SIGMA_NOTE } from '../tables/cells';
import type { Block, ReportDocument, TableBlock } from '../reportDocument';
import { METHOD_LABELS } from '../tables/resultsTable';
import { levelFigures } from './levelFigures';
import { percentCell } from './lotTable';
import { ESTIMATE_COLUMNS, leadingMethod } from './methods';
import { levelCurveFigures, peaksRange } from './overlayFigures';
import { cropFigure } from './sweepFigures';
import { describeOrigin, groupedSentences, textBlocks, type Origin } from './wording';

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
      ...textBlocks('warning', [...report.warnings, ...groupedSentences(rows, ({ warnings }) => warnings)]),
      ...textBlocks(
        'text',
        groupedSentences(rows, ({ notices }) => notices),
      ),
      ...figures.map((spec): Block => ({ kind: 'figure', spec })),
    ],
  };
}

/** The name, the level, the numbers and then the finding. */
export function levelTable({ rows }: DriveLevelReport): TableBlock {
  const method = leadingMethod(rows);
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
      ...QUANTITIES.flatMap((quantity) => estimateCells(method && row.results[method], quantity)),
      {
        ...percentCell(row.change?.size, (size) => `${(100 * size).toFixed(1)} %`),
        isAlarming: row.change?.isChanged,
      },
      findingOf(row),
    ]),
  };
}

export function explainLevels({ rows, tolerance }: DriveLevelReport): string {
  const method = leadingMethod(rows);
  return (
    (method ? `f0 and Q are by the ${METHOD_LABELS[method]}. ` : '') +
    (rows.some(({ results }) => hasSigma(results.fit)) ? `${SIGMA_NOTE} ` : '') +
    'The change is against the lowest level, as a share of the peak’s height. ' +
    `It counts above ${formatNumber(100 * tolerance)} % and above the noise.`
  );
}

function findingOf({ change, error }: LevelRow): string {
  return error ?? (change ? (change.isChanged ? 'changed' : 'same') : 'left out');
}
