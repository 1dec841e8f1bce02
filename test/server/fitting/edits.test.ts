import { expect, test } from 'vitest';
import { applyFixes } from '../../../server/netlist/applyFixes';
import { cardOnReader, linearGrid } from '../../support/sweeps';
import { distanceOf, fitted, measured, netlistOf } from './support';

test('comments keep their column, a formula goes into a comment, and a second fit changes nothing', () => {
  const netlist = (card: string[]) =>
    ['.reader in 0', 'R1 in p 0.5', 'L1 p 0 580nH', '.transponder chip 0', 'L2 s 0 4.4uH', ...card]
      .concat('.measured "card.csv"', '.fit c2 load winding K1')
      .join('\r\n');
  const text = netlist([
    '.param load = 5k  winding={10}   ; both',
    'R2 s chip {winding}',
    'C2 chip 0 100pF                  ; chip',
    'RL chip 0 {load}',
    '.coupling',
    'K1 L1 L2 {1 / 4}',
  ]);
  const measurement = measured({}, { noise: 0 });
  const report = fitted(text, measurement);
  const written = applyFixes(text, report.edits);
  expect(written).toBe(
    netlist([
      '.param load = 10k  winding={3}   ; both',
      'R2 s chip {winding}',
      'C2 chip 0 31.3pF                 ; chip',
      'RL chip 0 {load}',
      '.coupling',
      'K1 L1 L2 0.1 ; K1 was {1 / 4}',
    ]),
  );
  expect(report.notices).toEqual([expect.stringMatching(/^K1 is written as a formula/)]);
  expect(fitted(written, measurement).edits).toEqual([]);
});

test('correlated values get the digits that keep a sharp peak in its place', () => {
  const parts = { rl: 500e3, r2: 0.1, k: 0.02 };
  const conditions = { f: linearGrid(13.5e6, 13.62e6, 401), setup: 'alone' as const, noise: 0.001 };
  const measurement = measured(parts, conditions);
  const text = netlistOf({ ...parts, ...{ c2: 20e-12, k: 0.05 } }, 'C2 RL K1 L1 R1');
  const written = applyFixes(text, fitted(text, measurement).edits);
  expect(distanceOf(written, cardOnReader(parts), measurement)).toBeLessThan(0.001);
});
