import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileNetlist } from '../../../server/simulation/model';
import { slide } from '../../../server/simulation/slide';
import { applyFixes } from '../../../server/netlist/applyFixes';
import { adjustablesOf } from '../../../server/simulation/simulate';
import { stopsAround } from '../../../src/webview/preview/sliders/stops';

const TEXT = `.param gap = 10mm  level=-18dBm share = 50% none = 0
.reader in 0
R1 in p 0
L1 p 0 {580n}
C1 in 0 0
.transponder chip 0
L2 s 0 4.4e-6
R2 s chip {3}    ; winding
C2 chip 0 31.3pF ; tuning
RL chip 0 4k7
Rp chip 0 1Meg
.coupling
K1 L1 L2 {-0.1}
Cc K1 {plate_c(180mm2, gap) * share * 2} at=coils
.drive power {level}`;
const { model } = compileNetlist(TEXT);
const grid = { scale: 'lin', points: 3, from: 10e6, to: 18e6 } as const;

function slid(name: string, value: number, from = model!) {
  const answer = slide(from, { name, value, grid });
  if ('errors' in answer) throw new Error(answer.errors[0].message);
  return answer.report;
}

test.each([
  ['C2', 25e-12, 'C2 chip 0 25pF ; tuning'],
  ['R2', 2.75, 'R2 s chip {2.75} ; winding'],
  ['RL', 5100, 'RL chip 0 5.1k'],
  ['L1', 1.2e-6, 'L1 p 0 {1200n}'],
  ['L2', 5e-6, 'L2 s 0 5e-6'],
  ['K1', -0.25, 'K1 L1 L2 {-0.25}'],
  ['C1', 2.2e-12, 'C1 in 0 2.2pF'],
  ['gap', 0.0025, '.param gap = 2.5mm  level=-18dBm share = 50% none = 0'],
  ['share', 0.755, '.param gap = 10mm  level=-18dBm share = 75.5% none = 0'],
])('%s = %d is written in the style that it had', (name, value, line) => {
  expect(applyFixes(TEXT, [slid(name, value).edit]).split('\n')).toContain(line);
});

test('the text that a slider writes has the values that it showed', () => {
  const sliders = adjustablesOf(model!).filter(({ follows }) => !follows);
  fc.assert(
    fc.property(fc.constantFrom(...sliders), fc.nat(), (adjustable, index) => {
      const stops = stopsAround(adjustable);
      const { edit, simulation } = slid(adjustable.name, stops[index % stops.length]);
      expect(adjustablesOf(compileNetlist(applyFixes(TEXT, [edit])).model!)).toEqual(simulation.adjustables);
    }),
    { seed: 6, numRuns: 150 },
  );
});

test('the readings follow the value, on the grid that is given', () => {
  const card = compileNetlist('.transponder a 0\nL2 a 0 4.4uH\nC2 a 0 31.3pF\nRL a 0 10k').model!;
  const { results, traces } = slid('c2', 25e-12, card).simulation;
  expect(results.definition!.f0! * 2 * Math.PI * Math.sqrt(4.4e-6 * 25e-12)).toBeCloseTo(1, 8);
  expect(traces.f).toEqual([10e6, 14e6, 18e6]);
});

test('an expression names what it uses, and is not overwritten', () => {
  expect(adjustablesOf(model!).find(({ name }) => name === 'Cc')?.follows).toEqual(['gap', 'share']);
  expect(() => slid('Cc', 1e-12)).toThrow('Cc is not written as a number, so a slider cannot set it');
});

test('a value that the circuit cannot have is refused', () => {
  expect(() => slid('share', -1)).toThrow(/^Cc is .*: it must be zero or more$/);
});
