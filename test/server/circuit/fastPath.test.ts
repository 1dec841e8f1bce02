import fc from 'fast-check';
import { expect, test } from 'vitest';
import { modelAt } from '../../../server/simulation/model';
import { readCircuit } from '../../../server/simulation/readCircuit';
import { Response } from '../../../server/circuit/response';
import { abs, complex, subtract } from '../../../server/numeric/complex';
import { expectNear, modelOf, NOMINAL, plainNetlist, responseAt } from '../../support/circuits';
import { logUniform, plainCircuits } from '../../support/closedForms';
import { ladderNetlist } from '../../support/ladder';
import { runNgspice } from '../../support/ngspice';

const ONE_VOLT = { kind: 'voltage', voltage: 1, resistance: 50 } as const;

/** Says whether the fast path was taken. */
function expectBothPathsAgree(netlist: string, frequencies: number[]) {
  const { circuit } = modelOf(netlist);
  const [fast, direct] = [new Response(circuit), new Response(circuit, 'direct')];
  for (const f of frequencies) {
    for (const read of [
      (each) => each.zin(),
      (each) => each.zref(),
      (each) => each.zprime(),
      (each) => each.u2(ONE_VOLT),
    ]) {
      const [actual, truth] = [fast, direct].map((each) => ({ ...read(each.solve(f, true)) }));
      expect(abs(subtract(actual, truth))).toBeLessThanOrEqual(1e-10 * abs(truth) + truth.floor);
      const [slope, trueSlope] = [actual, truth].map(({ dRe, dIm }) => complex(f * dRe, f * dIm));
      expect(abs(subtract(slope, trueSlope))).toBeLessThanOrEqual(
        1e-9 * (abs(trueSlope) + abs(truth)) + truth.floor,
      );
    }
  }
  return fast.isReduced;
}

test('poles and residues give what elimination gives, on and far from the resonance', () => {
  let reduced = 0;
  const extras = fc.constantFrom(
    '',
    'Cc K1 {C2/5} at=coils',
    'Cc K1 {C2/50} at=split_terminals',
    'Cx in 0 {C2}',
    'Rx p chip 1e9',
  );
  fc.assert(
    fc.property(
      plainCircuits,
      extras,
      fc.oneof(logUniform(0.02, 50), logUniform(1e-5, 1e5)),
      (values, extra, factor) => {
        const f0 = 1 / (2 * Math.PI * Math.sqrt(values.L2 * values.C2));
        if (expectBothPathsAgree(plainNetlist(values, extra), [f0, 0.9 * f0, factor * f0])) reduced++;
      },
    ),
    { seed: 5, numRuns: 400 },
  );
  expect(reduced).toBeGreaterThan(100);
});

const CRITICAL_LOAD = 0.5 * Math.sqrt(NOMINAL.L2 / NOMINAL.C2);

test.each([
  ['the nominal card', plainNetlist()],
  ['a double pole', plainNetlist({ R2: 0, RL: CRITICAL_LOAD })],
  ['nearly a double pole', plainNetlist({ R2: 0, RL: CRITICAL_LOAD * (1 + 1e-10) })],
  ['|k| = 1', plainNetlist({ k: -1 }, '', 'C1 in 0 10p')],
  ['values twenty decades apart', plainNetlist({ R1: 1e-10, RL: 1e10 }, 'Cx p chip 1e-22', 'Lx in p 1e4')],
  ['no loss', plainNetlist({ R2: 0 }).replace(/^RL.*$/m, '')],
])('both agree on %s', (_, netlist) => {
  expectBothPathsAgree(netlist, [1e3, 5e6, 13.56e6, 14e6, 1e10]);
});

test('a ladder of 200 elements agrees with ngspice to 1e-9, over a range that changes the pivots', async () => {
  const netlist = ladderNetlist();
  const elements = netlist.split('\n').filter((line) => !line.startsWith('.'));
  const vectors = await runNgspice(
    ['ladder', 'I1 0 a0 dc 0 ac 1', ...elements, '.ac dec 12 1k 1G', '.end'].join('\n'),
  );
  const response = new Response(modelOf(netlist).circuit);
  vectors
    .get('frequency')!
    .forEach(({ re: f }, at) => expectNear(response.solve(f, false).zin(), vectors.get('v(a0)')![at], 1e-9));
});

test('a step reads the same, to the last bit, whatever steps were read before it', () => {
  const netlists = [
    plainNetlist({}, 'Cc K1 2p at=coils\n.drive voltage 1 rs={RS}\n.param RS = 50'),
    plainNetlist({}, 'K2 L1 Lx 0.3\nK3 L2 Lx 0.3\nLx x 0 1u\nRx x 0 5\n.param RS = 50'),
    // Two coils side by side close a loop without loss.
    plainNetlist({}, 'Lx p 0 580n\nK2 L1 Lx {RS/50}\n.param RS = 5'),
  ];
  const among = (...values: number[]) => fc.constantFrom(...values);
  const step = fc.record(
    {
      R1: among(0, 0.01, 0.5),
      R2: among(0, 0.05, 3, 30),
      RL: among(0, 500, 1e4),
      L1: among(0, 580e-9, 1e-6),
      C2: among(0, 31.3e-12, 1e-6),
      K1: among(-1, 0, 0.1, 0.2, 1),
      RS: among(0, 5, 50),
    },
    { requiredKeys: [] },
  );
  const read = (design, values) => {
    const model = modelAt(design, values);
    return 'errors' in model ? model.errors : readCircuit(model);
  };
  fc.assert(
    fc.property(
      fc.constantFrom(...netlists),
      step,
      fc.array(step, { minLength: 3 }),
      (netlist, start, changes) => {
        const { design } = modelOf(netlist);
        // One value at a time, as in a study.
        let values = start;
        for (const [name, value] of changes.flatMap((change) => Object.entries(change).slice(-1))) {
          values = { ...values, [name]: value };
          expect(read(design, values)).toEqual(read(structuredClone(design), values));
        }
      },
    ),
    { seed: 11, numRuns: 200 },
  );
});

test('the currents of the branches', () => {
  const { circuit } = modelOf(plainNetlist());
  const response = new Response(circuit).solve(13.56e6, false);
  const heat = circuit.branches
    .filter(({ kind }) => kind === 'R')
    .map((each) => each.value * abs(response.current(each)) ** 2);
  expectNear(
    heat.reduce((sum, watts) => sum + watts),
    responseAt(plainNetlist(), 13.56e6).zin.re,
    1e-12,
  );
});
