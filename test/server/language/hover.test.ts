import fc from 'fast-check';
import { expect, test } from 'vitest';
import { influenceOf } from '../../../server/simulation/insight/influence';
import { UNWATCHED } from '../../../server/simulation/progress';
import { codeLensesOf } from '../../../server/language/codeLenses';
import { hoverAt } from '../../../server/language/hover';
import { inlayHintsOf } from '../../../server/language/inlayHints';
import { expectNear, modelOf, NOMINAL, plainNetlist } from '../../support/circuits';
import { dedent, fixture } from './support';

const CARD = plainNetlist();
const SECOND =
  '.transponder c3 0 name="*top* [x](y)"\nL3 t 0 4u\nR3 t c3 2\nC3 c3 0 100p\n.coupling\nK2 L1 L3 0.1';

function hover(marked: string) {
  const { netlist, position } = fixture(marked);
  return hoverAt(netlist, position)?.markdown;
}

const lenses = (text: string) => codeLensesOf(fixture(text).netlist, UNWATCHED).map(({ title }) => title);

test('sensitivities and loss shares agree with the closed form', () => {
  const { L2, R2, C2, RL } = NOMINAL;
  // U2 goes as s / (a·s² + b·s + c), whose peak is at ω² = c/a with Q = √(ac)/b.
  const [a, b, c] = [L2 * C2, L2 / RL + R2 * C2, 1 + R2 / RL];
  const slopes = (da: number, db: number, dc: number) => [(dc - da) / 2, (da + dc) / 2 - db];
  const truths = {
    l2: slopes(1, L2 / RL / b, 0),
    c2: slopes(1, (R2 * C2) / b, 0),
    r2: slopes(0, (R2 * C2) / b, R2 / RL / c),
    rl: slopes(0, -L2 / RL / b, -R2 / RL / c),
    k1: [0, 0],
  };
  for (const [key, [f0, q]] of Object.entries(truths)) {
    const { sensitivity } = influenceOf(modelOf(CARD), key)!;
    expect(sensitivity.f0).toBeCloseTo(f0, 6);
    expect(sensitivity.q).toBeCloseTo(q, 6);
  }
  const winding = R2 * (1 / RL ** 2 + (c / a) * C2 ** 2);
  expectNear(influenceOf(modelOf(CARD), 'r2')!.lossShare, winding / (winding + 1 / RL), 1e-9);
  expect(influenceOf(modelOf(CARD), 'r1')!.lossShare).toBeNull();
  expect(influenceOf(modelOf(plainNetlist({ k: 1 })), 'k1')!.sensitivity.f0).toBeCloseTo(0, 4);
});

test('elements, by their name or their value', () => {
  expect(hover(CARD.replace('C2', 'C|2'))).toMatchInlineSnapshot(`
    "**C2** = 31.3 pF, a capacitor

    - X = −374.9 Ω at f0 = 13.564 MHz
    - A rise of C2 by 1 % moves f0 by −0.50 % and Q by +0.32 %"
  `);
  expect(hover(CARD.replace('10000', '10|k'))).toMatchInlineSnapshot(`
    "**RL** = 10 kΩ, a resistor

    - 82.4 % of the card's losses at f0
    - A rise of RL by 1 % moves f0 by 0 % and Q by +0.82 %"
  `);
  expect(hover(CARD.replace('K1', '|K1'))).toContain('- M = 159.7 nH');
  expect(hover(CARD.replace('L1 L2', 'L1 L|2'))).toContain('- X = 375 Ω at f0 = 13.564 MHz');
  expect(hover(plainNetlist({ R2: 0 }).replace('R2', '|R2'))).toBe(
    "**R2** = 0 Ω, a resistor\n\n- 0 % of the card's losses at f0",
  );
});

test('a parameter, with what follows it', () => {
  const text = `${CARD.replace('3.13e-11', '{resonant_c(L2, f)}')}\n.param |f = 13.56MHz`;
  expect(hover(text)).toContain(
    '**f** = 13.56 MHz, a parameter\n\n- A rise of f by 1 %, with C2 following, moves f0 by +1.00 %',
  );
});

test.each([
  ['.a|c lin 9 1MHz 20MHz', '`.ac lin|log|dec POINTS FROM TO`'],
  ['.ac d|ec 9 1MHz 20MHz', 'for each decade'],
  ['.ac dec 9 1MHz 2|0Meg', '20 MHz'],
  ['Cc K1 1pF at=split|_coils', 'The card floats'],
  ['Cc K1 1pF a|t=', 'there is no default'],
  ['.param x = {2 * sq|rt(', 'The square root'],
  ['.step RL list 1k\nC9 in ch|ip 1p', 'Node **chip**, at R2, C2, RL, C9'],
])('%s', (line, expected) => {
  expect(hover(`${CARD}\n${line}`)).toContain(expected);
});

test('a broken netlist gives the values that are sound, and no others', () => {
  const broken = `${CARD}\nL9 in x 4.4pF\n.param twice={2*L9}`;
  expect(hover(broken.replace('K1', '|K1'))).toBe(
    '**K1** = 0.1, a coupling factor\n\n- M = 159.7 nH\n\nIts effect on f0 and Q shows once the netlist has no errors.',
  );
  expect(hover(broken.replace('twice', 'tw|ice'))).toBe('**twice**, a parameter whose value has an error');
  expect(hover(`${CARD}\nL|9 in x 4.4 uH`)).toBe('**L9**, an inductor whose value has an error');
  expect(hover(`${CARD} ; a comm|ent`)).toBeUndefined();
});

test("users' text stays text", () => {
  expect(hover(`${CARD}\n${SECOND.replace('C3', '|C3')}`)).toContain(
    'f0 of \\*top\\* \\[x\\]\\(y\\) by −0.50 %',
  );
  expect(hover('.reader <b>|_a_ 0\nR_1_ <b>_a_ 0 5')).toBe('Node **\\<b\\>\\_a\\_**, at R\\_1\\_');
});

test('inlay hints follow formulas, also beside an error', () => {
  const { netlist, after } = fixture(`
    .param gap = 10mm half = {gap / 2} bad = {1 / 0}
    .transponder a 0
    L2 a 0 {4.4uH}
    C2 a 0 {resonant_c(L2, 13.56MHz)} ; tuned
    R2 a 0 {2 * bad}
    .step C2 lin 3 {0.5 * C2} 40pF
    .limit f0 13MHz {2 * 7MHz}
  `);
  const edits = inlayHintsOf(netlist).map(({ position: { line, character }, label }) => ({
    span: { line, start: character, end: character },
    text: `«${label}»`,
  }));
  expect(after(edits)).toBe(
    dedent(`
      .param gap = 10mm half = {gap / 2}«= 5 mm» bad = {1 / 0}
      .transponder a 0
      L2 a 0 {4.4uH}
      C2 a 0 {resonant_c(L2, 13.56MHz)}«= 31.31 pF» ; tuned
      R2 a 0 {2 * bad}
      .step C2 lin 3 {0.5 * C2}«= 15.65 pF» 40pF
      .limit f0 13MHz {2 * 7MHz}«= 14 MHz»
    `),
  );
});

test('each card has its own code lens', () => {
  // The second is 1/(2π·√(4 µH · 100 pF)), with Q = 200 Ω / 2 Ω.
  expect(lenses(`${CARD}\n${SECOND}`)).toEqual(['f0 = 13.564 MHz, Q = 21.98', 'f0 = 7.9577 MHz, Q = 100.0']);
  expect(lenses(plainNetlist({ k: 0 }))).toEqual([
    'No f0 (nothing couples to the card); alone: f0 = 13.564 MHz, Q = 21.98',
  ]);
  expect(lenses(`${CARD}\nR9`)).toEqual(['No f0 and Q while there are errors']);
});

test('any damage leaves hovers and hints without NaN', () => {
  const text = `${CARD}\nCc K1 {plate_c(180mm2, gap)} at=coils\n.param gap=1mm\n.step gap lin 2 {gap/2} 2mm`;
  // ε0·180 mm²/1 mm
  expect(hover(text.replace('Cc', 'C|c'))).toContain('1.59');
  fc.assert(
    fc.property(
      fc.nat(text.length),
      fc.nat(6),
      fc.constantFrom('', '{', '=', '\n', '0', ' x'),
      (at, cut, put) => {
        const { netlist, position } = fixture(`${text.slice(0, at)}|${put}${text.slice(at + cut)}`);
        expect(JSON.stringify([hoverAt(netlist, position), inlayHintsOf(netlist)])).not.toMatch(
          /NaN|undefined|–/,
        );
      },
    ),
    { seed: 1356, numRuns: 300 },
  );
});
