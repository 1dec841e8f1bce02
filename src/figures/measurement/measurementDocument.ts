import { QUANTITIES, type MeasurementReport } from '../../../server/protocol';
import { ESTIMATE_COLUMNS, estimateCells, NOTE_COLUMN, sigmaNotes } from '../tables/cells';
import { sweepBlocks } from '../export/sweepBlocks';
import { cropFigure, type Range } from '../plot/figureSpec';
import { fixtureBlock } from '../tables/fixture';
import {
  figureBlock,
  remarkBlocks,
  textBlocks,
  type DataBlock,
  type DrawingBlock,
  type ReportDocument,
  type TableBlock,
} from '../reportDocument';
import { resultsTable } from '../tables/resultsTable';
import { seriesBlock } from '../tables/seriesBlock';
import { smithChart, smithTitle } from './smithChart';
import { focusRange, overviewFigure, sweepFigures } from './sweepFigures';
import { describeOrigin, describeSweep, type Origin } from './wording';

/** One measurement. Its plots show `zoom`: by default the whole sweep, unless the peak would be lost in it. */
export function measurementDocument(
  report: MeasurementReport,
  origin: Origin & { name: string },
  zoom: Range | null = focusRange(report),
): ReportDocument {
  const figures = [
    ...sweepFigures(report).map((spec) => cropFigure(spec, zoom)),
    ...(zoom || report.resonances.length > 1 ? [overviewFigure(report, origin.band)] : []),
  ];
  return {
    title: `Measurement of ${origin.name}`,
    subtitle: describeOrigin(origin),
    blocks: [
      readingsTable(report),
      ...(report.fixture ? [fixtureBlock(report.fixture)] : []),
      ...textBlocks('text', sigmaNotes([report])),
      ...remarkBlocks(report.warnings, [...report.notices, describeSweep(report)]),
      ...figures.map(figureBlock),
      smithBlock(report, zoom),
      tracesTable(report),
      ...sweepBlocks(report.traces, 'measured', report.connection),
      ...(report.atReader ? sweepBlocks(report.atReader, 'corrected', report.connection) : []),
    ],
  };
}

export function smithBlock(report: MeasurementReport, zoom: Range | null): DrawingBlock {
  return {
    kind: 'drawing',
    id: 'smith',
    title: smithTitle(report),
    draw: (width, palette) => smithChart(report, width, palette, zoom ?? undefined),
  };
}

function readingsTable({ results }: MeasurementReport): TableBlock {
  return {
    kind: 'table',
    id: 'results',
    title: 'f0 and Q by method',
    columns: [{ label: 'Method' }, ...ESTIMATE_COLUMNS, NOTE_COLUMN],
    rows: resultsTable(results).rows.map((row) => [
      row.label,
      ...QUANTITIES.flatMap((quantity) => estimateCells(row.reading, quantity)),
      row.note,
    ]),
  };
}

function tracesTable({ traces: { f, zin, zref, zprime }, reader }: MeasurementReport): DataBlock {
  return seriesBlock('traces', 'Traces', f, [
    { symbol: 'Z′', unit: 'Ω', z: zprime },
    { symbol: 'Zin', unit: 'Ω', z: zin },
    { symbol: 'Zref', unit: 'Ω', z: zref },
    { label: 'Series inductance', unit: 'H', values: reader.inductance },
  ]);
}
