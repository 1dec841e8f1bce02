import { writeFile } from 'node:fs/promises';
import { join, parse } from 'node:path';

/** Writes card.ecd beside card.csv, and returns its path. */
export function writeNetlistBeside(measurement: string, text: string): Promise<string> {
  const { dir, name } = parse(measurement);
  return writeNewFile(join(dir, `${name}.ecd`), text);
}

/** Writes card.ecd, or "card (2).ecd" if that exists, and returns its path. It replaces no file. */
export async function writeNewFile(wanted: string, content: string | Uint8Array): Promise<string> {
  const { dir, name, ext } = parse(wanted);
  for (let copy = 1; ; copy++) {
    const path = join(dir, `${name}${copy === 1 ? '' : ` (${copy})`}${ext}`);
    try {
      await writeFile(path, content, { flag: 'wx' });
      return path;
    } catch (cause) {
      if ((cause as NodeJS.ErrnoException).code !== 'EEXIST') throw cause;
    }
  }
}
