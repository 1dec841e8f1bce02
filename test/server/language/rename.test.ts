import { expect, test } from 'vitest';
import { definitionAt, referencesAt } from '../../../server/language/symbols';
import { rename } from '../../../server/language/rename';
import { fixture } from './support';

function renamed(marked: string, name: string) {
  const { netlist, position, after } = fixture(marked);
  const result = rename(netlist, position, name);
  return 'refusal' in result ? result.refusal : after(result);
}

test.each([
  [
    'L|2 a 0 1u\nK1 L1 l2 {L2/L1} ; L2\n.fit L2\n.step L2 list {2*l2}',
    'Lc',
    'Lc a 0 1u\nK1 L1 Lc {Lc/L1} ; L2\n.fit Lc\n.step Lc list {2*Lc}',
  ],
  ['K1 L1 L2 0.1\nCc K|1 1p at=coils', 'Kx', 'Kx L1 L2 0.1\nCc Kx 1p at=coils'],
  ['Cc| K1 1p at=coils\n.step cc.at list coils', 'Cx', 'Cx K1 1p at=coils\n.step Cx.at list coils'],
  ['.reader |in 0\r\nR1 IN p 1\r\n.title in', 'port+', '.reader port+ 0\r\nR1 port+ p 1\r\n.title in'],
  ['L1 L|1 0 1u\nR1 L1 0 {L1}', 'x', 'L1 x 0 1u\nR1 x 0 {L1}'],
  ['.param |min = 1 b = {min(min, 2)}', 'least', '.param least = 1 b = {min(least, 2)}'],
  ['.param |k = 1\nR1 a b {4k + k}', 'q', '.param q = 1\nR1 a b {4k + q}'],
  ['.param |gap = 1\n.end\nR1 a b {gap}', 'd', '.param d = 1\n.end\nR1 a b {gap}'],
  ['R|l a b 1', 'RL', 'RL a b 1'],
  [
    '.param |g = 1\nR1 a b {2 * (g +\nR2 a b g\nR3 a b 2*g\nR4 {g}\n.ac lin {g}',
    'd',
    '.param d = 1\nR1 a b {2 * (d +\nR2 a b d\nR3 a b 2*d\nR4 {d}\n.ac lin {d}',
  ],
])('%j becomes %s', (marked, name, expected) => {
  expect(renamed(marked, name)).toBe(expected);
});

test.each([
  ['R1 a |0 1', 'x', '0 is ground, which keeps its name.'],
  ['R1 a |GND 1', 'x', 'GND is ground, which keeps its name.'],
  ['R1 |a b 1', 'Gnd', 'Gnd is ground: that would connect a to it.'],
  ['R1 |a b 1', 'B', 'b is already a node on line 1: that would connect the two.'],
  ['R1 |a b 1', 'x;y', 'A node name is one word without ; = { } " , ( ).'],
  ['R|1 a b 1', 'C1', 'R1 is a resistor, so its name must start with R.'],
  ['R|1 a b 1\n.param rx = 1', 'RX', 'rx is already a parameter on line 2.'],
  ['.param |a = 1', '2a', 'A name starts with a letter, followed by letters, digits and _.'],
  ['.param |a = 1', 'PI', 'PI is the constant π.'],
  ['R1 a b {|x}', 'y', 'There is no parameter or element x.'],
  ['R1 a b 1|0', 'y', 'Only a node, an element or a parameter can be renamed.'],
  [
    'R|1 a b 1\nR1 a b 2',
    'R2',
    'R1 is declared twice, so its uses could mean either: edit one of the two first.',
  ],
  ['.reader a 0\nR|1 a 0 1\nR2 a 0 {2R7}', 'R7', 'That name would break line 3. 2R7 could be a number'],
])('%j is refused %s', (marked, name, reason) => {
  expect(renamed(marked, name)).toContain(reason);
});

test('the definition may stand below its use, and a node is defined where it first appears', () => {
  const definition = (marked: string) => definitionAt(fixture(marked).netlist, fixture(marked).position);
  expect(definition('R1 a b {2*g|ap}\n.param x=1 GAP=2')).toEqual({ line: 1, start: 11, end: 14 });
  expect(definition('.reader in 0\nR1 in| p 1')).toEqual({ line: 0, start: 8, end: 10 });
  expect(definition('K1 L|9 L2 0.1')).toBeNull();
});

test('0 and gnd are one node', () => {
  const { netlist, position, textAt } = fixture('.reader in |0\nR1 in GND 0');
  expect(referencesAt(netlist, position).map(({ span }) => textAt(span))).toEqual(['0', 'GND']);
});
