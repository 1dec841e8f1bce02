import { QUANTITIES, type MeasurementReport } from '../../../server/protocol';
import { estimateCells, hasSigma, numberCell, SIGMA_NOTE } from '../tables/cells';
import type { Range } from '../plot/figureSpec';
import { fixtureBlock } from '../tables/fixture';
import {
  lazyRows,
  type Block,
  type DataBlock,
  type DrawingBlock,
  type ReportDocument,
  type TableBlock,
} from '../reportDocument';
import { resultsTable } from '../tables/resultsTable';
import { ESTIMATE_COLUMNS } from './methods';
import { smithChart, smithTitle } from './smithChart';
import { cropFigure, focusRange, overviewFigure, sweepFigures } from './sweepFigures';
import { describeOrigin, describeSweep, textBlocks, type Origin } from './wording';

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
      ...textBlocks('text', hasSigma(report.results.fit) ? [SIGMA_NOTE] : []),
      ...textBlocks('warning', report.warnings),
      ...textBlocks('text', [...report.notices, describeSweep(report)]),
      ...figures.map((spec): Block => ({ kind: 'figure', spec })),
      smithBlock(report, zoom),
      tracesTable(report),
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
    columns: [{ label: 'Method' }, ...ESTIMATE_COLUMNS, { label: 'Note' }],
    rows: resultsTable(results).rows.map((row) => [
      row.label,
      ...QUANTITIES.flatMap((quantity) => estimateCells(row.reading, quantity)),
      [row.recommended && 'recommended', row.reason].filter(Boolean).join('; '),
    ]),
  };
}

function tracesTable({ traces: { f, zin, zref, zprime }, reader }: MeasurementReport): DataBlock {
  const impedances = Object.entries({ 'Z′': zprime, Zin: zin, Zref: zref });
  const columns = [
    { label: 'Frequency', unit: 'Hz', values: f },
    ...impedances.flatMap(([name, z]) =>
      z
        ? [
            { label: `Re ${name}`, unit: 'Ω', values: z.re },
            { label: `Im ${name}`, unit: 'Ω', values: z.im },
          ]
        : [],
    ),
    { label: 'Series inductance', unit: 'H', values: reader.inductance },
  ];
  return {
    kind: 'table',
    id: 'traces',
    title: 'Traces',
    isData: true,
    columns: columns.map(({ label, unit }) => ({ label, unit, isNumeric: true })),
    rows: lazyRows(f, (_, i) => columns.map(({ values }) => numberCell(values[i], String))),
  };
}
