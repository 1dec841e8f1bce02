/** The manual's tables that come from declarations. `<!-- table: NAME -->` stands before that of `NAME.ts` here. */
import { readdirSync, readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { inProject } from '../support/paths';

/** Cells of Markdown. The first row is the header. */
export type Table = string[][];

const MARKED_TABLE = /^(<!-- table: (\w+) -->)\n+(?:\|.*\n)*/gm;

/** Each page of the manual as it should be, by its path in the project. */
export async function pagesWithTables(): Promise<[path: string, text: string][]> {
  const pages = readdirSync(inProject('docs')).filter((name) => name.endsWith('.md'));
  return Promise.all(pages.map(async (name) => [`docs/${name}`, await withTables(inProject('docs', name))]));
}

async function withTables(filepath: string): Promise<string> {
  let text = readFileSync(filepath, 'utf8');
  for (const [old, mark, name] of text.matchAll(MARKED_TABLE)) {
    const [header, ...rows]: Table = (await import(`./${name}.ts`)).table;
    const lines = [header, header.map(() => '-'), ...rows].map(
      (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |\n`,
    );
    text = text.replace(old, () => `${mark}\n\n${lines.join('')}\n`);
  }
  return format(text, { ...(await resolveConfig(filepath)), filepath });
}
