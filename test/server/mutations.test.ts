/** Whatever the input, the whole path from text or bytes to a report gives numbers or reasons, and never throws. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { measure } from '../../server/measurement/measure';
import { UNWATCHED } from '../../server/simulation/progress';
import { compileNetlist } from '../../server/simulation/model';
import { simulate } from '../../server/simulation/simulate';
import { checkPhysics } from '../../server/simulation/study/checkPhysics';
import { runStudy } from '../../server/simulation/study/runStudy';
import { readSweeps } from '../support/readSweeps';
import type { SweepFile } from '../../server/formats/sweep';
import { mutationRuns } from '../support/effort';
import { cardOnReader, linearGrid, naturalResonance, readerAlone, sweepOf } from '../support/sweeps';

const EXAMPLES = join(__dirname, '..', '..', 'examples');
const UNHURRIED = { timeout: 0 };

function expectSound(report: unknown) {
  const faults: string[] = [];
  JSON.stringify(report, (key, value) => {
    if (typeof value === 'number' && !Number.isFinite(value)) faults.push(`${key} is ${value}`);
    if (typeof value === 'string' && /\bNaN\b|\bundefined\b|reader failed/.test(value)) faults.push(value);
    return value;
  });
  expect(faults.slice(0, 3)).toEqual([]);
}

function expectReasons(results: object) {
  for (const { f0, q, reason } of Object.values(results)) {
    expect((f0 > 0 && q > 0) || (Boolean(reason) && q === null && (f0 === null || f0 > 0))).toBe(true);
  }
}

const netlists = readdirSync(EXAMPLES)
  .filter((name) => name.endsWith('.ecd'))
  .map((name) =>
    readFileSync(join(EXAMPLES, name), 'utf8').replace(
      /^\.(ac \w+|trials|step \w+ (?:log|lin)) \d+/gm,
      '.$1 3',
    ),
  );
const word = fc.constantFrom(
  ...[
    '0',
    '0',
    '1',
    '-1',
    '1e-300',
    '1e300',
    '1e-30',
    '1e30',
    '1e-9',
    '1e9',
    '0.999999999999',
    '{1/0}',
    '{L2}',
    '',
  ],
  ...[
    'in',
    'p',
    's',
    'chip',
    'x',
    'L1',
    'L2',
    'C9',
    'L9',
    'R9',
    '.coupling',
    'at=split_coils',
    '\nC8 p s 1p\n',
    '\nL8 chip 0 1u\n',
  ],
);

test('netlists with words changed', UNHURRIED, () => {
  let simulated = 0;
  fc.assert(
    fc.property(
      fc.constantFrom(...netlists),
      fc.array(fc.tuple(fc.nat(), fc.nat(3), word), { minLength: 1, maxLength: 3 }),
      (netlist, edits) => {
        const lines = netlist
          .split('\n')
          .filter((line) => /^[.RLCK]/.test(line))
          .map((line) => line.split(/ +/));
        for (const [line, fromEnd, text] of edits)
          lines[line % lines.length].splice(-1 - (fromEnd % 3) * Number(fromEnd > 0), 1, text);
        const { diagnostics, model } = compileNetlist(lines.map((words) => words.join(' ')).join('\n'));
        expectSound(diagnostics);
        if (!model) return;
        simulated++;
        const study = runStudy(model.design, UNWATCHED);
        expectSound([checkPhysics(model, UNWATCHED), simulate(model), study]);
        for (const { results } of study.runs) expectReasons(results);
      },
    ),
    { seed: 7, numRuns: mutationRuns(600) },
  );
  expect(simulated).toBeGreaterThan(50);
});

/** Says whether the card's result is the nominal card's, to 0.1 % in f0 and 2 % in Q. */
function expectMeasured(file: SweepFile, reference?: SweepFile) {
  const report = measure(file, { reference: reference && { file: reference } });
  expectSound(report);
  if ('error' in report) return false;
  expectReasons(report.results);
  const [{ f0, q }, truth] = [report.results.card, naturalResonance()];
  return Math.abs(f0! / truth.f0 - 1) < 0.001 && Math.abs(q! / truth.q - 1) < 0.02;
}

test.each(['card-1.csv', 'card-1.s1p', 'card-with-memory.bode3'])(
  '%s with bytes changed or cut off',
  UNHURRIED,
  (name) => {
    const original = readFileSync(join(EXAMPLES, 'measurements', name));
    expect(expectMeasured(readSweeps(original) as SweepFile)).toBe(true);
    const place = fc.nat(original.length - 1);
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('-.,;eE09\n ')));
    fc.assert(
      fc.property(
        fc.array(fc.tuple(place, byte), { maxLength: 12 }),
        fc.option(place, { freq: 2 }),
        (changes, end) => {
          const bytes = Uint8Array.from(original.subarray(0, end ?? undefined));
          for (const [at, value] of changes) bytes[at] = value;
          const file = readSweeps(bytes);
          if ('error' in file) expectSound(file);
          else expectMeasured(file);
        },
      ),
      { seed: 8, numRuns: mutationRuns(80) },
    );
  },
);

test('sweeps with absurd stretches, in the card or in its reference', UNHURRIED, () => {
  const damage = fc.tuple(
    fc.nat(3),
    fc.nat(100),
    fc.nat(100),
    fc.constantFrom(0, -1, 1e-300, 1e-9, 1e9, 1e150, 1e300),
  );
  let intact = 0;
  fc.assert(
    fc.property(
      fc.integer({ min: 8, max: 101 }),
      fc.array(damage, { maxLength: 3 }),
      fc.boolean(),
      (points, damages, hasReference) => {
        const sweeps = [cardOnReader(), readerAlone()].map((impedance) =>
          sweepOf(impedance, linearGrid(10e6, 18e6, points)),
        );
        for (const [part, from, length, factor] of damages) {
          const values = sweeps[part >> 1][part % 2 ? 're' : 'im'];
          for (let at = from; at <= from + length && at < points; at++)
            values[at] = Math.min(Math.max(values[at] * factor, -1e308), 1e308);
        }
        const [file, reference] = sweeps.map((sweep) => ({ sweeps: [sweep], metadata: {}, warnings: [] }));
        const isRight = expectMeasured(file, hasReference ? reference : undefined);
        // A shorter sweep may miss the resonance.
        if (damages.length > 0 || points < 32) return;
        intact++;
        expect(isRight).toBe(true);
      },
    ),
    { seed: 9, numRuns: mutationRuns(400) },
  );
  expect(intact).toBeGreaterThan(30);
});
