import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { exportDeck } from '../../../server/simulation/simulate';
import { convertDeck, looksLikeDeck } from '../../../server/spice/convertDeck';
import { PLACEMENTS } from '../../../server/netlist/design';
import { parseNetlist } from '../../../server/netlist/syntax/parseNetlist';
import { expectNear, modelOf, plainNetlist, readingsOf, responseAt } from '../../support/circuits';
import { dedent } from '../language/support';
import { around, convert, expectSameZin, randomNetlist } from './support';

import fc from 'fast-check';

const NGSPICE = `
  Card model at 13.56MHz
  * written for ngspice
  .param L2=4.4u gap = 0.1
  + c={1/((2*3.14159*13.56Meg)**2*L2)}
  I1 0 in DC 0 AC 1
  R1 in a 500M $ the wire
  Cs a p 220pF
  L1 p gnd 580nH
  * the card
  L2 s 0 {L2}
  R2 s chip
  + 3
  C2 chip 0 'c'
  RL chip 0 0.01MEG
  Cc p s 900F
  K1 L1 L2 {gap}
  .ac lin 5 10Meg 18MegHz
  .options noopac
  .print ac v(in)
  .end
`;

test('a deck becomes sections with the same Zin and the same comments', async () => {
  const netlist = convert(NGSPICE);
  expect(netlist).toMatchInlineSnapshot(`
    ".title Card model at 13.56MHz

    * Converted from SPICE. Check what was guessed:
    * - The parameter L2 is called L2_value, since its name is taken.
    * - 500M is milli in SPICE, not mega.
    * - 900F is femto in SPICE, not farads.
    * - The analyser takes the place of I1, between in and 0.
    * - The loop of L2 is taken for a card, with its chip across RL.
    * - Taken for coupling: Cc.

    * written for ngspice
    .param L2_value = 4.4u gap = 0.1 c = {1 / ((2 * 3.14159 * 13.56Meg)^2 * L2_value)}

    .reader in 0
    R1 in a 0.5 ; the wire
    Cs a p 220pF
    L1 p gnd 580nH

    .transponder chip 0
    * the card
    L2 s 0 {L2_value}
    R2 s chip 3
    C2 chip 0 {c}
    RL chip 0 10k

    .coupling
    K1 L1 L2 {gap}
    Cc p s 900fF

    .drive current 1A
    .ac lin 5 10MHz 18MHz
    * .options noopac
    * .print ac v(in)
    "
  `);
  await expectSameZin(netlist, dedent(NGSPICE), ['in']);
});

test("LTspice's habits", () => {
  const netlist = convert(`
    * C:\\sim\\card.asc
    V1 N001 0 SINE(0 1 13.56Meg) AC 2 Rser=50
    L1 N001 0 580n Rser=.5 Cpar=0
    L2 N002 0 4.4µ Rser=3 Cpar=1.3p ; the antenna
    C1 N002 0 30p V=50 mfg="A B"
    R§load N002 0 {R}
    K1 L1 L2 .1
    .param R 4k7
    .step param R 1k 5k 2k
    .ac oct 100 10Meg 20Meg
    .backanno
    .end
  `);
  expect(netlist).toMatchInlineSnapshot(`
    "* C:\\sim\\card.asc

    * Converted from SPICE. Check what was guessed:
    * - 4k7 is read as 4.7k, as LTspice does.
    * - The analyser takes the place of V1, between N001 and 0.
    * - The loop of L2 is taken for a card, with its chip across R_load.

    .param R = 4.7k

    .reader N001 0
    L1 L1_rser 0 580nH
    Rser_L1 N001 L1_rser 0.5 ; Rser of L1

    .transponder N002 0
    L2 L2_rser 0 4.4uH ; the antenna
    Rser_L2 N002 L2_rser 3 ; Rser of L2
    Cpar_L2 N002 0 1.3pF ; Cpar of L2
    C1 N002 0 30pF
    R_load N002 0 {R}

    .coupling
    K1 L1 L2 0.1

    .drive voltage 2V rs=50
    .step R lin 3 1k 5k
    .ac dec 332 10MHz 20MHz
    * .backanno
    "
  `);
  expectNear(responseAt(netlist, 13e6).zin, responseAt(plainNetlist({ RL: 4700 }), 13e6).zin, 1e-12);
});

test.each([
  ['R', '1M', 1e-3],
  ['R', '1MEG', 1e6],
  ['R', '2MOhm', 2e-3],
  ['R', '1000mil', 0.0254],
  ['R', '1e3K', 1e6],
  ['R', '5Ohm', 5],
  ['C', '1F', 1e-15],
  ['C', '1e-4F', 1e-19],
  ['L', '10MH', 0.01],
  ['R', '{2**3**2}', 64],
  ['R', '{9-2**2}', 5],
  ['R', '{pow(1+1,3)*log(exp(2))/4m}', 4000],
])('%s with %s is %d, as in ngspice', async (kind, text, value) => {
  const deck = around(`${kind}9 in 0 ${text}`);
  const netlist = convert(deck);
  expectNear(modelOf(netlist).values.numbers.get(`${kind.toLowerCase()}9`), value, 1e-14);
  await expectSameZin(netlist, deck, ['in']);
});

test('13.56MHz is millihertz, and the comment says so', async () => {
  const deck = around('L1 in 0 1k').replace('1Meg 3Meg', '13.56MHz 20MHz');
  const netlist = convert(deck);
  expect(netlist).toContain('* - 13.56MHz is milli in SPICE, not mega.');
  expect(netlist).toContain('.ac lin 3 0.01356 0.02');
  expectNear((await expectSameZin(netlist, deck, ['in']))[0], 0.01356, 1e-12);
});

test('a .control block gives its ac command, and stays as comments', () => {
  const netlist = convert(
    't\nV1 in 0 ac 1\nR1 in 0 5\n.control\nac dec 10 1k 1meg\nlet z=v(in)\n.endc\n.end\nnotes',
  );
  expect(netlist).toContain('* .control\n.ac dec 10 1kHz 1MHz\n* let z=v(in)\n* .endc\n* notes\n');
});

test('an excerpt without a title, with an ammeter and three coils in one K', () => {
  const netlist = convert(
    'L1 p 0 1u\nV1 in 0 AC\nVm in p 0\nL2 a 0 4u\nC2 a 0 30p\nL3 b 0 4u\nC3 0 b 33p\nK1 L1 L2 L3 0.1',
  );
  expect(netlist).toContain('.reader in 0\nL1 p 0 1uH\nR_Vm in p 0\n');
  expect(netlist).toContain('.transponder b 0\n');
  expect(netlist).toContain('.coupling\nK1 L1 L2 0.1\nK1_2 L1 L3 0.1\nK1_3 L2 L3 0.1\n');
});

test.each([
  ['D1 in 0 1N4148', 'D1 is a diode, and a netlist has only R, L, C and K'],
  ['XU1 in 0 chip', 'XU1 names chip, which no .subckt defines: add it, or .include its file'],
  ['.include parts.lib', 'A pasted deck cannot read parts.lib: use "ECD: Import SPICE Deck…" or ecd import'],
  ['.if (1)', '.if may change the circuit, and a netlist has nothing like it'],
  ['V2 x 0 AC 1', 'V2 is a second AC source beside I1, and a netlist has one port'],
  ['R2 in 0 5 tce=2', 'R2 has tce=2, which a netlist cannot express'],
  ['R2 in 0 {sin(1)}', 'A netlist has no function sin'],
  ['R2 in 0 {1 ? 2 : 3}', '? in 1 ? 2 : 3 is not arithmetic that a netlist has'],
  ['C2 in 0 cmodel', 'cmodel is neither a number nor a .param of this deck'],
  ['R2 in 0 -5', 'R2 is −5 Ω: it must be zero or more'],
  ['K1 L1 L2 0.1', 'K1 couples L1, which is no inductor of this deck'],
])('%s is refused', (line, refusal) => {
  expect(convertDeck(around(line))).toEqual({ refusal, line: 3 });
});

test('only a text without sections is taken for a deck', () => {
  expect(looksLikeDeck(parseNetlist(around('')))).toBe(true);
  expect(looksLikeDeck(parseNetlist(`${plainNetlist()}\nV1 in 0 AC 1`))).toBe(false);
  expect(looksLikeDeck(parseNetlist('R1 in p 0.5\nL1 p 0 580nH'))).toBe(false);
});

const roundTrip = (netlist: string) => convert(exportDeck(modelOf(netlist)));

test.each([
  ...PLACEMENTS.map((at) => [at, plainNetlist({}, `Cc K1 9.5pF at=${at}`)]),
  ['a stack', readFileSync('examples/stacked-cards.ecd', 'utf8')],
  ['a wired card', '.transponder a 0\nL2 a s 4.4u\nR2 s 0 3\nC2 a 0 31.3p'],
])('a round trip finds the card again: %s', (_, netlist) => {
  const [before, after] = [netlist, roundTrip(netlist)].map(readingsOf);
  for (const method of ['definition', 'isolated', 'real'] as const) {
    expectNear(after[method].f0, before[method].f0!, 1e-9);
    expectNear(after[method].q, before[method].q!, 1e-9);
  }
});

test('a round trip keeps the Zin of random networks', () => {
  fc.assert(
    fc.property(randomNetlist, (netlist) => {
      expectNear(responseAt(roundTrip(netlist), 12e6).zin, responseAt(netlist, 12e6).zin, 1e-9);
    }),
    { seed: 1356, numRuns: 200, endOnFailure: true },
  );
});

test('a damaged deck is refused, or becomes a netlist without errors', async () => {
  const deck = dedent(NGSPICE);
  await expectSameZin(convert(deck), deck, ['in']);
  let converted = 0;
  const damage = fc.tuple(
    fc.nat(deck.length),
    fc.nat(12),
    fc.string({ unit: fc.constantFrom(...'{}()=\'" \n+*;.0Kx'), maxLength: 2 }),
  );
  fc.assert(
    fc.property(damage, ([at, length, text]) => {
      const conversion = convertDeck(deck.slice(0, at) + text + deck.slice(at + length));
      converted += Number('netlist' in conversion);
      if ('netlist' in conversion) modelOf(conversion.netlist);
      else expect(conversion.refusal).not.toContain('undefined');
    }),
    { seed: 1356, numRuns: 400 },
  );
  expect(converted).toBeGreaterThan(50);
});

test.each([
  ['µ that was saved in Windows-1252', 'L9 in 0 4.4\ufffd', 4.4e-6],
  ['µ that was read as Windows-1252', 'L9 in 0 {2*2.2Âµ}', 4.4e-6],
  ['the minus and the quotes of a paper', 'L9 in 0 ‘5u − 1u’', 4e-6],
  ['the end mark of DOS', 'L9 in 0 1u\n.end\x1a', 1e-6],
  ['a name after .end', 'L9 in 0 1u\n.END card', 1e-6],
])('a deck with %s', (_, lines, henries) => {
  expectNear(modelOf(convert(around(lines))).values.numbers.get('l9')!, henries, 1e-12);
});

test('a garbled µ is listed among the guesses', () => {
  expect(convert(around('L9 in 0 4.4\ufffdH'))).toContain('is read as 4.4uH, taking the garbled sign for µ');
});

test.each([
  ['R9 in 0 0,5', '0,5 has a comma in it: write 0.5'],
  ['.param l=4,4u', '4,4u has a comma in it: write 4.4u'],
  ['L9 in 0 580 nH', '580 nH has a space in it: write 580nH'],
  ['R9 in 0 50\ufffd', '50\ufffd has lost a sign that could be µ or Ω: write u or Ohm in its place'],
  ['R9 in 0 {constructor}', 'constructor is neither a number nor a .param of this deck'],
])('the refusal of %s names its cause', (line, refusal) => {
  expect(convertDeck(around(line))).toEqual({ refusal, line: 3 });
});
