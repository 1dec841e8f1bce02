import { writeFile } from 'node:fs/promises';
import { parse, join } from 'node:path';

/** Writes card.ecd beside card.csv, or "card (2).ecd" if that exists, and returns its path. It replaces no file. */
export async function writeNetlistBeside(measurement: string, text: string): Promise<string> {
  const { dir, name } = parse(measurement);
  for (let copy = 1; ; copy++) {
    const path = join(dir, `${name}${copy === 1 ? '' : ` (${copy})`}.ecd`);
    try {
      await writeFile(path, text, { flag: 'wx' });
      return path;
    } catch (cause) {
      if ((cause as NodeJS.ErrnoException).code !== 'EEXIST') throw cause;
    }
  }
}
