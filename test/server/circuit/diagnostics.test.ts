import { test } from 'vitest';
import { compileNetlist } from '../../../server/simulation/model';
import { checkDiagnostics } from '../../support/checkDiagnostics';

const check = (fixture: string) => checkDiagnostics(fixture, (text) => compileNetlist(text).diagnostics);

test('a mistyped node dangles', () => {
  check(`
    .transponder chip 0
    L2 chip 0 4.4u
    C2 chp 0 31.3p
    *  ^^^ warning dangling-node: Only C2 touches node chp, so no current flows through it: check the node's name, or connect another element
  `);
});

test('an element with both ends on one node', () => {
  check(`
    .transponder chip 0
    L2 chip 0 4.4u
    C2 0 gnd 31.3p
    *    ^^^ warning shorted-element: Both ends of C2 are on node 0, so it is shorted: name two different nodes
  `);
});

test('a node that reader and card share by accident', () => {
  check(`
    .reader in 0
    R1 in p 0.5
    L1 p 0 580n
    .transponder chip 0
    L2 p 0 4.4u
    *  ^ warning shared-node: Node p is also in the .reader of line 1, which wires the two together: give it a name of its own, unless you mean that
    R2 p chip 3
    C2 chip 0 31.3p
  `);
});

test('a port shorted by zero values', () => {
  check(`
    .reader in 0
    *       ^^^^ shorted-port: in and 0 are shorted by R1 and L1: give one of them a value above 0, or remove it
    R1 in p 0
    L1 p 0 0
  `);
});

test('a chip shorted from .coupling', () => {
  check(`
    .transponder chip 0
    *            ^^^^^^ shorted-port: chip and 0 are shorted by Rx: give it a value above 0, or remove it
    L2 chip 0 4.4u
    .coupling
    Rx chip 0 0
  `);
});

test('a port on one node', () => {
  check(`
    .reader 0 gnd
    *       ^^^^^ shorted-port: 0 and gnd are one node: name two different nodes
    R1 a 0 1
    L1 a 0 1u
  `);
});

test('a port node that no element touches', () => {
  check(`
    .reader out 0
    *       ^^^ open-port: No element of this .reader touches node out: name a node that its elements use, or connect one here
    R1 in 0 1
    L1 in 0 1u
  `);
});

test('a port with no path across it', () => {
  check(`
    .reader in 0
    *       ^^^^ open-port: No path in this .reader leads from in to 0: check the node names of its elements
    R1 in p 1
    C1 p 0 0
  `);
});

test('two strong couplings with the third missing', () => {
  const message =
    'No real coils can be coupled as K12 and K13 say, since the missing k of L2 and L3 counts as 0: add that K line, or lower these';
  const coils = (third: string, mark: string) => `
    .reader a 0
    L1 a 0 1u
    L2 b 0 1u
    R2 b 0 1
    L3 c 0 1u
    R3 c 0 1
    K12 L1 L2 0.9
    ${mark}
    K13 L1 L3 0.9
    ${mark}
    ${third}
  `;
  check(coils('', `*         ^^^ impossible-coupling: ${message}`));
  check(coils('K23 L2 L3 0.62', ''));
});

test('three full couplings whose signs do not agree', () => {
  const mark =
    '*         ^^ impossible-coupling: No real coils can be coupled as K12, K13 and K23 say: check their signs, or lower them';
  check(`
    .reader a 0
    L1 a b 1u
    L2 b c 1u
    L3 c 0 1u
    K12 L1 L2 -1
    ${mark}
    K13 L1 L3 -1
    ${mark}
    K23 L2 L3 -1
    ${mark}
  `);
});

const ADD_K = 'add "K1 L1 L2 0.1" under .coupling';

test.each([
  ['0', '', ADD_K],
  ['0', 'K1 L1 L2 0', 'its K needs a k other than 0, and both coils a closed loop'],
  ['ret', 'Cc in chip 1p', ADD_K],
  ['0', 'Cc in chip 1p', null],
  ['ret', 'Ca in chip 1p\nCb 0 ret 1p', null],
])('a card on node %s with "%s"', (ret, coupling, remedy) => {
  check(`
    .reader in 0
    L1 in 0 580n
    .transponder chip ${ret}
    ${remedy ? `*^^^^^^^^^^^ warning uncoupled-card: Nothing couples this card to the analyser: ${remedy}` : ''}
    L2 chip ${ret} 4.4u
    C2 chip ${ret} 31.3p
    .coupling
    ${coupling}
  `);
});
