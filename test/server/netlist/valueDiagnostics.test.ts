import { expect, test } from 'vitest';
import { checkNetlist } from '../../../server/netlist/checkNetlist';
import { accepted, applyFix, CARD, checkAfterCard } from './fixtures';

test('units that do not suit their place', () => {
  checkAfterCard(`
    L3 a b 4.4pF
    *      ^^^^^ wrong-unit: L3 is an inductor: write its value in H, not F
    L4 a b {4.4pF}
    *      ^^^^^^^ wrong-unit: L4 is an inductor: write its value in H, not F
    L5 a b 1F
    *      ^^ wrong-unit: L5 is an inductor: write its value in H, not F
    L6 a b {1uH + 1pF}
    *       ^^^^^^^^^ wrong-unit: This mixes H and F: give all terms the same unit
    R3 a b {gap}
    *      ^^^^^ wrong-unit: R3 is a resistor: write its value in Ω, not mm
    R4 a b {L2 / C2}
    *      ^^^^^^^^^ wrong-unit: R4 is a resistor: write its value in Ω, not Ω^2
    R5 a b 5%
    *      ^^ wrong-unit: R5 is a resistor: write its value in Ω, not as a ratio
    K2 L1 L3 5kHz
    *        ^^^^ wrong-unit: K2 is a coupling factor: write its value as a plain number, not in Hz
    K3 L2 L3 {coil_k(29mm, 36mm, 1pF)}
    *                            ^^^ wrong-unit: This is gap of coil_k: write its value in mm, not F
    .ac lin 11 1MHz 2uH
    *               ^^^ wrong-unit: This is a frequency: write its value in Hz, not H
    .drive power -18
    *            ^^^ wrong-unit: A power level needs its unit: write it in dBm
    .step gap list 1mm 1pF
    *                  ^^^ wrong-unit: This steps gap: write its value in mm, not F
  `);
});

test('a bare factor could hide a unit, so a mismatch is only doubtful', () => {
  checkAfterCard(`
    L3 a b {2 * C2}
    *      ^^^^^^^^ warning doubtful-unit: L3 is an inductor, but this comes out in F: check the formula, or give its numbers their units
    L4 a b {L2 + 2 * C2}
    *       ^^^^^^^^^^^ warning doubtful-unit: This mixes H and F: check the formula, or give its numbers their units
  `);
});

test('sound formulas raise no doubt', () => {
  checkAfterCard(`
    .param f=13.56MHz q=20 bare=13.56e6
    C3 a b {1 / ((2 * pi * f)^2 * L2)}
    C4 a b {1 / ((2 * pi * bare)^2 * L2)}
    C5 a b {1 / ((2 * pi * 13.56 * 10^6)^2 * L2)}
    C6 a b {8.854e-12 * 180mm2 / gap}
    C7 a b {C2 * (1 + 5%) + 1p}
    R3 a b {q * sqrt(L2 / C2)}
    R4 a b {1 / (1 / R1 + 1 / R2)}
    R5 a b {max(R1, 2) * ln(gap / 1mm)}
    L3 a b {K1 * (L1 * L2)^(1/2)}
  `);
});

test('ambiguous values are reported where they are written', () => {
  checkAfterCard(`
    R3 a b 1M
    *      ^^ ambiguous-value: 1M could be mega or milli: write 1Meg for mega or 1m for milli
    L3 a b 10MH
    *      ^^^^ ambiguous-value: 10MH could be mega or milli: write 10MegH for mega or 10mH for milli
    C3 a b 1F
    *      ^^ ambiguous-value: 1F could be femtofarads or farads: write 1fF for femtofarads or 1e0F for farads
    .param f = 13.56mhz
    *          ^^^^^^^^ ambiguous-value: 13.56mhz could be mega or milli: write 13.56MHz for mega or 0.01356Hz for milli
    .param c = 2F
    *          ^^ ambiguous-value: 2F could be femtofarads or farads: write 2fF for femtofarads or 2e0F for farads
    C4 a b {c + resonant_c(L2, f)}
    R4 a b {2R1}
    *       ^^^ ambiguous-value: 2R1 could be a number or a multiple of R1: write 2.1Ohm for the number or (2*R1) for the multiple
    R5 a b 2R1
    C5 a b {plate_c(180mm^2, gap)}
    *               ^^^^^^^ ambiguous-value: 180mm^2 could square the unit or the whole length: write 180mm2 for the unit or (180mm)^2 for the whole length
  `);
});

test('milli that may not be meant', () => {
  checkAfterCard(`
    R3 a b 5mohm
    *      ^^^^^ warning ambiguous-value: 5mohm is read as milli: write 5MOhm for mega or 5mOhm for milli
    R4 a b 5m
    .param far = 1m
    *            ^^ warning ambiguous-value: 1m is read as milli, so as a length it is 1mm: write 1mm for millimetres or 1000mm for metres
    C3 a b {plate_c(1cm2, far) + plate_c(1cm2, 2 * far)}
  `);
});

test('values out of range, each reported only where it arises', () => {
  checkAfterCard(`
    R3 a b -5
    *      ^^ out-of-range: R3 is −5 Ω: it must be zero or more
    R4 a b {R3}
    L3 a b 0
    K2 L1 L3 1.00001
    *        ^^^^^^^ out-of-range: K2 is 1.00001: a coupling factor lies between −1 and 1
    K3 L2 L3 -1
    C3 a b {plate_c(1cm2, 0mm)}
    *                     ^^^ out-of-range: gap of plate_c is 0 mm: it must be above zero
    .param x = {1 / (2 - 2)}
    *               ^^^^^^^ not-finite: This divisor is zero
    .param y = {x^0 + (-8)^0.5}
    *                 ^^^^^^^^ not-finite: This has no real value
    .param z = 1e999
    *          ^^^^^ not-finite: This is too large to compute with
    .ac lin 80.5 0Hz 1MHz
    *       ^^^^ out-of-range: The number of points is 80.5: write a whole number, 2 or more
    *            ^^^ out-of-range: The first frequency is 0 Hz: it must be above zero
    .drive voltage 1V rs=-1
    *                    ^^ out-of-range: rs is −1 Ω: it must be zero or more
    .limit q 30 10
    *        ^^^^^ out-of-range: This range runs from 30 to 10: the second value must be the higher one
    .step R2 log 5 0 6
    *              ^^^ out-of-range: A log step cannot reach or cross zero: change the range, or use lin
    .step R1 lin 5 2 2
    *              ^^^ out-of-range: This range starts where it ends: write two different values
    .step C2 list 1p -1p
    *                ^^^ out-of-range: C2 is −1 pF: it must be zero or more
  `);
});

test('absurd sizes', () => {
  checkAfterCard(`
    .ac lin 1e12 1MHz 2MHz
    *       ^^^^ too-large: This grid has 1,000,000,000,000 points: use at most 1,000,000
    .step R1 lin 1000 0 1
    .step R2 lin 100 0 1
    .step L1 lin 2 1u 3u
    *            ^ too-large: With this step the study has 200,000 runs: use at most 100,000
    .step L2 list 1u
    *^^^^^^^^^^^^^^^ too-large: A study has at most 3 .step lines: remove one
  `);
});

test.each([
  ['1k 10k 1k', 10],
  ['500 10k 500', 20],
  ['2 6 0.5', 9],
])("SPICE's start, stop and increment: %s", (range, count) => {
  const text = `${CARD}.step R2 lin ${range}`;
  const { diagnostics } = checkNetlist(text);
  expect(diagnostics).toMatchObject([{ code: 'ambiguous-value', severity: 'warning' }]);
  expect(accepted(applyFix(text, diagnostics[0].fixes![0])).design.steps[0].values).toHaveLength(count);
});

test.each(['lin 1k 500 10k', 'lin 10 10k 1k', 'log 60 10k 500', 'lin 7 6 0'])(
  '%s is a count and a range',
  (range) => {
    accepted(`${CARD}.step R2 ${range}`);
  },
);

test('a bare length beside one with a unit', () => {
  checkAfterCard(`
    .param r=29 a={coil_k(r, 0.036, 10mm)} b={coil_k(29, 36, 10)} c={2 * gap}
    *        ^^ warning ambiguous-value: 29 has no unit, so it is read as metres: write 29mm for millimetres or 29000mm for metres
    .param d={gap + 2}
    *               ^ warning ambiguous-value: 2 has no unit, so it is read as metres: write 2mm for millimetres or 2000mm for metres
    C3 a b {plate_c(180, gap, 3)}
    *               ^^^ warning ambiguous-value: 180 has no unit, so it is read as square metres: write 180mm2 for square millimetres or 180000000mm2 for square metres
    .step gap list 0.001 5
    *                    ^ warning ambiguous-value: 5 has no unit, so it is read as metres: write 5mm for millimetres or 5000mm for metres
  `);
});

test('noise from a parameter without a unit', () => {
  checkAfterCard(`
    .param n = 0.01
    .trials 10 noise={n}
    *                ^^^ warning ambiguous-value: This noise has no unit, so it is read in Ω: give it the unit Ohm, or write a share as in noise=1%
  `);
});
