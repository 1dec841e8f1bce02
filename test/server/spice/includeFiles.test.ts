import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { importDeck } from '../../../server/jobs/importDeck';
import { DISK, namedFile } from '../../../server/node/diskFiles';
import { around, expectSameZin } from './support';

const root = mkdtempSync(join(tmpdir(), 'ecd-include-'));
afterAll(() => rmSync(root, { recursive: true }));

/** Imports a deck with these lines from a folder with these files. */
async function importWith(lines: string, files: Record<string, string | Buffer>) {
  const folder = mkdtempSync(join(root, 'deck-'));
  for (const [name, content] of Object.entries({ ...files, 'deck.cir': around(lines) })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return {
    imported: await importDeck(namedFile(join(folder, 'deck.cir')), DISK),
    at: (name: string) => join(folder, name),
  };
}

const TANK = '.subckt tank a b c=1n\nL1 a b 4.4u\nC1 a b {c}\n.ends';
const CORNERS =
  '.lib slow\nR9 in 0 9\n.endl\n.lib fast\n.lib parts.lib common\nR9 in 0 {r}\n.endl\n.lib common\n.param r=7\n.endl common';

test.each([
  [
    'a file beside the deck',
    '.include parts.lib\nX1 in 0 tank',
    { 'parts.lib': TANK },
    `${TANK}\nX1 in 0 tank`,
  ],
  [
    'a first line, and lines after .end',
    '.inc "a b.inc"',
    { 'a b.inc': 'R8 in 0 8\n.end\nR9 in 0 9' },
    'R8 in 0 8\nR9 in 0 9',
  ],
  [
    'paths from the including file',
    '.include lib\\a.inc',
    { 'lib/a.inc': ".include 'b.inc'", 'lib/b.inc': 'R9 in 0 9' },
    'R9 in 0 9',
  ],
  ['a section of a library', '.lib "parts.lib" FAST', { 'parts.lib': CORNERS }, 'R9 in 0 7'],
  [
    'only the definitions of .lib',
    '.lib my parts.lib\nX1 in 0 tank',
    { 'my parts.lib': `R9 in 0 1\n${TANK}` },
    `${TANK}\nX1 in 0 tank`,
  ],
  [
    'one file twice',
    '.include p.inc\n.include p.inc\nR9 in 0 {r}',
    { 'p.inc': '.param r=9 other={sin(1)}' },
    'R9 in 0 9',
  ],
  ['UTF-16', '.include l.inc', { 'l.inc': Buffer.from('L9 in 0 4.4µ\r\n', 'utf16le') }, 'L9 in 0 4.4u'],
  ["no library of LTspice's semiconductors", '.lib C:\\LTspice\\lib\\cmp\\standard.dio', {}, ''],
])('%s', async (_, lines, files, inOneFile) => {
  const { imported } = await importWith(lines, files);
  expect(imported).not.toHaveProperty('error');
  await expectSameZin((imported as { netlist: string }).netlist, around(inOneFile), ['in']);
});

test('an error names the included file and its line', async () => {
  const { imported, at } = await importWith('.include a.inc', { 'a.inc': '* parts\nR9 in 0 -5' });
  expect(imported).toEqual({ error: 'R9 is −5 Ω: it must be zero or more', file: at('a.inc'), line: 1 });
});

test('a cycle is an error', async () => {
  const { imported, at } = await importWith('.include a.inc', {
    'a.inc': '.include b.inc',
    'b.inc': '\n.include ./a.inc',
  });
  const circle = ['a.inc', 'b.inc', 'a.inc'].map(at).join(' → ');
  expect(imported).toEqual({ error: `./a.inc includes itself: ${circle}`, file: at('b.inc'), line: 1 });
});

const chain = (length: number) =>
  Object.fromEntries(
    Array.from({ length }, (_, at) => [`${at}.inc`, at < length - 1 ? `.include ${at + 1}.inc` : '']),
  );

test('files include one another 10 deep', async () => {
  expect((await importWith('.include 0.inc', chain(10))).imported).toHaveProperty('netlist');
});

test.each([
  ['.include gone.inc', {}, 'gone.inc: There is no such file.'],
  ['.include lib', { 'lib/a.inc': '' }, 'lib: This is a folder, not a file.'],
  [
    '.include a.inc',
    { 'a.inc': '.op\n'.repeat(100_000) },
    'A deck has at most 100,000 statements, with all that it includes',
  ],
  ['.include', {}, '.include needs the path of a file'],
  ['.lib parts.lib typical', { 'parts.lib': CORNERS }, 'parts.lib has no section typical'],
  ['.include 0.inc', chain(11), 'Files include one another at most 10 deep'],
  [
    '.include a.inc',
    { 'a.inc': '.include b.inc\n'.repeat(200), 'b.inc': '' },
    'A deck includes at most 200 files',
  ],
  [
    '.include a.inc\n.include a.inc',
    { 'a.inc': `*${'-'.repeat(2_500_000)}` },
    'A deck has at most 5,000,000 characters, with all that it includes',
  ],
])('%s is refused', async (lines, files, error) => {
  expect((await importWith(lines, files)).imported).toMatchObject({ error });
});
