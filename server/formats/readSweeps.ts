import { isZip, Zip, type Unpack } from './archive/zip';
import { decodeInPieces } from './decodeText';
import type { OpenFile } from './layouts/layout';
import { LAYOUTS } from './layouts/list';
import { MAX_FILE_BYTES, TOO_LARGE } from './limits';
import { splitLines } from './lines';
import { FileRefusal, Warnings } from './problems';
import { withUniqueNames } from './samples';
import type { ReadOptions, ReadResult, SweepFile } from './sweep';
import { otherHalf } from './table/givenColumns';
import { readTable, type TableSource } from './table/readTable';
import { describeUnsupported } from './unsupported';

const DIALECTS = LAYOUTS.filter((layout) => 'signature' in layout);

/** Reads a measurement file of any known format, which is told by its content. Never throws. */
export function readSweeps(bytes: Uint8Array, unpack: Unpack, options: ReadOptions = {}): ReadResult {
  try {
    const file = readAnyFormat(bytes, unpack, options);
    return { ...file, sweeps: withUniqueNames(file.sweeps) };
  } catch (error) {
    if (!(error instanceof FileRefusal))
      return { error: `The reader failed on this file (${String(error)}).` };
    const { message, table, isHalf } = error;
    return { error: message, ...(table && { table }), ...(isHalf && { isHalf }) };
  }
}

function readAnyFormat(bytes: Uint8Array, unpack: Unpack, { partner, ...options }: ReadOptions): SweepFile {
  const own = open(bytes, unpack, options);
  if (!partner) return 'grid' in own ? readTable(own) : own;
  const other = open(partner.bytes, unpack, {
    name: partner.name,
    columns: options.columns && otherHalf(options.columns),
  });
  if ('grid' in own && 'grid' in other) return readTable(own, other);
  throw new FileRefusal('Only two tables in text can be the halves of one sweep: open each file by itself.');
}

/** The sweeps of a format that has its own reader, or the cells of a table. */
function open(bytes: Uint8Array, unpack: Unpack, options: ReadOptions): SweepFile | TableSource {
  if (bytes.length > MAX_FILE_BYTES) throw new FileRefusal(TOO_LARGE);
  let lines: string[] | undefined;
  const file: OpenFile = {
    bytes,
    zip: isZip(bytes) ? new Zip(bytes, unpack) : null,
    lines: () => (lines ??= textLines(bytes)),
    asTable: (grid, warnings = new Warnings()) => ({ ...options, grid, warnings, dialects: DIALECTS }),
  };
  for (const layout of LAYOUTS) {
    const found = 'read' in layout && layout.read(file);
    if (found) return found;
  }
  throw new Error('no layout takes plain text');
}

function textLines(bytes: Uint8Array): string[] {
  if (isZip(bytes))
    throw new FileRefusal(
      'The file is a ZIP archive, but neither a Bode project nor an .xlsx workbook: unpack it, or save it as .xlsx or CSV.',
    );
  const pieces = decodeInPieces(bytes);
  pieces.push(withoutPadding(pieces.pop() ?? ''));
  if (pieces.every((piece) => piece.trim() === '')) throw new FileRefusal('The file is empty.');
  const unsupported = describeUnsupported(bytes, pieces[0]);
  if (unsupported) throw new FileRefusal(unsupported);
  return splitLines(pieces);
}

/** An interrupted copy leaves zeros at the end, and DOS tools a Ctrl-Z. */
function withoutPadding(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--;
  return text.slice(0, end);
}
