/** Finds and asks for measurement files. */
import { open } from 'node:fs/promises';
import { FileType, Uri, window, workspace } from 'vscode';
import { MEASUREMENT_ENDINGS } from '../../../server/protocol';
import { isExportedTable, TABLE_HEAD_BYTES } from '../../figures/export/isExportedTable';
import { listSome } from '../../figures/measurement/wording';
import { withoutLockFiles } from '../../lockFiles';
import { tell } from '../notifications';
import { fileName } from '../openDocuments';

/** What a scan of folders leaves out, although it could be or hold a measurement. */
interface Skipped {
  exports: Uri[];
  folders: Uri[];
}

const LISTED_NAMES = 5;
const NATURAL = new Intl.Collator('en', { numeric: true });

/** Empty if the user backs out. */
export async function askForFiles(
  title: string,
  near: string | undefined,
  canSelectMany = false,
): Promise<Uri[]> {
  const defaultUri = near?.startsWith('file:')
    ? Uri.joinPath(Uri.parse(near), '..')
    : workspace.workspaceFolders?.[0]?.uri;
  const filters = {
    Measurements: MEASUREMENT_ENDINGS.flatMap((each) => [each, each.toUpperCase()]),
    'All files': ['*'],
  };
  return (await window.showOpenDialog({ title, defaultUri, filters, canSelectMany })) ?? [];
}

/**
 * The selected files and the measurements within the selected folders, once each and `byName`.
 * It tells the user what it has skipped.
 */
export async function filesOf(selection: Uri[]): Promise<string[]> {
  const skipped: Skipped = { exports: [], folders: [] };
  const found = await Promise.all(
    withoutLockFiles(selection, ({ path }) => path).map(async (uri) => {
      const type = await workspace.fs.stat(uri).then(
        (status) => status.type,
        () => FileType.Unknown,
      );
      return type & FileType.Directory ? measurementsIn(uri, skipped) : [uri];
    }),
  );
  tellSkipped(skipped);
  return [...new Set(found.flat().map(String))].sort(byName);
}

/** Orders URIs with card-2 before card-10. */
export function byName(first: string, second: string): number {
  return NATURAL.compare(decodeURIComponent(first), decodeURIComponent(second));
}

/** Passes over hidden files, the lock files of Excel, and links to folders, which may lead in a circle. */
async function measurementsIn(folder: Uri, skipped: Skipped): Promise<Uri[]> {
  const entries = await workspace.fs.readDirectory(folder).then(undefined, () => {
    skipped.folders.push(folder);
    return [];
  });
  const found: Uri[][] = [];
  // One by one, so that a large lot does not use up the file handles.
  for (const [name, type] of entries.filter(([name]) => !/^(\.|~\$)/.test(name))) {
    const uri = Uri.joinPath(folder, name);
    if (type === FileType.Directory) found.push(await measurementsIn(uri, skipped));
    else if (!MEASUREMENT_ENDINGS.some((ending) => name.toLowerCase().endsWith(`.${ending}`))) continue;
    else if (await isExport(uri)) skipped.exports.push(uri);
    else found.push([uri]);
  }
  return found.flat();
}

async function isExport(uri: Uri): Promise<boolean> {
  if (!/\.csv$/i.test(uri.path)) return false;
  try {
    return isExportedTable(Buffer.from(await headOf(uri)).toString());
  } catch {
    // Its row will say why it cannot be read.
    return false;
  }
}

async function headOf(uri: Uri): Promise<Uint8Array> {
  if (uri.scheme !== 'file') return (await workspace.fs.readFile(uri)).subarray(0, TABLE_HEAD_BYTES);
  const file = await open(uri.fsPath);
  const head = file.read({ buffer: Buffer.alloc(TABLE_HEAD_BYTES) }).finally(() => file.close());
  const { buffer, bytesRead } = await head;
  return buffer.subarray(0, bytesRead);
}

function tellSkipped({ exports, folders }: Skipped): void {
  const names = (uris: Uri[]): string => listSome(uris.map(fileName), LISTED_NAMES);
  if (folders.length > 0) tell('warning', `Skipped folders that cannot be read: ${names(folders)}.`);
  if (exports.length > 0)
    tell(
      'information',
      `Skipped tables that ECD Lab exported: ${names(exports)}. To read one, use "Add files…".`,
    );
}
