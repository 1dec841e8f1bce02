import { expect, test } from 'vitest';
import { compileNetlist } from '../../../server/simulation/model';
import { checkDiagnostics } from '../../support/checkDiagnostics';
import { expectNear, readingsOf, responseAt } from '../../support/circuits';

const check = (fixture: string) => checkDiagnostics(fixture, (text) => compileNetlist(text).diagnostics);

function expectSameCircuit(placed: string, byNodes: string) {
  for (const f of [11e6, 13e6]) {
    const [actual, truth] = [placed, byNodes].map((netlist) => responseAt(netlist, f));
    for (const key of ['zin', 'zprime', 'u2'] as const) expectNear(actual[key], truth[key], 1e-11);
  }
}

const READERS = {
  hot: '.reader in 0\nR1 in p 0.5\nL1 p 0 580n',
  cold: '.reader in 0\nL1 in p 580n\nR1 p 0 0.5',
};
const cardOn = (ret: string, resistor: 'hot' | 'cold') =>
  `.transponder chip ${ret}\nC2 chip ${ret} 31.3p\nRL chip ${ret} 10k\n` +
  (resistor === 'hot' ? `L2 s ${ret} 4.4u\nR2 s chip 3` : `L2 chip s 4.4u\nR2 s ${ret} 3`);

test.each([
  ['hot', 'coils', '0', 'Ca p s 9p'],
  ['hot', 'terminals', '0', 'Ca in chip 9p'],
  ['hot', 'split_coils', 'ret', 'Ca p s 4.5p\nCb 0 ret 4.5p'],
  ['hot', 'split_terminals', 'ret', 'Ca in chip 4.5p\nCb 0 ret 4.5p'],
  ['cold', 'coils', '0', 'Ca in chip 9p'],
  ['cold', 'split_coils', 'ret', 'Ca in chip 4.5p\nCb p s 4.5p'],
  ['cold', 'split_terminals', 'ret', 'Ca in chip 4.5p\nCb 0 ret 4.5p'],
] as const)(
  'resistors at the %s ends, at=%s: as by nodes, wherever the return is written',
  (end, place, ret, lines) => {
    const byNodes = `${READERS[end]}\n${cardOn(ret, end)}\n.coupling\nK1 L1 L2 0.7\n${lines}`;
    for (const written of ['0', 'ret']) {
      for (const coils of ['L1 L2', 'L2 L1']) {
        expectSameCircuit(
          `${READERS[end]}\n${cardOn(written, end)}\n.coupling\nK1 ${coils} 0.7\nCc K1 9p at=${place}`,
          byNodes,
        );
      }
    }
  },
);

test('the hot end does not depend on where the dot is', () => {
  const netlist = (coil: string, k: number) =>
    `${READERS.hot}\n${cardOn('0', 'hot').replace('L2 s 0', coil)}\n.coupling\nK1 L1 L2 ${k}\nCc K1 9p at=coils`;
  expectSameCircuit(netlist('L2 0 s', 0.7), netlist('L2 s 0', -0.7));
});

test('a capacitance between two cards', () => {
  const netlist = (ret: string, lines: string) =>
    `${READERS.hot}\n${cardOn('0', 'hot')}\n.transponder b ${ret}\nL3 b ${ret} 4u\nC3 b ${ret} 30p\nR3 b ${ret} 8k\n` +
    `.coupling\nK1 L1 L2 0.2\nK2 L1 L3 0.2\nK3 L2 L3 0.8\n${lines}`;
  expectSameCircuit(netlist('0', 'Cc K3 6p at=split_coils'), netlist('ret', 'Ca s b 3p\nCb 0 ret 3p'));
  expectSameCircuit(netlist('ret', 'Cc K3 6p at=terminals'), netlist('0', 'Ca chip b 6p'));
});

test('halving the winding resistors onto both ends matters at the coils, and not at the terminals', () => {
  const halved = (capacitor: string) =>
    '.reader in 0\nR1 in p 0.25\nL1 p q 580n\nRq q 0 0.25\n.transponder chip 0\nR2 chip s 1.5\nL2 s t 4.4u\n' +
    `Rt t 0 1.5\nC2 chip 0 31.3p\nRL chip 0 10k\n.coupling\nK1 L1 L2 0.72\n${capacitor}`;
  expect(readingsOf(halved('Cc in chip 9.5p')).definition.q).toBeCloseTo(22.637, 4);
  expect(readingsOf(halved('Cc p s 9.5p')).definition.q).toBeCloseTo(23.505, 3);
});

test('a coil with no end at the return node', () => {
  check(`
    .reader in 0
    L1 in p 580n
    C1 p 0 200p
    .transponder chip 0
    L2 chip 0 4.4u
    C2 chip 0 31p
    .coupling
    K1 L1 L2 0.5
    Cc K1 2p at=coils
    *           ^^^^^ unplaceable-capacitance: L1 needs exactly one end at its section's return node 0: write the capacitor by its nodes instead, as in "Cc node1 node2 value"
  `);
});

test('a coil between two resistors', () => {
  check(`
    .reader in 0
    L1 in 0 580n
    .transponder chip 0
    Ra chip a 1.5
    L2 a b 4.4u
    Rb b 0 1.5
    C2 chip 0 31p
    .coupling
    K1 L1 L2 0.5
    Cc K1 2p at=coils
    *           ^^^^^ unplaceable-capacitance: L2 has more than one resistor in series (Ra, Rb), so its terminals are not clear: write the capacitor by its nodes instead, as in "Cc node1 node2 value"
  `);
});

test('placements that both tie and lift one card', () => {
  check(`
    .reader in 0
    L1 in 0 580n
    .transponder chip 0
    L2 chip 0 4.4u
    C2 chip 0 31p
    .coupling
    K1 L1 L2 0.5
    Ca K1 2p at=coils
    Cb K1 2p at=split_coils
    *           ^^^^^^^^^^^ unplaceable-capacitance: at=split_coils lets the card float, but another placement ties its return node: write the capacitor by its nodes instead, as in "Cb node1 node2 value"
  `);
});

test('a K within one object', () => {
  check(`
    .reader in 0
    L1 in a 580n
    L2 a 0 580n
    K1 L1 L2 0.5
    .coupling
    Cc K1 2p at=coils
    *           ^^^^^ unplaceable-capacitance: K1 does not couple a reader and a card, or two cards: write the capacitor by its nodes instead, as in "Cc node1 node2 value"
  `);
});
