import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { exportDeck } from '../../../server/simulation/simulate';
import { PLACEMENTS } from '../../../server/netlist/design';
import { modelOf, plainNetlist } from '../../support/circuits';
import { expectSameZin, randomNetlist } from './support';

import fc from 'fast-check';

const GRID = '.ac lin 9 10MHz 18MHz';
const deckOf = (netlist: string) => exportDeck(modelOf(netlist));

/** Reads the port where the deck says that it is. */
function check(netlist: string) {
  const deck = deckOf(netlist);
  return expectSameZin(netlist, deck, /V\((\S+)\) is Zin/.exec(deck)![1].split(','));
}

test('the deck of a card with its capacitance split', () => {
  expect(deckOf(plainNetlist({ R1: 0 }, `Cc K1 {2*4pF} at=split_coils\n.title Card\n${GRID}`)))
    .toMatchInlineSnapshot(`
    "* Card
    * 1 A flows into the port, so V(in) is Zin. U2 at that current is V(chip,return1).
    Iport 0 in DC 0 AC 1

    * reader
    * R1 is a short
    VR1 in p 0
    L1 p 0 580e-9

    * transponder
    L2 s return1 4.4e-6
    R2 s chip 3
    C2 chip return1 31.3e-12
    RL chip return1 10000

    * coupling
    Cc_hot p s 4e-12
    Cc_cold 0 return1 4e-12
    K1 L1 L2 0.1

    * The circuit is linear and needs no operating point, which a loop of coils would not have.
    .options noopac pivrel=0.5
    .ac lin 9 10e6 18e6
    .print ac v(in)
    .end
    "
  `);
});

test.each(readdirSync('examples').filter((name) => name.endsWith('.ecd')))('examples/%s', async (name) => {
  await check(readFileSync(`examples/${name}`, 'utf8'));
});

const SECOND_CARD =
  '.transponder c3 0\nL3 t 0 4u\nR3 t c3 2\nC3 c3 0 30p\n.coupling\nK2 L1 L3 0.08\nK3 L2 L3 0.4';

test.each(PLACEMENTS)('at=%s, also in a stack', async (placement) => {
  await check(plainNetlist({}, `Cc K1 9.5pF at=${placement}\n${GRID}`));
  const capacitances = ['K3', 'K1', 'K2'].map((k) => `C${k} ${k} 3pF at=${placement}`).join('\n');
  await check(plainNetlist({}, `${SECOND_CARD}\n${capacitances}\n${GRID}`));
});

test.each(
  Object.entries({
    'a floating card': plainNetlist().replace(/(chip|s) 0/g, '$1 ret'),
    'a reader off ground': plainNetlist().replace(/(in|p) 0\b(?!\.)/g, '$1 b'),
    'a reader that is grounded in its middle': '.reader a b\nR1 a 0 5\nL1 0 b 1u',
    'a reader whose first node is ground': '.reader 0 b\nR1 0 a 5\nL1 a b 1u',
    'zero values': plainNetlist({ R1: 0, R2: 0 }, 'C9 in chip 0', 'L9 in q 0\nC8 q 0 1p'),
    'a loop of shorts': plainNetlist({ R1: 0 }, '', 'R8 in p 0\nL8 p in 0\nR9 p p 0'),
    'a coupled coil of 0 H': plainNetlist({ L1: 0 }),
    'a tiny resistance': plainNetlist({ R1: 1e-9, R2: 1e-7 }),
    'a huge capacitance': plainNetlist({}, '', 'C8 in q 1e0F\nR8 q r 1k\nC9 r 0 10p'),
    'a loop of coils': plainNetlist({}, '', 'L8 p 0 1u\nL9 p 0 2u'),
    'a shorted turn': plainNetlist({}, '', 'L8 q q 1u\nK8 L1 L8 0.3'),
    'a node with capacitors alone': plainNetlist({}, '', 'C8 in q 10p\nC9 q 0 20p'),
    'k = 1': plainNetlist({ k: 1 }),
    'k = −1': plainNetlist({ k: -1 }),
    'equal coils in parallel with k = 1': '.reader in 0\nR1 in p 1\nL1 p 0 1u\nL2 p 0 1u\nK1 L1 L2 1',
    'a wired card': '.transponder a b\nL2 a s 4.4u\nR2 s b 3\nC2 a b 31.3p',
    'names that the deck needs': plainNetlist(
      { R1: 0 },
      'Cc K1 2p at=split_coils\nCc_hot in return1 1p\nRfloat return1 0 1k',
    ),
    'names beyond ASCII': '.reader in 0\nRä in p 1\nRö in p 2\nR_ in p 3\nLµ p 0 1u\nL2 p 0 1u\nKß Lµ L2 0.2',
  }),
)('%s', async (_, netlist) => {
  await check(`${netlist}\n${GRID}`);
});

test.each([
  'in+',
  'a-b',
  'a.b',
  '$x',
  "it's",
  'ü',
  'a//b',
  '00',
  '007',
  '12',
  '1k',
  '1e3',
  'a:b',
  'ac',
  'DC',
  'frequency',
  'time',
  'temper',
  'all',
  'pi',
  'e',
  'v',
  'i',
  'R1',
  'or',
  'a\\\\',
  '*',
  'x[1]',
  'poly',
  'table',
  'value',
  'params',
])('a node called %s', async (node) => {
  await check(`.reader ${node} 0\nR1 ${node} n_in_p 5\nL1 n_in_p 0 1u\nC1 0 ${node} 9p\n${GRID}`);
});

test.each(['.include /nowhere', '.end', '*# quit', 'ng_script', 'R9 in 0 1', 'a \\\\', '{x} $y `z` "'])(
  'the title %s stays text',
  async (title) => {
    const netlist = plainNetlist({}, `.title ${title}\n${GRID}`);
    expect(deckOf(netlist).split('\n')[0]).toBe(`* ${title.replace(/ \\+$/, '')}`);
    await check(netlist);
  },
);

test('a node is renamed only where SPICE needs it', () => {
  const deck = deckOf('.reader in+ In-\nR1 in+ a.b 5\nR2 a.b In- 5');
  expect(deck).toContain('* Node a.b is called n_a_b here.');
  expect(deck).toContain('R1 in+ n_a_b 5\nR2 n_a_b In- 5\n');
});

test('a title is spelt in ASCII', () => {
  expect(deckOf(plainNetlist({}, '.title Z′ für 50 Ω, 4 µH, 卡'))).toMatch(/^\* Z' fur 50 Ohm, 4 uH, \?\n/);
});

test('the grid is that of .ac', async () => {
  expect(await check(plainNetlist({}, '.ac lin 3 10MHz 12MHz'))).toEqual([10e6, 11e6, 12e6]);
  expect(await check(plainNetlist({}, '.ac lin 2 10MHz 12MHz'))).toEqual([10e6, 11e6, 12e6]);
  const decades = await check(plainNetlist({}, '.ac dec 10 1MHz 100MHz'));
  expect(decades).toHaveLength(21);
  expect(decades[20] / 100e6).toBeCloseTo(1, 12);
});

test('random networks', async () => {
  await fc.assert(
    fc.asyncProperty(randomNetlist, async (netlist) => {
      await check(netlist);
    }),
    { seed: 1356, numRuns: 200, endOnFailure: true },
  );
});
