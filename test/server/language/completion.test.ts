import { describe, expect, test } from 'vitest';
import { compileNetlist } from '../../../server/simulation/model';
import { complete } from '../../../server/language/completion/complete';
import { fixture } from './support';

const CARD = `.param gap = 10mm
.reader in 0
R1 in p 0.5
L1 p 0 580nH
.transponder chip 0
L2 s 0 4.4uH
R2 s chip 3
C2 chip 0 31.3pF
`;
const COUPLED = `${CARD}.coupling\nK1 L1 L2 0.1\n`;
const FOLDERS: Record<string, string[]> = {
  '': ['notes.pdf', 'card 10.csv', 'card 9.csv', 'lot/', '.git/'],
  'lot/': ['a.s1p'],
};
const listFolder = (folder: string) =>
  (FOLDERS[folder] ?? []).map((name) => ({ name: name.replace('/', ''), isFolder: name.endsWith('/') }));

function suggest(marked: string, trigger?: string) {
  const { netlist, position } = fixture(marked);
  return complete(netlist, position, { listFolder, trigger });
}

const labels = (marked: string, trigger?: string) =>
  suggest(marked, trigger)?.items.map(({ label }) => label) ?? [];

/** The text after accepting a suggestion, with a snippet's defaults. */
function accept(marked: string, label: string) {
  const { span, items } = suggest(marked)!;
  const item = items.find((each) => each.label === label)!;
  const text = item.text ?? item.label;
  return fixture(marked).after([
    { span, text: item.isSnippet ? text.replace(/\$\{\d:([^}]*)\}|\$0/g, '$1') : text },
  ]);
}

test.each([
  ['K1 |', ['L1', 'L2']],
  ['K1 L1 |', ['L2']],
  ['K1 | 0.1 garbage }', ['L1', 'L2']],
  ['RL |', ['chip', 's', '0', 'in', 'p']],
  ['RL chip n| 10k', ['s', '0', 'in', 'p']],
  ['.ac |', ['lin', 'log', 'dec']],
  ['.drive |', ['current', 'voltage', 'power']],
  ['.drive voltage 1V |', ['rs=']],
  ['.drive current 1mA |', []],
  ['.limit |', ['f0', 'q']],
  ['.step C2 |', ['lin', 'log', 'list']],
  ['.step |', ['gap', 'R1', 'L1', 'L2', 'R2', 'C2']],
  ['.fit C2 l1 |', ['gap', 'R1', 'L2', 'R2']],
  ['.trials 200 seed=2 |', ['noise=']],
  ['.measured "a.csv" sweep="x" |', ['reference=', 'reference_sweep=', 'connection=', 'cable=']],
  ['.transponder a b |', ['name=']],
  ['L3 a b 4.4|', ['4.4', '4.4uH', '4.4nH', '4.4mH']],
  ['C3 a b 10p|', ['10p', '10pF']],
  ['R3 a b 1M|', ['1MOhm', '1mOhm', '1Meg']],
  ['.ac lin 801 10M|', ['10MHz']],
  ['.ac lin 801|', []],
  ['.limit f0 13k|', ['13k', '13kHz']],
  ['.drive power -18|', ['-18', '-18dBm']],
  ['.step gap list 1mm 2c|', ['2cm']],
  ['.step L2 lin 5 1n|', ['1n', '1nH']],
  ['C3 a b {plate_c(180m|', ['180m', '180mm2']],
  ['C3 a b {resonant_c(L2, 13.56M|)}', ['13.56MHz']],
  ['.measured "|"', ['card 9.csv', 'card 10.csv', 'lot/']],
  ['.measured "missing/|"', []],
])('%s', (line, expected) => {
  expect(labels(CARD + line)).toEqual(expected);
});

describe('a coupling capacitance', () => {
  const PLACES = ['coils', 'terminals', 'split_coils', 'split_terminals'];

  test('is offered its K, then at=, then each placement with its meaning', () => {
    expect(labels(`${COUPLED}Cc |`)[0]).toBe('K1');
    expect(labels(`${COUPLED}Cc K| 1pF at=coils`)).toEqual(['K1']);
    expect(labels(`${COUPLED}Cc K1 1pF |`, ' ')).toEqual(['at=']);
    const { items } = suggest(`${COUPLED}Cc K1 1pF at=|`, '=')!;
    expect(items.map(({ label }) => label)).toEqual(PLACES);
    expect(items[2].documentation).toContain('The card floats');
  });

  test('can be stepped through its placements', () => {
    const placed = `${COUPLED}Cc K1 1pF at=coils\n`;
    expect(accept(`${placed}.step Cc.|`, 'Cc.at')).toBe(`${placed}.step Cc.at`);
    expect(labels(`${placed}.step Cc.at list coils |`)).toEqual(PLACES);
  });
});

test.each([
  ['.limit f0 13mhz|', '13MHz', '.limit f0 13MHz'],
  ['.dr|', '.drive', '.drive'],
  ['.li|mt q 1 2', '.limit', '.limit q 1 2'],
  ['R|', 'R3', 'R3 A B 1k'],
  ['RL ch|op 0 10k', 'chip', 'RL chip 0 10k'],
  ['R3 a b {2*g|}', 'gap', 'R3 a b {2*gap}'],
  ['R3 a b {2 * |', 'R1', 'R3 a b {2 * R1'],
  ['R3 a b {sq|(4)}', 'sqrt', 'R3 a b {sqrt(4)}'],
  ['.param x = g|', 'gap', '.param x = {gap}'],
  ['K1 L1 L2 co|', 'coil_k', 'K1 L1 L2 {coil_k(r1, r2, gap)}'],
  ['.drive voltage 1V r|=50', 'rs=', '.drive voltage 1V rs=50'],
  ['.measured |', 'card 9.csv', '.measured "card 9.csv"'],
  ['.measured |', 'lot/', '.measured "lot/"'],
  ['.measured lot/|', 'a.s1p', '.measured lot/a.s1p'],
  ['.measured "lot/|', 'a.s1p', '.measured "lot/a.s1p"'],
  ['.measured "a" reference="lot/|old.csv" ; why', 'a.s1p', '.measured "a" reference="lot/a.s1p" ; why'],
])('%s with %s gives %s', (line, label, expected) => {
  expect(accept(CARD + line, label)).toBe(CARD + expected);
});

test('a value is offered neither itself nor a function of another unit', () => {
  expect(labels(`${CARD}C3 a b |`)).toEqual(['plate_c', 'resonant_c', 'gap', 'R1', 'L1', 'L2', 'R2', 'C2']);
  expect(labels('.param a = 1 b = {|}').slice(0, 2)).toEqual(['a', 'sqrt']);
});

test('a directive that may stand only once is not offered again', () => {
  expect(labels(`${CARD}.|`)).toEqual(expect.arrayContaining(['.transponder', '.param', '.ac', 'card']));
  expect(labels(`${CARD}.|`)).not.toContain('.reader');
});

test.each([
  '* a comment on K1 |',
  '|* a comment',
  'K1 L1 ; see |',
  '.title A card on .|',
  '.title |',
  '.transponder a b name="c|"',
  'R3 a b {gap}|',
  '.end\nK1 |',
])('nothing is offered in %j', (line) => {
  expect(suggest(CARD + line)).toBeNull();
});

describe('Enter on a finished line', () => {
  test.each([
    'R3 a b 10k',
    'R3 a b 1m',
    'C3 a b 1p',
    'L3 a b 4.4uh',
    '.coupling',
    '.END',
    '.fit r1',
    '.fit C2 R2',
  ])('meets a first suggestion that changes nothing: %s', (line) => {
    const { items } = suggest(`${CARD}R10 a b 1\n${line}|`)!;
    expect(items[0].isSnippet).toBeFalsy();
    expect(accept(`${CARD}R10 a b 1\n${line}|`, items[0].label)).toBe(`${CARD}R10 a b 1\n${line}`);
  });

  test.each([
    ['.fit C2 |', ' '],
    ['.transponder a b |', ' '],
    ['.transponder a |', ' '],
    ['.step C2 list 1p |', ' '],
    ['.trials 10 noise=1% |', ' '],
    ['R3 a b 10k |', ' '],
    ['R3 a b 4.|', '.'],
    ['  |', ' '],
    ['.transponder a c|', undefined],
    ['R3 a b 4k7|', undefined],
  ])('meets no list: %s', (line, trigger) => {
    expect(suggest(CARD + line, trigger)).toBeNull();
  });
});

test('the snippets alone make a circuit, and a second card gets names of its own', () => {
  let text = '';
  const add = (label: string) => (text = `${accept(`${text}${label.slice(0, 2)}|`, label)}\n`);
  ['reader', 'card', 'coupling'].forEach(add);
  expect(compileNetlist(text).diagnostics).toEqual([]);
  ['card', 'coupling', 'study'].forEach(add);
  const { diagnostics, model } = compileNetlist(text);
  expect(diagnostics).toEqual([]);
  expect(model!.design.transponders.map(({ nodes }) => nodes[0].text)).toEqual(['chip', 'chip2']);
  expect(text).toContain('K2 L1 L3 0.1\n.step RL2 log');
});
