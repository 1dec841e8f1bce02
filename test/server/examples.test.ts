import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { UNWATCHED } from '../../server/simulation/progress';
import { compileNetlist } from '../../server/simulation/model';
import { checkPhysics } from '../../server/simulation/study/checkPhysics';
import type { StudyReport } from '../../server/simulation/study/report';
import { runStudy } from '../../server/simulation/study/runStudy';
import { expectNear, NOMINAL, plainNetlist, readingsOf } from '../support/circuits';
import { plainReadings } from '../support/closedForms';

const FOLDER = join(__dirname, '..', '..', 'examples');

const limits = ({ thresholds }: StudyReport, digits: number) =>
  thresholds
    .filter(({ method }) => method === 'magnitude')
    .map(({ value }) => Number(value.toPrecision(digits)));
const drivenAt = ({ runs }: StudyReport, k: number) =>
  runs.find(({ step }) => step.K1 === k)!.results.driven!;

/** What each example is there to show. */
const CLAIMS: Record<string, (study: StudyReport) => void> = {
  'card.ecd': ({ runs }) => expect(runs[0].results.definition!.q).toBeCloseTo(21.9838, 4),
  'errors-over-load.ecd': (study) => expect(limits(study, 4)).toEqual([2833, 8277]),
  'errors-over-coil.ecd': (study) => expect(limits(study, 4)).toEqual([5.505e-6]),
  'errors-over-capacitor.ecd': (study) =>
    expectNear(limits(study, 6)[0], (4.4e-6 * 31.3e-12) / 5.505e-6, 1e-4),
  'errors-over-load-and-coil.ecd': ({ runs }) => {
    const errors = runs
      .filter(({ step }) => step.RL === 10e3)
      .map(({ results }) => results.magnitude!.f0! - results.definition!.f0!);
    expect(errors).toEqual(errors.toSorted((a, b) => a - b));
    for (const { step, results } of runs)
      expectNear(
        results.isolated!.f0 ?? results.definition!.f0,
        13.56e6 * Math.sqrt(1 + 3 / Number(step.RL)),
        1e-7,
      );
  },
  'no-magnitude-peak.ecd': ({ runs: [{ results }] }) => {
    expect(results.magnitude!.reason).toBe('no peak');
    expect(results.real!.q).toBeCloseTo(1.3174, 4);
  },
  'coupling-voltage-source.ecd': (study) => expect(drivenAt(study, 0.3).f0).toBeCloseTo(14211847, 0),
  'coupling-behind-50-ohm.ecd': (study) => expect(drivenAt(study, 0.3).q).toBeCloseTo(10.6284, 4),
  'three-gaps.ecd': ({ runs }) => {
    // The thesis's Table 9, in per cent of the card alone, from rounded values of k and Cc.
    const [close, near] = runs.map(({ results: { definition, isolated } }) => ({
      f0: (100 * definition!.f0!) / isolated!.f0!,
      q: (100 * definition!.q!) / isolated!.q!,
    }));
    expect([near.f0, close.f0, near.q, close.q].map((ratio) => ratio.toFixed(1))).toEqual([
      '99.9',
      '92.5',
      '100.2',
      '111.2',
    ]);
  },
  'measured-card.ecd': ({ runs }) =>
    expectNear(runs[0].results.real!.f0, plainReadings({ ...NOMINAL, C2: 33e-12, RL: 12e3 }).real.f0, 1e-7),
  'fit-card.ecd': ({ runs }) =>
    expectNear(runs[0].results.real!.f0, plainReadings({ ...NOMINAL, C2: 47e-12, RL: 5e3 }).real.f0, 1e-7),
  'noise-trials.ecd': ({ runs: [{ noise, results }] }) => {
    const { errors, bound } = noise!;
    expectNear(bound!.f0, 1160, 0.01);
    expect(errors.fit.f0.rms! / bound!.f0).toBeLessThan(1.25);
    expect(errors.fit.q.rms! / bound!.q).toBeLessThan(1.25);
    expect(errors.energy.q.rms).toBeGreaterThan(results.definition!.q!);
  },
  'placements.ecd': ({ runs }) => expect(runs[0].results.definition!.f0).toBeCloseTo(12548223, 0),
  'stacked-cards.ecd': ({ runs }) =>
    expectNear(runs[0].results.real!.f0, plainReadings({ ...NOMINAL, L2: 1.6 * 4.4e-6 }).real.f0, 1e-7),
  'tag-125khz.ecd': ({ runs }) =>
    expectNear(
      runs[0].results.real!.q,
      plainReadings({ ...NOMINAL, L2: 4.9e-3, R2: 95, C2: 330e-12, RL: 250e3 }).real.q,
      1e-6,
    ),
};

test.each(readdirSync(FOLDER).filter((name) => name.endsWith('.ecd')))(
  '%s runs without a warning, and shows what it says',
  (name) => {
    const { diagnostics, model } = compileNetlist(readFileSync(join(FOLDER, name), 'utf8'));
    expect(
      [...diagnostics, ...checkPhysics(model!, UNWATCHED)].filter(({ severity }) => severity !== 'info'),
    ).toEqual([]);
    CLAIMS[name](runStudy(model!.design, UNWATCHED));
  },
);

test.each([
  ['0.016pF', 0.028, [13.559, 21.99, 13.56, 22.0, 13.572, 21.85]],
  ['0.16pF', 0.65, [13.542, 22.02, 13.543, 22.02, 13.556, 21.88]],
  ['9.5pF', 0.72, [12.551, 24.42, 12.551, 24.42, 12.562, 24.3]],
])("the thesis's Table 8 at Cc = %s and k = %s", (capacitance, k, published) => {
  const { definition, real, magnitude } = readingsOf(plainNetlist({ k }, `Cc K1 ${capacitance} at=coils`));
  [definition, real, magnitude].forEach(({ f0, q }, at) => {
    expectNear(f0, 1e6 * published[2 * at], 0.0003);
    expectNear(q, published[2 * at + 1], 0.0015);
  });
});
