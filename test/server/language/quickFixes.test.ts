import { expect, test } from 'vitest';
import { UNWATCHED } from '../../../server/simulation/progress';
import { checkPhysics } from '../../../server/simulation/study/checkPhysics';
import { diagnosticFixes, simulatedFixes } from '../../../server/language/quickFixes';
import { tuningAt } from '../../../server/language/tuning';
import { expectNear, modelOf, NOMINAL, plainNetlist, readingsOf } from '../../support/circuits';
import { fixture } from './support';

const withC2 = (value: string, more = '') => plainNetlist({}, more).replace('3.13e-11', `|${value}`);

/** Each fix at the cursor: its title, and the text and the cursor's line after it. */
function fixesAt(marked: string) {
  const { netlist, position, after } = fixture(marked);
  const lines = { first: position.line, last: position.line };
  return [...diagnosticFixes(netlist, lines), ...simulatedFixes(netlist, lines, UNWATCHED)].map(
    ({ title, edits }) => {
      const text = after(edits);
      return { title, text, line: text.split('\n')[position.line] };
    },
  );
}

test.each([
  ['R9 in chip |1M', ['R9 in chip 1Meg', 'R9 in chip 1m']],
  ['.param load=1k\nR9 in chip {|laod}', ['R9 in chip {load}']],
  [
    '|Cc K1 2pF ; gap',
    ['coils', 'terminals', 'split_coils', 'split_terminals'].map((at) => `Cc K1 2pF at=${at} ; gap`),
  ],
  ['R9 in chip 1M\n|.title fine', []],
  ['|.ac lin 801 10MHz 18MHz', []],
])('%s', (line, expected) => {
  expect(fixesAt(plainNetlist({}, line)).map((fix) => fix.line)).toEqual(expected);
});

test('an .ac range that misses the peak', () => {
  const [fix] = fixesAt(plainNetlist({}, '|.ac log 201 1MHz {2*1MHz} ; low'));
  expect(fix).toMatchObject({
    title: 'Sweep from 11.4MHz to 16.1MHz',
    line: '.ac log 201 11.4MHz 16.1MHz ; low',
  });
  expect(checkPhysics(modelOf(fix.text), UNWATCHED).map(({ code }) => code)).not.toContain(
    'ac-misses-resonance',
  );
});

test('tuning gives the closed form, in the notation of the line', () => {
  const { L2, R2, RL } = NOMINAL;
  const picofarads = (f0: number) =>
    Number(((1e12 * (1 + R2 / RL)) / ((2 * Math.PI * f0) ** 2 * L2)).toPrecision(6));
  const [carrier, middle] = fixesAt(withC2('47p ; trim', '.limit f0 14MHz 15MHz'));
  expect(carrier.title).toBe(`Tune C2 to ${picofarads(13.56e6)}p, so that f0 is 13.56 MHz`);
  expect(middle.title).toContain('so that f0 is 14.5 MHz, the middle of its .limit');
  expect(middle.line).toBe(`C2 chip 0 ${picofarads(14.5e6)}p ; trim`);
  expect(fixesAt(carrier.text.replace('C2', '|C2')).map(({ title }) => title)).toEqual([middle.title]);
});

test.each([
  ['a coupling capacitance', withC2('47pF', 'Cc K1 2pF at=coils')],
  ['a capacitor of 0 F', withC2('0')],
  ['a value that is far off', withC2('47nF')],
  ['a trimmer', plainNetlist({ C2: 30e-12 }).replace('RL', '|Ct chip 0 10pF\nRL')],
  ['a series capacitor', plainNetlist({ C2: 90e-12 }).replace('R2 s chip', '|Cs s t 1nF\nR2 t chip')],
])('tuning solves the full circuit: %s', (_, text) => {
  expectNear(readingsOf(fixesAt(text)[0].text).definition.f0, 13.56e6, 3e-6);
});

test('a jump of the peak is no solution', () => {
  // Near 13 MHz this capacitance cancels the magnetic coupling, so U2 has a notch there.
  const text = withC2('47pF', 'Cc K1 9.5pF at=coils');
  expect(fixesAt(text)).toMatchObject([
    {
      title: 'No value of C2 gives f0 = 13.56 MHz: the peak jumps past it, or vanishes there',
      text: text.replace('|', ''),
    },
  ]);
});

test('a formula stays in the comment', () => {
  expect(fixesAt(withC2('{2*20pF}'))[0].line).toMatch(/^C2 chip 0 31\.3\d+pF ; C2 was \{2\*20pF\}$/);
});

test('tuning keeps braces, and a comment in its column', () => {
  const [{ line }] = fixesAt(withC2('{47pF}        ; chip'));
  expect(line).toMatch(/^C2 chip 0 \{31\.3\d+pF\} +; chip$/);
  expect(line.indexOf(';')).toBe('C2 chip 0 {47pF}        '.length);
});

test.each([
  ['4.4uH', 50e-12, 14.2e6],
  ['0', 50e-12, 14.2e6],
  ['4.4uH', 330e-12, 125e3],
])('a coil of %s is tuned to the closed form, with %d F at %d Hz', (written, C2, f0) => {
  const [R2, RL] = [3, 100e3];
  const { netlist, position, after } = fixture(
    `.reader in 0\nL1 in 0 580nH\n.transponder chip 0\n|L2 s 0 ${written}\nR2 s chip ${R2}\n` +
      `C2 chip 0 ${C2}\nRL chip 0 ${RL}\n.coupling\nK1 L1 L2 0.1`,
  );
  const tuning = tuningAt(netlist, { line: position.line, f0 }, UNWATCHED);
  if ('problem' in tuning) throw new Error(tuning.problem);
  // |U2| is greatest where ω²·L2·C2 = 1 + R2/RL.
  const L2 = (1 + R2 / RL) / ((2 * Math.PI * f0) ** 2 * C2);
  expectNear(modelOf(after(tuning.edits)).values.numbers.get('l2')!, L2, 5e-6);
});

test("a card's coil has the quick fixes, and the reader's has none", () => {
  const text = plainNetlist({ C2: 50e-12 }, 'Cc K1 2pF at=coils\n.limit f0 14MHz 14.4MHz');
  const [, middle] = fixesAt(text.replace(/^L2/m, '|L2'));
  expect(middle.title).toMatch(/^Tune L2 to .*, so that f0 is 14.2 MHz, the middle of its .limit$/);
  expectNear(readingsOf(middle.text).definition.f0, 14.2e6, 3e-6);
  expect(fixesAt(text.replace(/^L1/m, '|L1'))).toEqual([]);
});

test('a frequency that no value reaches', () => {
  const { netlist, position } = fixture(plainNetlist().replace('RL', '|Ct chip 0 10pF\nRL'));
  expect(tuningAt(netlist, { line: position.line, f0: 15e6 }, UNWATCHED)).toEqual({
    problem: 'No value of Ct gives f0 = 15 MHz: the highest that was found is 13.564 MHz',
  });
  expect(tuningAt(netlist, { line: 0, f0: 15e6 }, UNWATCHED)).toEqual({
    problem: "Put the cursor on the line of a capacitor or of a card's coil",
  });
});
