/** Decks as schematic editors write them. `/` parts lines. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exportDeck } from '../../../server/simulation/simulate';
import { convertDeck } from '../../../server/spice/convertDeck';
import { expectNear, modelOf, plainNetlist, responseAt } from '../../support/circuits';
import { around, convert, expectSameZin } from './support';

const deckOf = (lines: string) => around(lines.replaceAll(' / ', '\n'));
const valueOf = (netlist: string, key: string) => modelOf(netlist).values.numbers.get(key);

async function expectAsNgspice(lines: string) {
  const netlist = convert(deckOf(lines));
  await expectSameZin(netlist, deckOf(lines), ['in']);
  return netlist;
}

test.each([
  'R9 in 0 3 tc1=0.0 tc2=0.0',
  'R9 in 0 3 TC=0,0',
  'R9 in 0 3 ic=0',
  'R9 in 0 r=3',
  'R9 in 0 3 m=1',
  'R9 in 0 3 plain / .model plain R',
  'R9 in 0 plain 3 / .model plain R()',
  'R9 in 0 plain r = 3 / .model PLAIN res',
])('%s is the plain element', (lines) => {
  const netlist = convert(deckOf(lines));
  expect(netlist).toContain('\nR9 in 0 3\n');
  expect(netlist).not.toContain('- R9');
});

test.each(['$ winding', '$winding'])('%s is a comment', async (comment) => {
  expect(await expectAsNgspice(`R9 in 0 3 ${comment}`)).toContain('\nR9 in 0 3 ; winding\n');
});

test('a node may start with $', () => {
  expect(convert(deckOf('R8 in $N_1 3 / R9 $N_1 0 3'))).toContain('\nR8 in $N_1 3\nR9 $N_1 0 3\n');
});

test.each([
  ['R9 in 0 20k m=2', 10e3],
  ['C9 in 0 1n m=3 scale=2 ic=0', 6e-9],
  ['.param n=4 x=2u / L9 in 0 {x+2u} m={n}', 1e-6],
  ['R9 in 0 3 ac=7', 7],
  ['R9 in 0 3 tc1=0.01', 3],
  ['R9 in 0 3 tc1=0.01 tc2=0.001 / .temp 37', 3.6],
  ['R9 in 0 3 tc1=0.01 temp=47 dtemp=5', 3.6],
  ['.param t=10 / C9 in 0 1n tc1=0.01 dtemp={t}', 1.1e-9],
  ['R9 in 0 3 tc1=0.01 / .options tnom=17 temp=37', 3.6],
  ['R9 in 0 3 warm tc1=0.02 / .model warm r(tc1=0.01 tc2=0.001 tnom=17)', 3.9],
  ['L9 in 0 coil / .model coil l ind=4u', 4e-6],
  ['.param x=1 / .param x=2 / R9 in 0 {x}', 2],
  ['.func twice(x) {2*x} / R9 in 0 3', 3],
  ['R9 in 0 {10+-2**2}', 14],
  ['R9 in 0 {10+(-2)**3}', 18],
  ['.param x=-2 / R9 in 0 {10+x^3}', 18],
  ['R9 in 0 {-2**2+10}', 6],
  ['R9 in 0 {10+pow(-2,3)}', 2],
  ['R9 in 0 {10+pwr(-2,3)}', 18],
  ['.param w=1000mil / R9 in 0 {w}', 1],
])('%s gives %d, as in ngspice', async (lines, value) => {
  const [key] = /\b[rlc]9/.exec(lines.toLowerCase())!;
  expectNear(valueOf(await expectAsNgspice(lines), key), value, 1e-14);
});

test('random arithmetic has the value that ngspice gives it', async () => {
  const number = fc.integer({ min: 1, max: 3 }).chain((n) => fc.constantFrom(`${n}`, `-${n}`, `(-${n})`));
  const chain = (operand: fc.Arbitrary<string>, operators: string[]) =>
    fc
      .tuple(operand, fc.array(fc.tuple(fc.constantFrom(...operators), operand), { maxLength: 2 }))
      .map((parts) => parts.flat(2).join(''));
  const sum = chain(chain(number, ['**', '^']), ['+', '-', '*', '/']);
  const formulas = fc.sample(
    chain(
      sum.map((text) => `(${text})`),
      ['+', '*'],
    ),
    { seed: 1356, numRuns: 60 },
  );
  const bounded = formulas.map((text, at) => `R_${at} in 0 {1k+min(abs(${text}-0.5),1k)}`);
  await expectAsNgspice(bounded.join('\n'));
});

test.each([
  ['R9 in 0 {10+-2**2}', 'In 10+-2**2, the sign of -2 is taken for part of the base'],
  ['R9 in 0 {10+(-2)**3}', 'In 10+(-2)**3, a power drops the sign of its base, as in ngspice'],
  ['R9 in 0 {2^3} / .backanno', 'In 2^3, ^ is read as a power, though LTspice takes it for XOR'],
  ['L9 in 0 1u / .backanno', "LTspice's default Rser of 1 mΩ is not added to L9"],
  ['R9 in 0 3 tc=0.01,0 / .temp 37 47', 'R9 has its value at 37 °C'],
  ['.control / run / option rshunt=1k / .endc', '"option rshunt=1k" comes after the first analysis'],
  ['.temp 37 47', 'only the first temperature is used'],
  ['.options gshunt=1m', 'The option gshunt=1m is left out'],
  ['R9 in a 0 / R8 a 0 1', 'R9 is a short'],
  ['R9 in 0 3 big / .model big res(r=2)', 'R9 has its own value, so the 2 of big is not used'],
  ['.control / alter R1 5 / .endc', 'The values are those before any alter'],
  ['V9 in a 0 z0 50 / R9 a 0 1', 'V9 has no portnum, so its z0 does not count'],
])('%s gets a note', (lines, note) => {
  expect(convert(deckOf(lines))).toContain(note);
});

test("a power keeps the sign of its base in LTspice's deck", () => {
  const deck = deckOf('R9 in 0 {10+(-2)**3}').replace('title', '* C:\\sim\\card.asc');
  expect(valueOf(convert(deck), 'r9')).toBe(2);
});

test("LTspice's m= counts the parasitics too", async () => {
  const netlist = convert(deckOf('C9 in 0 1n Rser=2 Lser=1u RLshunt=30 Rpar=1k m=2'));
  const unit = (n: number) =>
    `Ra${n} in a${n} 2 / L${n} a${n} b${n} 1u / Rb${n} a${n} b${n} 30 / C${n} b${n} 0 1n / Rc${n} in 0 1k`;
  await expectSameZin(netlist, deckOf(`${unit(1)} / ${unit(2)}`), ['in']);
});

test('m= on a coupled coil leaves M as it is, as in ngspice', async () => {
  const netlist = await expectAsNgspice('L1 in 0 3u m=2 / L2 b 0 3u / R2 b 0 10 / K1 L1 L2 0.5');
  expect(netlist).toContain('K1 is raised by √m of its coils');
});

// eecircuit-engine ignores rshunt and keeps cshunt for all later runs, so it gets the elements written out.
test.each([
  ['.options rshunt=1k', 'Ra in 0 1k / Rb b 0 1k'],
  ['.control / option rshunt=1k / .endc', 'Ra in 0 1k / Rb b 0 1k'],
  ['.option cshunt=1n', 'Ca in 0 1n / Cb b 0 1n'],
])('%s puts an element at each node', async (option, elements) => {
  const circuit = 'R8 in b 1k / R9 b 0 1k';
  await expectSameZin(convert(deckOf(`${circuit} / ${option}`)), deckOf(`${circuit} / ${elements}`), ['in']);
});

test('rseries lies in series with each coil', async () => {
  await expectSameZin(convert(deckOf('L9 in 0 1u / .options rseries=2')), deckOf('L9 in a 1u / R9 a 0 2'), [
    'in',
  ]);
});

test('shunts do not change the guess at the card', () => {
  const netlist = convert(
    deckOf('L1 in 0 1u / L2 a b 4u / C2 a b 30p / K1 L1 L2 0.1 / .options rshunt=1e12'),
  );
  expect(netlist).toContain(
    '.transponder a b\nL2 a b 4uH\nC2 a b 30pF\n\n.coupling\nK1 L1 L2 0.1\nRshunt_a a 0',
  );
});

test.each([
  ['list 100p 120p', '.step X list 100p 120p'],
  ['100p 120p 10p', '.step X lin 3 100p 120p'],
])('.step param X %s defines X', (values, step) => {
  const netlist = convert(deckOf(`C9 in 0 {X} / .step param X ${values}`));
  expect(netlist).toContain(`\n${step}\n`);
  expect(valueOf(netlist, 'c9')).toBe(100e-12);
});

test.each([
  ['dc 0 ac 1 portnum 1 z0 50', '.sp lin 11 10Meg 20Meg', '1V rs=50'],
  ['dc 0 ac 2 SIN(0 1 1MEG) portnum=1 z0=75', '.control\nSP LIN 11 10Meg 20Meg 0\n.endc', '2V rs=75'],
  ['portnum 1', '.sp lin 11 10Meg 20Meg', '1V rs=50'],
])('the port %s is a source behind its z0', (source, sweep, drive) => {
  const netlist = convert(`t\nV1 in 0 ${source}\nR1 in 0 5\n${sweep}`);
  expect(netlist).toContain(`\n.drive voltage ${drive}\n`);
  expect(netlist).toContain('\n.ac lin 11 10MHz 20MHz\n');
  expectNear(responseAt(netlist, 1e7).zin.re, 5, 1e-14);
});

test('a second port is a termination', () => {
  const netlist = convert(
    't\nV1 in 0 ac 1 portnum 1 z0 50\nR1 in b 5\nV2 b 0 ac 1 portnum 2 z0 75\n.sp lin 3 1k 3k',
  );
  expectNear(responseAt(netlist, 1e3).zin.re, 80, 1e-14);
});

test.each([
  ['R below 1 mΩ', plainNetlist({ R1: 1e-4 }), 'r1', 1e-4],
  ['C above 10 µF', '.reader in 0\nC9 in a 47uF\nL9 a 0 1nH\nR9 a 0 1', 'c9', 47e-6],
])('an exported deck with %s converts back', (_, netlist, key, value) => {
  const back = convert(exportDeck(modelOf(netlist)));
  expect(valueOf(back, key)).toBe(value);
  expectNear(responseAt(back, 12e6).zin, responseAt(netlist, 12e6).zin, 1e-12);
});

test.each([
  [
    'X1 in 0 s / .subckt s p q / R1 p mid 5 / C1 mid q 1n / .ends / R9 mid 0 1 / R8 in X1_mid 7 / R7 X1_mid 0 7',
  ],
  ['X1 in a s / X2 a 0 s r=7 / .subckt s p q params: r=3 / R1 p q {r} / L1 p gnd 1u / .ends s'],
  ['.param x=2 / X1 in 0 s x={x*3} / .subckt s p q x=1 / R1 p q {x} / .ends'],
  ['.param x=2 / X1 in 0 s x=5 y={x} / .subckt s p q x=1 y=1 / R1 p q {y} / .ends'],
  ['.param x=2 / X1 in 0 s x=5 / .subckt s p q x=1 y={x*2} / R1 p q {y} / .ends'],
  ['.param x=2 / X1 in 0 s / .subckt s p q x={x*2} / R1 p q {x} / .ends'],
  ['.param x=2 / X1 in 0 s x=5 / .subckt s p q x=1 / X2 p q u / .ends / .subckt u p q / R1 p q {x} / .ends'],
  ['X1 in 0 s x=5 / .subckt s p q / .param x=1 y={x+1} / R1 p q {y} / .ends'],
  [
    'X1 in 0 s / .subckt u p q / R1 p q 1 / .ends / .subckt s p q / .subckt u p q / R1 p q 9 / .ends / X1 p q u / .ends',
  ],
  ['.global g / X1 in s / R9 g 0 4 / .subckt s p / R1 p g 3 / .ends'],
  ['X1 in 0 s m=2 / .subckt s p q / R1 p a 6 / C1 a q 1n / .ends'],
  ['X1 in 0 s m=2 / .subckt s p q / R1 p q 60 m=5 / .ends'],
  ['X1 in 0 s m=2 / .subckt s p q m=1 / R1 p q {6*m} / .ends'],
  ['.param m=3 / X1 in 0 s m=2 / .subckt s p q / R1 p q {60*m} / .ends'],
])('the subcircuits of %s have the Zin of ngspice', async (lines) => {
  await expectAsNgspice(lines);
});

test('subcircuits are flattened with readable names', async () => {
  const netlist = await expectAsNgspice(
    [
      'Xpair in chip coils k=0.2 / Xic chip 0 load',
      '.subckt coils a b k=0.1 unused={sin(1)} / K1 L1 L2 {k} / L1 a 0 580n / L2 s 0 4.4u / R2 s b 3 $ winding / .ends',
      '.subckt load a b / Xc a b cap c=31p / RL a b 10k / .ends / .subckt cap a b c=1p / C1 a b {c} / .ends',
    ].join(' / '),
  );
  expect(netlist).toContain('.param Xpair_k = 0.2\n.param Xic_Xc_c = 31p\n');
  expect(netlist).toContain(
    '.transponder chip 0\nL2_Xpair Xpair_s 0 4.4uH\nR2_Xpair Xpair_s chip 3 ; winding\nC1_Xic_Xc chip 0 {Xic_Xc_c}\nRL_Xic chip 0 10k\n',
  );
  expect(netlist).toContain('.coupling\nK1_Xpair L1_Xpair L2_Xpair {Xpair_k}\n');
});

test("in LTspice's deck, the values of an X line are the caller's", () => {
  const lines = '.param x=2 / X§U1 in 0 s x=5 y={x} / .subckt s p q / R1 p q {y} / .ends';
  expect(valueOf(convert(deckOf(lines)), 'r1_xu1')).toBe(2);
});

const nested = (depth: number, calls: string[]) =>
  Array.from({ length: depth }, (_, at) =>
    [
      `.subckt s${at} p`,
      ...(at < depth - 1 ? calls.map((x) => `${x} p s${at + 1}`) : ['R1 p 0 1']),
      '.ends',
    ].join(' / '),
  ).join(' / ');

test('subcircuits nest 20 deep', () => {
  expectNear(responseAt(convert(deckOf(`X1 in s0 / ${nested(20, ['X1'])}`)), 1e6).zin.re, 50 / 51, 1e-14);
});

test.each([
  [
    'X1 in s / .subckt s p / X1 p t / .ends / .subckt t p / X1 p s / .ends',
    'The subcircuit s contains itself: s → t → s',
    8,
  ],
  [`X1 in s0 / ${nested(21, ['X1'])}`, 'Subcircuits contain one another at most 20 deep', 62],
  ['X1 in s / .subckt s p q / .ends', 'X1 needs a node for each pin of s (p, q), and has 1', 3],
  ['X1 in s z=1 / .subckt s p / .ends', 'X1 sets z, which is no parameter of s', 3],
  ['X1 in s / X1 in s / .subckt s p / .ends', 'X1 is defined twice', 4],
  [
    'X1 in s / .subckt s p / D1 p 0 d / .ends',
    'In X1: D1 is a diode, and a netlist has only R, L, C and K',
    5,
  ],
  ['.subckt s p', '.subckt s has no .ends', 3],
  ['R9 in 0 3\0', 'This line has the control character U+0000: remove it', 3],
  ['.ends', '.ends ends no .subckt', 3],
  ['R9 in 0 3 thin', 'R9 has thin, which no .model defines', 3],
  [
    'R9 in 0 3 thin / .model thin r rsh=5',
    'The model thin of R9 has rsh=5, which a netlist cannot express',
    4,
  ],
  ['R9 in 0 3 tc=0,0,1', 'R9 has tc3=1, which a netlist cannot express', 3],
  ['R9 in 0 3 m=0', 'This gives no finite value', 3],
  ['.func sqrt(x) {x}', '.func may change the circuit, and a netlist has nothing like it', 3],
  [
    'V9 in a 0 / H9 a 0 V9 5 / R9 a 0 1',
    'H9 is a controlled source, and a netlist has only R, L, C and K',
    4,
  ],
])('refusal %#', (lines, refusal, line) => {
  expect(convertDeck(deckOf(lines))).toEqual({ refusal, line });
});

test.each([
  [20, 'Subcircuits expand to at most 20,000 lines, pins and parameters'],
  [11, 'A netlist has at most 1,000 elements, and this deck comes to more'],
])('subcircuits that double %d times are too large', (depth, refusal) => {
  expect(convertDeck(deckOf(`X1 in s0 / ${nested(depth, ['X1', 'X2'])}`))).toMatchObject({ refusal });
});

test.each([
  ['Version 4\nSHEET 1 880 680\n', 'This is a schematic of LTspice'],
  [plainNetlist(), 'This is a netlist already'],
  ['', 'There is no R, L or C in the circuit'],
])('what is no deck is named: %#', (text, refusal) => {
  expect(convertDeck(text)).toEqual({ refusal: expect.stringContaining(refusal), line: 0 });
});

test('a comment stays one line', () => {
  expect(convert(deckOf('* a\u2028R8 in 0 1\x0bR9 in 0 1'))).toContain('\n* a R8 in 0 1 R9 in 0 1\n');
});

test('a damaged deck is refused, or becomes a netlist without errors', () => {
  const deck = deckOf(
    '.step param x list 1 2 / X1 in 0 s r={x} m=2 / .subckt s p q r=1 / R1 p a {r} w tc=0.1,0 / L1 a q 1u Rser=1 / .ends' +
      ' / .model w r tnom=20 / V2 in b portnum 2 z0 50 / V3 b c 0 / H3 c 0 V3 1 / .control / option rshunt=1k / .endc',
  );
  convert(deck);
  let converted = 0;
  const damage = fc.tuple(fc.nat(deck.length), fc.nat(12), fc.constantFrom('', ...'{}()=\'" \n+,$.0x'));
  fc.assert(
    fc.property(damage, ([at, length, text]) => {
      const conversion = convertDeck(deck.slice(0, at) + text + deck.slice(at + length));
      converted += Number('netlist' in conversion);
      if ('netlist' in conversion) modelOf(conversion.netlist);
      expect('netlist' in conversion ? conversion.netlist : conversion.refusal).not.toMatch(/undefined|NaN/);
    }),
    { seed: 1356, numRuns: 600 },
  );
  expect(converted).toBeGreaterThan(50);
});
