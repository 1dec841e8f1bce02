import { createRequire } from 'node:module';
import { join } from 'node:path';
import { exportables, type Format, type Rasterizer } from '../figures/export/exportFiles';
import { reportHtml } from '../figures/export/reportHtml';
import { sweepFile } from '../figures/export/sweepBlocks';
import { tableCsv } from '../figures/export/tableCsv';
import type { DataBlock, ReportDocument, SweepBlock, TableBlock } from '../figures/reportDocument';
import { checkFolderOutput, checkNamedOutput, checkTouchstoneOutput } from './checkReplaceable';
import type { ExportOptions } from './options';
import type * as Renderer from './png/renderer';
import { cannotWrite, writeOutputs, type Output } from './writeOutputs';

/** Each part is made only if it is asked for. */
export interface ExportJob {
  document: () => ReportDocument | Promise<ReportDocument>;
  /** What `--csv` writes. */
  mainTable: () => TableBlock | DataBlock;
  /** What `--out` chooses from. */
  sweeps?: () => SweepBlock[];
  /** The files that were read, none of which may be replaced. */
  inputs: string[];
}

/** Writes the files that `--csv`, `--report`, `--figures` and `--out` ask for. */
export async function exportDocument(job: ExportJob, options: ExportOptions): Promise<void> {
  const { csv, report, figures, format = 'svg', out, curve = 'zin' } = options;
  const outputs: Output[] = [];
  const check = checkNamedOutput;
  if (csv !== undefined) outputs.push({ path: csv, make: () => tableCsv(job.mainTable()), check });
  if ((report ?? figures) !== undefined) {
    const document = await job.document();
    if (report !== undefined) outputs.push({ path: report, make: () => reportHtml(document), check });
    if (figures !== undefined) outputs.push(...folderOutputs(document, figures, format));
  }
  if (out !== undefined) {
    const sweep = job.sweeps?.().find(({ id }) => id.startsWith(`${curve}-`));
    if (!sweep) throw cannotWrite(out, `there is no ${curve}, which needs a reader and its reference`);
    outputs.push({ path: out, make: () => sweepFile(sweep), check: checkTouchstoneOutput });
  }
  await writeOutputs(outputs, job.inputs, figures);
}

function folderOutputs(document: ReportDocument, folder: string, pictureFormat: Format): Output[] {
  return exportables(document, rasterize).flatMap(({ id, files }) =>
    files
      .filter(({ format }) => format === pictureFormat || format === 'csv')
      .map(({ format, make }) => ({ path: join(folder, `${id}.${format}`), make, check: checkFolderOutput })),
  );
}

const rasterize: Rasterizer = (svg, scale) =>
  (createRequire(__filename)('./png/renderer.js') as typeof Renderer).renderPng(svg, scale);
