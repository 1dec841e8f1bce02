import { fileJson, lotJson } from '../../../server/jobs/lotJson';
import { checkLevels, compareFiles } from '../../../server/jobs/measureFiles';
import { paramsForPaths, type PathChoices, type PathParams } from '../../../server/jobs/paramsForPaths';
import { DISK, namedFile } from '../../../server/node/diskFiles';
import type { CompareParams, DriveLevelParams, Limit, MeasuredFile } from '../../../server/protocol';
import { fileIdentity } from '../../fileIdentity';
import { levelLines, lotLines } from '../lotTables';
import { UsageError, wantsExport, type ExportOptions } from '../options';
import { EXIT, print, printJson, printMessage, withProgress, type ExitStatus } from '../terminal';
import { expandWildcards } from '../wildcards';

export interface MeasureOptions extends ExportOptions, PathChoices, Pick<CompareParams, 'judge'> {
  json?: boolean;
  limit?: Limit[];
  baseline?: string;
  levels?: boolean;
}

export async function measure(files: string[], options: MeasureOptions): Promise<ExitStatus> {
  const params = await paramsForPaths(
    expandWildcards(files),
    { ...options, limits: options.limit },
    namedFile,
    DISK,
  );
  if (options.out !== undefined && (options.levels || params.sources.length > 1))
    throw new UsageError('--out writes one sweep, so it takes one measurement and no --levels.');
  return options.levels ? measureLevels(params, options) : measureLot(params, options);
}

async function measureLot(params: PathParams, options: MeasureOptions): Promise<ExitStatus> {
  const { json, baseline, judge } = options;
  const index = baseline === undefined ? params.baseline : indexOfFile(params.sources, baseline);
  if (index === -1) throw new UsageError(`--baseline ${baseline} is not among the files to measure.`);
  const lot = await withProgress(`Measuring ${params.sources.length} files`, (progress) =>
    compareFiles({ ...params, baseline: index, judge }, DISK, progress),
  );
  if (json) printJson(lotJson(lot));
  else for (const line of lotLines(lot)) print(line);
  printMessages(lot.files);
  if (wantsExport(options)) await (await import('../exportMeasurement')).exportLot(lot, params, options);
  return lot.pass === false ? EXIT.badInput : EXIT.fine;
}

async function measureLevels(params: DriveLevelParams, options: MeasureOptions): Promise<ExitStatus> {
  const { json, limit, baseline, judge, strict } = options;
  if (limit || baseline)
    throw new UsageError('--levels checks one card, and takes no --limit or --baseline.');
  if (judge || strict) throw new UsageError('--levels judges no card, and takes no --judge or --strict.');
  const report = await withProgress('Measuring', (progress) => checkLevels(params, DISK, progress));
  const { rows, ...finding } = report;
  if (json) printJson({ files: rows.map(fileJson), ...finding });
  else print(...levelLines(report));
  printMessages(rows);
  for (const warning of report.warnings) printMessage(`warning: ${warning}`);
  if (wantsExport(options))
    await (await import('../exportMeasurement')).exportLevels(report, params, options);
  return rows.some(({ error }) => error !== undefined) ? EXIT.badInput : EXIT.fine;
}

/** By its name, or else as the disk sees it: through a link, a mapped drive, or in other letter case on macOS. */
function indexOfFile(sources: DriveLevelParams['sources'], path: string): number {
  const named = sources.findIndex(({ uri }) => DISK.isSame(uri, namedFile(path).uri));
  if (named >= 0) return named;
  const identity = fileIdentity(path);
  return sources.findIndex(({ name = '' }) => fileIdentity(name) === identity);
}

/**
 * A notice that holds for every file, such as that there is no reference, is said once.
 * Several files are listed by one result alone, so the warnings on the other methods are left to their JSON.
 */
function printMessages(files: MeasuredFile[]): void {
  const read = files.filter(({ error }) => error === undefined);
  const common =
    read.at(0)?.notices.filter((notice) => read.every(({ notices }) => notices.includes(notice))) ?? [];
  for (const { file, error, warnings, doubts, notices } of files) {
    if (error !== undefined) printMessage(`${file}: error: ${error}`);
    for (const warning of files.length > 1 ? doubts : warnings) printMessage(`${file}: warning: ${warning}`);
    for (const notice of notices) if (!common.includes(notice)) printMessage(`${file}: note: ${notice}`);
  }
  for (const notice of common) printMessage(`note: ${notice}`);
}
