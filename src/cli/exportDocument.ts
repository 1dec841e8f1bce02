import { createRequire } from 'node:module';
import { join } from 'node:path';
import { exportables, type Format, type Rasterizer } from '../figures/export/exportFiles';
import { reportHtml } from '../figures/export/reportHtml';
import { tableCsv } from '../figures/export/tableCsv';
import type { DataBlock, ReportDocument, TableBlock } from '../figures/reportDocument';
import { fileIdentity } from '../fileIdentity';
import { checkFolderOutput, checkNamedOutput } from './checkReplaceable';
import type { ExportOptions } from './options';
import type * as Renderer from './png/renderer';
import { cannotWrite, writeOutputs, type Output } from './writeOutputs';

/** Each part is made only if it is asked for. */
export interface ExportJob {
  document: () => ReportDocument;
  /** What `--csv` writes. */
  mainTable: () => TableBlock | DataBlock;
  /** The files that were read, none of which may be replaced. */
  inputs: string[];
}

/** Writes the files that `--csv`, `--report` and `--figures` ask for. */
export async function exportDocument(job: ExportJob, options: ExportOptions): Promise<void> {
  const { csv, report, figures, format = 'svg' } = options;
  const outputs: Output[] = [];
  if (csv !== undefined) outputs.push({ path: csv, make: async () => tableCsv(job.mainTable()) });
  if ((report ?? figures) !== undefined) {
    const document = job.document();
    if (report !== undefined) outputs.push({ path: report, make: async () => reportHtml(document) });
    if (figures !== undefined) outputs.push(...folderOutputs(document, figures, format));
  }
  checkDistinct(outputs, job.inputs);
  for (const { path } of outputs) {
    if (path === csv || path === report) checkNamedOutput(path);
    else checkFolderOutput(path);
  }
  await writeOutputs(outputs, figures);
}

function folderOutputs(document: ReportDocument, folder: string, pictureFormat: Format): Output[] {
  return exportables(document, rasterize).flatMap(({ id, files }) =>
    files
      .filter(({ format }) => format === pictureFormat || format === 'csv')
      .map(({ format, make }) => ({ path: join(folder, `${id}.${format}`), make })),
  );
}

function checkDistinct(outputs: Output[], inputs: string[]): void {
  const taken = new Map(
    inputs.map((input) => [fileIdentity(input), `that would replace the input ${input}`]),
  );
  for (const { path } of outputs) {
    const identity = fileIdentity(path);
    const cause = taken.get(identity);
    if (cause) throw cannotWrite(path, cause);
    taken.set(identity, 'two of the outputs have this name');
  }
}

const rasterize: Rasterizer = (svg, scale) =>
  (createRequire(__filename)('./png/renderer.js') as typeof Renderer).renderPng(svg, scale);
