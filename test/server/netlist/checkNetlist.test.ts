import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkNetlist } from '../../../server/netlist/checkNetlist';
import { accepted, CARD } from './fixtures';

test('the example card', () => {
  const { design, values } = accepted(readFileSync('examples/card.ecd', 'utf8'));
  expect(design.title).toBe('ID-1 card on a two-turn reader coil');
  expect(Object.fromEntries(values.numbers)).toEqual({
    r1: 0.5,
    l1: 580e-9,
    l2: 4.4e-6,
    r2: 3,
    c2: 31.3e-12,
    rl: 1e4,
    k1: 0.1,
  });
  expect(values.grid).toMatchObject({ scale: 'lin', points: 801, from: 10e6, to: 18e6 });
  expect(values.drive).toEqual({ kind: 'current', current: 1e-3 });
});

test('elements know their sections, nodes and places in the text', () => {
  const { design, values } = accepted(
    `${CARD}Cc k1 {2 * 1pF} AT = Split_Coils\n.transponder b GND name="top; card"`,
  );
  const [r1, , l2, , , k1, cc] = design.elements;
  expect(r1.section).toBe(design.reader);
  expect(l2.section).toBe(design.transponders[0]);
  expect(k1).toMatchObject({
    kind: 'K',
    section: { kind: 'coupling' },
    coils: [{ key: 'l1' }, { key: 'l2' }],
  });
  expect(cc).toMatchObject({
    kind: 'placed',
    name: { text: 'Cc', key: 'cc', span: { line: 10, start: 0, end: 2 } },
    coupling: { key: 'k1' },
    valueSpan: { line: 10, start: 6, end: 15 },
    placementSpan: { line: 10, start: 21, end: 32 },
  });
  expect([...values.placements]).toEqual([['cc', 'split_coils']]);
  expect(design.transponders[1]).toMatchObject({
    label: 'top; card',
    nodes: [{ key: 'b' }, { text: 'GND', key: '0' }],
  });
});

test('a title is free text up to a comment', () => {
  expect(accepted(`.TITLE  5" coil {k = 1 ; note\n${CARD}`).design.title).toBe('5" coil {k = 1');
});

test('a node may share its name with a K, and an element with a directive', () => {
  const { design } = accepted(`${CARD}C3 k1 0 1pF\nReader in 0 50`);
  expect(design.elements.slice(-2).map(({ kind }) => kind)).toEqual(['C', 'R']);
});

test('names that JavaScript objects have are ordinary', () => {
  const text =
    '.reader __proto__ constructor\nconstructor __proto__ constructor {__proto__}\n.param __proto__=1pF';
  expect([...accepted(text).values.numbers]).toEqual([
    ['__proto__', 1e-12],
    ['constructor', 1e-12],
  ]);
  expect(checkNetlist(`${CARD}R3 a b {toString + valueOf(1)}`).diagnostics.map(({ code }) => code)).toEqual([
    'unknown-name',
    'unknown-name',
  ]);
});

test.each([
  ['CRLF', CARD.replaceAll('\n', '\r\n')],
  ['CR', CARD.replaceAll('\n', '\r')],
  ['a byte order mark', `\ufeff${CARD}`],
  ['a byte order mark before a comment', `\ufeff* note\n${CARD}`],
  ['tabs', CARD.replaceAll(' ', '\t')],
  ['no-break spaces', CARD.replaceAll(' ', '\u00a0\u202f')],
  ['capitals', CARD.toUpperCase()],
  ['comments', CARD.replaceAll('\n', ';{"\n  * R9 a\n')],
  ['.end', `${CARD}.end\n* done\n`],
])('a file with %s reads like a plain one', (_, text) => {
  expect(accepted(text).values.numbers).toEqual(accepted(CARD).values.numbers);
});

describe('expressions', () => {
  const valueOf = (expression: string) =>
    accepted(`${CARD}.param x = {${expression}}`).values.numbers.get('x')!;

  test.each([
    ['1 + 2 * 3', 7],
    ['(1 + 2) * 3', 9],
    ['8 - 3 \u2212 2', 3],
    ['8 / 4 / 2', 1],
    ['-2^2', -4],
    ['2^3^2', 512],
    ['2^-1', 0.5],
    ['+1 - -1', 2],
    ['1e-3-1e-3', 0],
    ['r2 * 2', 6],
    ['4k7 + 300', 5000],
    ['PI', Math.PI],
    ['sqrt(16) + abs(-1)', 5],
    ['ln(exp(2)) + log10(1k)', 5],
    ['min(1,5)', 1],
    ['max(1, 7, 5)', 7],
    ['coil_k(30mm, 30mm, 0)', 1],
  ])('%s is %d', (expression, value) => expect(valueOf(expression)).toBe(value));

  // Table 8 of the thesis, to the digits that it prints.
  test.each([
    ['coil_k(29mm, 36mm, 100mm)', 0.028, 0.0005],
    ['coil_k(29mm, 36mm, gap)', 0.65, 0.005],
    ['coil_k(36mm, 29mm, 0.5mm)', 0.72, 0.005],
    ['plate_c(180mm2, gap)', 0.16e-12, 0.005e-12],
    ['plate_c(180mm2, 0.5mm, 3)', 9.5e-12, 0.1e-12],
  ])('%s is about %d', (expression, value, tolerance) => {
    expect(Math.abs(valueOf(expression) - value)).toBeLessThan(tolerance);
  });

  test('resonant partners', () => {
    expect(valueOf('resonant_c(1uH, 1MHz)') * 1e9).toBeCloseTo(25.330296, 6);
    expect(valueOf('resonant_l(100pF, 10MHz)') * 1e6).toBeCloseTo(2.5330296, 7);
  });

  test('a chain of parameters longer than the call stack', () => {
    const chain = Array.from({ length: 11_000 }, (_, index) => `p${index}={p${index + 1}+1}`).join(' ');
    expect(accepted(`${CARD}R3 a b {p0}\n.param ${chain}\n.param p11000 = 0`).values.numbers.get('r3')).toBe(
      11_000,
    );
    const { diagnostics } = checkNetlist(`${CARD}.param ${chain}\n.param p11000 = {p0}`);
    expect(diagnostics.map(({ message }) => message)).toEqual([
      'p11000 depends on itself (p11000 → p0 → p1 → p2 → p3 → … → p11000): give one of these a value of its own',
    ]);
  });

  test('nesting up to the limit is read, and beyond it refused', () => {
    expect(valueOf(`${'abs('.repeat(100)}1${')'.repeat(100)}`)).toBe(1);
    expect(valueOf(`${'1+'.repeat(499)}1`)).toBe(500);
    const refused = [
      `${'('.repeat(101)}1${')'.repeat(101)}`,
      `${'-'.repeat(101)}1`,
      `${'1^'.repeat(101)}1`,
      '('.repeat(50_000),
      `${'1+'.repeat(500)}1`,
    ];
    for (const expression of refused) {
      expect(checkNetlist(`${CARD}.param x = {${expression}}`).diagnostics).toMatchObject([
        { code: 'too-large' },
      ]);
    }
  });
});

describe('directives', () => {
  const valuesOf = (line: string) => accepted(CARD + line).values;
  const stepsOf = (lines: string) => accepted(CARD + lines).design.steps;

  test('.ac', () => {
    expect(valuesOf('').grid).toBeNull();
    expect(valuesOf('.ac log 11 1k {2 * 1MHz}').grid).toMatchObject({
      scale: 'log',
      points: 11,
      from: 1e3,
      to: 2e6,
    });
    expect(valuesOf('.ac dec 10 1kHz 1MHz').grid).toMatchObject({ scale: 'log', points: 31 });
    expect(valuesOf('.ac dec 1 13MHz 14MHz').grid).toMatchObject({ points: 2 });
    expect(valuesOf('.ac lin 1Meg 13MHz 14MHz').grid).toMatchObject({ points: 1e6 });
  });

  test('.drive', () => {
    expect(valuesOf('.drive current 20mA').drive).toEqual({ kind: 'current', current: 0.02 });
    expect(valuesOf('.drive voltage 1V').drive).toEqual({ kind: 'voltage', voltage: 1, resistance: 0 });
    expect(valuesOf('.drive voltage 2 rs=50').drive).toEqual({ kind: 'voltage', voltage: 2, resistance: 50 });
    // 0 dBm is 223.607 mV across 50 Ω.
    expect(valuesOf('.drive power 0dBm').drive).toEqual({
      kind: 'voltage',
      voltage: expect.closeTo(2 * 0.223607, 5),
      resistance: 50,
      dBm: 0,
    });
    expect(valuesOf('.drive power -20dBm').drive).toMatchObject({ voltage: expect.closeTo(0.0447214, 6) });
  });

  test('.limit', () => {
    expect(valuesOf('.limit f0 13MHz 14MHz\n.limit Q 15 {2*15}').limits).toMatchObject([
      { quantity: 'f0', low: 13e6, high: 14e6, span: { line: 10 } },
      { quantity: 'q', low: 15, high: 30, span: { line: 11 } },
    ]);
  });

  test.each([
    ['.step r2 lin 4 0 6', 'R2', 'Ω', [0, 2, 4, 6]],
    ['.step K1 lin 4 -0.1 0.2', 'K1', '', [-0.1, 0, 0.1, 0.2]],
    ['.step gap log 4 100mm 0.1mm', 'gap', 'm', [0.1, 0.01, 0.001, 0.0001]],
    ['.step R2 lin 2 {1/3} {pi}', 'R2', 'Ω', [1 / 3, Math.PI]],
    ['.step R2 list {R2/2} 3 4k7', 'R2', 'Ω', [1.5, 3, 4700]],
    ['.param a=1k b={a}\nR3 x y {b}\n.step a list 2k', 'a', 'Ω', [2000]],
    ['.param a=1\n.step a list 2e-6 3uH', 'a', 'H', [2e-6, 3e-6]],
    ['.param a=1\nR3 x y {a * R2}\n.step a list 2', 'a', '', [2]],
  ])('%s', (lines, name, unit, values) => {
    expect(stepsOf(lines)).toMatchObject([{ kind: 'value', name, unit, values }]);
  });

  test('a capacitor and its placement are stepped apart', () => {
    expect(stepsOf('.step CC.AT list coils terminals\n.step cc list 1p\nCc K1 1pF at=coils')).toMatchObject([
      { kind: 'placement', name: 'Cc.at', values: ['coils', 'terminals'] },
      { kind: 'value', name: 'Cc', scale: 'list', unit: 'F' },
    ]);
  });
});
