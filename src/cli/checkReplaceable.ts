/** Keeps an export from replacing a netlist or a measurement that is no input of the run. */
import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { isZip } from '../../server/formats/archive/zip';
import { decodeText } from '../../server/formats/decodeText';
import { readSweeps } from '../../server/formats/readSweeps';
import { readFile } from '../../server/node/diskFiles';
import { unpack } from '../../server/node/unpack';
import { isExportedDeck } from '../../server/spice/writeDeck';
import { isExportedTable } from '../figures/export/isExportedTable';
import { EXPORT_MARK } from '../figures/export/sweepBlocks';
import { cannotWrite } from './writeOutputs';

const HEAD_BYTES = 65_536;

const PAGE_OR_FIGURE = /^(?:<!doctype html>|(?:<\?xml[^>]*>\s*)?<svg|.PNG\r\n)/;
const NETLIST_SECTION = /^[ \t]*\.(reader|transponder)\s/im;
const DECK_DIRECTIVE = /^[ \t]*\.(end|subckt|model|param|ac|sp|tran|control|include|lib)\b/im;
const ROWS_OF_NUMBERS = /(?:^[ \t"]*[-+]?\.?\d.*[\r\n]+){3}/m;

/**
 * For a name that the user gives. In `ecd measure --csv *.csv`, the shell makes the first measurement the output
 * and not an input. Exported traces can be measured too, so they count as one.
 */
export function checkNamedOutput(path: string): void {
  checkReplaceable(path, (head) => isExportedTable(head) && !head.startsWith('\uFEFFFrequency'));
}

/** For a name that `--figures` gives. An analyser's export may well be called traces.csv too. */
export function checkFolderOutput(path: string): void {
  checkReplaceable(path, isExportedTable);
}

/**
 * For a deck or a netlist. Only an exported deck can be made again: an imported netlist is there to be edited.
 * In `ecd import --out *.cir`, the shell makes the first deck the output.
 */
export function checkConvertedOutput(path: string, text: string): void {
  const head = headOf(path);
  if (
    !head?.length ||
    (statSync(path).size === Buffer.byteLength(text) && readFileSync(path, 'utf8') === text)
  )
    return;
  const old = decodeText(head);
  if (/\.ecd$/i.test(path) || NETLIST_SECTION.test(old)) throw wouldReplace(path, 'a netlist');
  if (isExportedDeck(old)) return;
  if (DECK_DIRECTIVE.test(old)) throw wouldReplace(path, 'a deck that ecd did not write');
  checkNamedOutput(path);
}

/** Other tools tell the number of ports by the ending. Of measurements, only an earlier export is replaced. */
export function checkTouchstoneOutput(path: string, ports: 1 | 2 = 1): void {
  const written = /\.s(\d+)p$/i.exec(path)?.[1];
  if (written !== undefined && Number(written) !== ports)
    throw cannotWrite(
      path,
      `the sweep has ${ports === 1 ? 'one port' : 'two ports'}, so name it .s${ports}p`,
    );
  if (!headOf(path)?.toString().startsWith(`! ${EXPORT_MARK}`)) checkNamedOutput(path);
}

function checkReplaceable(path: string, isEarlierTable: (head: string) => boolean): void {
  const head = headOf(path);
  if (!head) return;
  if (/\.ecd$/i.test(path)) throw cannotWrite(path, 'that would replace a netlist');
  const text = head.toString('utf8');
  if (PAGE_OR_FIGURE.test(text) || isEarlierTable(text) || !holdsMeasurement(path, head)) return;
  throw wouldReplace(path, 'a measurement');
}

function wouldReplace(path: string, what: string): Error {
  return cannotWrite(path, `that would replace ${what}. Write to another place, or move that file`);
}

/** Also one that is damaged or too large, or whose columns have to be named. */
function holdsMeasurement(path: string, head: Buffer): boolean {
  if (isZip(head) || ROWS_OF_NUMBERS.test(decodeText(head))) return true;
  const content = readFile(path);
  if ('error' in content) return false;
  const file = readSweeps(content.bytes, unpack, { name: basename(path) });
  return !('error' in file) || file.table !== undefined;
}

/** Null if there is no file to read. What is in the way of writing is told by the attempt. */
function headOf(path: string): Buffer | null {
  let descriptor: number | undefined;
  try {
    if (!statSync(path).isFile()) return null;
    descriptor = openSync(path, 'r');
    const head = Buffer.alloc(HEAD_BYTES);
    return head.subarray(0, readSync(descriptor, head));
  } catch {
    return null;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
