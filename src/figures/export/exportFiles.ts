/** What can be saved of a report, for the editor's menu and the command line alike. */
import type { Block, ReportDocument } from '../reportDocument';
import { pictureSvg, type SvgFile } from './picture';
import { reportHtml } from './reportHtml';
import { sweepFile } from './sweepBlocks';
import { tableCsv } from './tableCsv';

export type Format = 'html' | 'csv' | 'svg' | 'png' | 's1p';

/** Turns an SVG into a PNG with `scale` pixels for each of its own. */
export type Rasterizer = (svg: SvgFile, scale: number) => Promise<Uint8Array>;

/** Something that can be saved, in each of its formats. Nothing is made until it is asked for. */
export interface Exportable {
  /** Fit for a file name. */
  id: string;
  title: string;
  files: { format: Format; make: (signal?: AbortSignal) => Promise<Uint8Array> }[];
}

/** What a view posts to the extension, since a webview cannot download. */
export interface SaveMessage {
  type: 'save';
  /** The end of the proposed file name, such as `zprime.svg`. The source's name goes before it. */
  name: string;
  bytes: Uint8Array;
}

/** Nearly 300 dots per inch at the figure's own size. */
export const PNG_SCALE = 3;

/** The page, and then each of its figures and tables. */
export function exportables(document: ReportDocument, rasterize: Rasterizer): Exportable[] {
  const { blocks, attachments = [] } = document;
  return [reportFile(() => document), ...blockFiles([...blocks, ...attachments], rasterize)];
}

export function reportFile(
  make: (signal?: AbortSignal) => Promise<ReportDocument> | ReportDocument,
): Exportable {
  const html = async (signal?: AbortSignal): Promise<Uint8Array> =>
    new TextEncoder().encode(reportHtml(await make(signal)));
  return { id: 'report', title: 'Report', files: [{ format: 'html', make: html }] };
}

/** Of blocks with the same id, the first. */
export function blockFiles(blocks: Block[], rasterize: Rasterizer): Exportable[] {
  const all = blocks.flatMap((block) => filesOf(block, rasterize) ?? []);
  return all.filter(({ id }, i) => all.findIndex((other) => other.id === id) === i);
}

function filesOf(block: Block, rasterize: Rasterizer): Exportable | null {
  if (block.kind === 'table') return { ...naming(block), files: [textFile('csv', () => tableCsv(block))] };
  if (block.kind === 'sweep')
    return { ...naming(block), files: [{ format: 's1p', make: async () => sweepFile(block) }] };
  if (block.kind !== 'figure' && block.kind !== 'drawing') return null;
  const files: Exportable['files'] = [
    textFile('svg', () => pictureSvg(block).text),
    { format: 'png', make: () => rasterize(pictureSvg(block), PNG_SCALE) },
  ];
  return { ...naming(block.kind === 'figure' ? block.spec : block), files };
}

function textFile(format: Format, write: () => string): Exportable['files'][number] {
  return { format, make: async () => new TextEncoder().encode(write()) };
}

function naming({ id, title }: { id: string; title: string }): Pick<Exportable, 'id' | 'title'> {
  return { id: id.replace(/[^\p{L}\p{N}_-]+/gu, '-'), title };
}
