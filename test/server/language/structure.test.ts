import { expect, test } from 'vitest';
import { foldsOf } from '../../../server/language/folding';
import { outlineOf, type OutlineEntry } from '../../../server/language/outline';
import { semanticTokensOf } from '../../../server/language/semanticTokens';
import { fixture } from './support';

const { netlist, textAt } = fixture(`
  * A broken card
  ; on two lines
  .param gap = 10mm n=2
  .transponder chip 0
  L2 chip   0 {n * 1uH
  .param c = 3p

  C2 chip 0 {c + L2 + typo}

  .coupling
  .ac lin
`);

test('the outline nests what stands in a section', () => {
  const print = ({ name, detail, children }: OutlineEntry): string[] => [
    `${name}: ${detail}`,
    ...children.flatMap(print).map((line) => `  ${line}`),
  ];
  expect(outlineOf(netlist).flatMap(print)).toEqual([
    'gap: 10mm',
    'n: 2',
    '.transponder: chip 0',
    '  L2: chip 0 {n * 1uH',
    '  c: 3p',
    '  C2: chip 0 {c + L2 + typo}',
    '.coupling: ',
    '.ac: lin',
  ]);
});

test('a section folds down to its last element', () => {
  expect(foldsOf(netlist)).toEqual([
    { first: 0, last: 1, isComment: true },
    { first: 3, last: 7, isComment: false },
  ]);
});

test('a name is coloured by what it stands for', () => {
  const tokens = semanticTokensOf(netlist).filter(({ span }) => span.line === 7);
  expect(tokens.map(({ span, kind, isDeclaration }) => [textAt(span), kind, isDeclaration])).toEqual([
    ['C2', 'element', true],
    ['chip', 'node', false],
    ['c', 'parameter', false],
    ['L2', 'element', false],
  ]);
});

test('an .end with a stray word ends nothing', () => {
  const broken = fixture('.reader in 0\nR1 in 0 50\n.end foo\nR2 in 0 50').netlist;
  expect(outlineOf(broken)[0].children.map(({ name }) => name)).toEqual(expect.arrayContaining(['R1', 'R2']));
  expect(broken.diagnostics.map(({ code }) => code)).toEqual(['syntax']);
});
