import { expect, test } from 'vitest';
import { UNWATCHED } from '../../../../server/simulation/progress';
import { runStudy } from '../../../../server/simulation/study/runStudy';
import { standardStudies, withStandardStudy } from '../../../../server/simulation/study/standardStudies';
import { comparePlacements, sweepFamily } from '../../../../server/simulation/study/variants';
import { expectNear, modelOf, NOMINAL, plainNetlist } from '../../../support/circuits';
import { plainReadings } from '../../../support/closedForms';

const study = (netlist: string) => runStudy(modelOf(netlist).design, UNWATCHED);
const magnitudeLimits = (netlist: string) =>
  study(netlist).thresholds.filter(({ method }) => method === 'magnitude');

test('the first step varies fastest, and placements step too', () => {
  const { runs } = study(
    plainNetlist({}, 'Cc K1 9.5p at=coils\n.step RL list 1k 2k\n.step Cc.at list coils terminals'),
  );
  expect(runs.map(({ step }) => step)).toEqual([
    { RL: 1000, 'Cc.at': 'coils' },
    { RL: 2000, 'Cc.at': 'coils' },
    { RL: 1000, 'Cc.at': 'terminals' },
    { RL: 2000, 'Cc.at': 'terminals' },
  ]);
});

test.each(['log 60 500 10k', 'lin 2 500 10k', 'list 10k 500 3k'])(
  'the 1 %% limits are solved for, on .step RL %s',
  (grid) => {
    const limits = magnitudeLimits(plainNetlist({}, `.step RL ${grid}`));
    expect(
      limits.map(({ quantity, value, exceeds, error }) => [quantity, Math.round(value), exceeds, error]),
    ).toEqual([
      ['f0', 2833, 'below', 0.01],
      ['q', 8277, 'below', -0.01],
    ]);
    for (const { quantity, value, error } of limits) {
      const { magnitude, definition } = plainReadings({ ...NOMINAL, RL: value });
      expect(magnitude[quantity]! / definition[quantity] - 1).toBeCloseTo(error, 9);
    }
  },
);

test('a limit between a step with no answer and one within 1 %', () => {
  const limits = magnitudeLimits(
    plainNetlist({}, `.step RL list 500 ${Array.from({ length: 40 }, (_, at) => 9000 + at).join(' ')}`),
  );
  expect(limits.map(({ value }) => Math.round(value))).toEqual([2833, 8277]);
});

test('each further step has its own limits', () => {
  const limits = magnitudeLimits(plainNetlist({}, '.step RL log 9 2k 5k\n.step R2 list 3 6'));
  expect(limits.map(({ step, parameter }) => [parameter, step])).toEqual([
    ['RL', { R2: 3 }],
    ['RL', { R2: 6 }],
  ]);
  expect(Math.round(limits[0].value)).toBe(2833);
  expect(limits[1].value).toBeGreaterThan(limits[0].value + 10);
});

test('a step that cannot be solved has the reason, and the study goes on', () => {
  const { runs } = study(plainNetlist({}, '.step RL list 0 10k'));
  expect(runs[0].results.real).toEqual({
    f0: null,
    q: null,
    reason: expect.stringContaining('shorted by RL'),
  });
  expect(runs[1].results.real!.q).toBeCloseTo(21.9775, 4);
});

test('a step of k through 0 has no limit there', () => {
  expect(study(plainNetlist({}, '.step K1 lin 5 -0.5 0.5')).thresholds).toEqual([]);
});

test('a study stops when its progress throws', () => {
  const stop = (done: number) => {
    if (done > 0.1) throw new Error(`stopped at ${done.toFixed(2)}`);
  };
  expect(() => runStudy(modelOf(plainNetlist({}, '.step RL lin 80 1k 9k')).design, stop)).toThrow(
    'stopped at 0.11',
  );
});

test('the standard studies of the nominal card', () => {
  const netlist = plainNetlist({}, '.step K1 list 0.1 0.2\n.end');
  const ranges = standardStudies(netlist).map(({ key }) => {
    const { axes } = study(withStandardStudy(netlist, key));
    return axes.map(({ name, values }) => [name, values[0], values.at(-1)]);
  });
  expect(ranges).toEqual([
    [['RL', 500, 10e3]],
    [['R2', 0, 6]],
    [['L2', 1.4e-6, 14e-6]],
    [['C2', 9.9e-12, 99e-12]],
  ]);
  expect(magnitudeLimits(withStandardStudy(netlist, 'inductance'))[0].value).toBeCloseTo(5.505e-6, 9);
});

test.each(['inductance', 'capacitance'] as const)(
  'the %s study keeps the resonance, whatever the values refer to',
  (key) => {
    const netlist =
      '.transponder a 0\r\nLx a 0 {resonant_l(Ca + Cb, 14MHz)}\r\nCa a 0 20p\r\nCb a 0 17p ; chip\r\nRp a 0 9k';
    for (const { results } of study(withStandardStudy(netlist, key)).runs)
      expectNear(results.isolated!.f0, 14e6, 1e-9);
  },
);

test('a study that the card has no element for says so', () => {
  expect(standardStudies('.transponder a 0\nL1 a 0 1u\nC1 a 0 20p\nR1 a 0 9k')[1]).toEqual({
    key: 'winding',
    label: 'R2',
    unavailable: 'The card has no resistor in series with a single coil.',
  });
});

test('a long family is thinned evenly, and each curve passes through its own peak', () => {
  const { total, members } = sweepFamily(
    modelOf(plainNetlist({}, '.ac lin 5 10MHz 18MHz\n.step RL lin 200 1k 10k')),
    UNWATCHED,
  );
  expect([total, members.length, members[0].step, members.at(-1)!.step]).toEqual([
    200,
    64,
    { RL: 1e3 },
    { RL: 1e4 },
  ]);
  for (const { zprime, results } of members)
    expectNear(Math.max(...(zprime.re as number[])), results.real!.band!.height, 1e-12);
});

test('the placements are compared without an edit', () => {
  const { variants } = comparePlacements(
    modelOf(plainNetlist({ k: 0.72 }, 'Cc K1 9.5p at=terminals')),
    UNWATCHED,
  );
  expect(
    variants.map(({ placement, isWritten, results }) => [
      placement,
      isWritten,
      Math.round(results.definition!.f0!),
    ]),
  ).toEqual([
    ['none', false, 13563968],
    ['coils', false, 12548223],
    ['terminals', true, 12548111],
    ['split_coils', false, 13290277],
    ['split_terminals', false, 13290258],
  ]);
  expect(comparePlacements(modelOf(plainNetlist()), UNWATCHED).variants).toEqual([]);
});
