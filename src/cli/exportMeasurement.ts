import { measureFile } from '../../server/jobs/measureFiles';
import type { PathParams } from '../../server/jobs/paramsForPaths';
import { DISK } from '../../server/node/diskFiles';
import type { DriveLevelReport, LotReport, MeasurementReport } from '../../server/protocol';
import { sweepBlocks } from '../figures/export/sweepBlocks';
import { cardReport } from '../figures/measurement/cardReport';
import { driveLevelView } from '../figures/measurement/driveLevelView';
import { lotDocument } from '../figures/measurement/lotView';
import { measurementView } from '../figures/measurement/measurementView';
import { lotVerdict, type Origin } from '../figures/measurement/wording';
import type { Block, DataBlock, ReportDocument, SweepBlock, TableBlock } from '../figures/reportDocument';
import { documentOf } from '../figures/view';
import { exportDocument } from './exportDocument';
import type { ExportOptions } from './options';

/** One file gets the fuller report of a measurement. The CSV is always the lot's, so that scripts see one shape. */
export async function exportLot(lot: LotReport, params: PathParams, options: ExportOptions): Promise<void> {
  const ofLot = lotDocument(lot, { ...originOf(params), ...params.saved });
  const only = lot.files.length === 1 ? await measureFile({ ...params, ...params.sources[0] }, DISK) : null;
  const report = only && !('error' in only) ? only : null;
  const job = {
    document: () => (report ? singleDocument(report, lot, params) : ofLot),
    mainTable: () => resultsOf(ofLot),
    sweeps: () => correctedSweeps(report),
    inputs: inputsOf(params),
  };
  return exportDocument(job, options);
}

export function exportLevels(
  report: DriveLevelReport,
  params: PathParams,
  options: ExportOptions,
): Promise<void> {
  const name = params.sources.length === 1 ? params.sources[0].name : undefined;
  const document = documentOf(driveLevelView(report, { ...originOf(params), name }));
  const job = { document: () => document, mainTable: () => resultsOf(document), inputs: inputsOf(params) };
  return exportDocument(job, options);
}

function singleDocument(report: MeasurementReport, lot: LotReport, params: PathParams): ReportDocument {
  const [{ file, pass, failures }] = lot.files;
  const view = measurementView(report, { ...originOf(params), name: file });
  const document = cardReport(view, report, { date: new Date(), notes: params.saved?.notes });
  if (pass === null) return document;
  const verdict: Block = pass
    ? { kind: 'text', text: lotVerdict(lot) }
    : { kind: 'warning', text: `The card fails. ${failures.join(' ')}` };
  return { ...document, blocks: [verdict, ...document.blocks] };
}

function correctedSweeps(report: MeasurementReport | null): SweepBlock[] {
  if (!report) throw new Error('Nothing was written, since the file cannot be measured.');
  return report.atReader
    ? sweepBlocks(report.atReader, 'corrected', report.connection)
    : sweepBlocks(report.traces, 'measured', report.connection);
}

function resultsOf({ blocks }: ReportDocument): TableBlock | DataBlock {
  const table = blocks.filter((block) => block.kind === 'table').find(({ id }) => id === 'results');
  if (!table) throw new Error('The report has no table of results.');
  return table;
}

function originOf({ reference, band, cable, knownReader }: PathParams): Origin {
  const parts = [reference?.name, reference?.sweep && `sweep "${reference.sweep}"`];
  return { reference: parts.filter(Boolean).join(', '), band, cable, knownReader };
}

/** The command names each source by its path as typed. */
function inputsOf({ sources, reference, saved }: PathParams): string[] {
  const partners = sources.flatMap(({ partnerUri }) => (partnerUri ? DISK.nameOf(partnerUri) : []));
  return [...[...sources, reference, saved].flatMap((source) => source?.name ?? []), ...partners];
}
