import { expect, test } from 'vitest';
import { UNWATCHED } from '../../../../server/simulation/progress';
import { compileNetlist } from '../../../../server/simulation/model';
import { runStudy } from '../../../../server/simulation/study/runStudy';
import { expectNear, modelOf, plainNetlist } from '../../../support/circuits';

const noiseCase = (lines: string) =>
  plainNetlist({ C2: 21.0485e-12, RL: 7950 }, `.ac lin 401 13MHz 20MHz\n${lines}`);
const noiseOf = (netlist: string) =>
  runStudy(modelOf(netlist).design, UNWATCHED).runs.map(({ noise }) => noise!);

test('the noise case: the fit is at the bound, the peaks are far off it, and energy is unusable', () => {
  const [{ bound, errors }] = noiseOf(noiseCase('.trials 400 noise=1%'));
  expectNear(bound!.f0, 1160, 0.005);
  expectNear(bound!.q, 0.0335, 0.005);
  expect(errors.fit.failed).toBe(0);
  expect(errors.fit.f0.rms).toBeLessThan(1.25 * 1160);
  expect(errors.fit.q.rms).toBeLessThan(1.25 * 0.0335);
  expect(Math.abs(errors.fit.f0.bias!)).toBeLessThan(3 * (1160 / Math.sqrt(400)));
  expect(errors.real.f0.rms).toBeGreaterThan(20 * errors.fit.f0.rms!);
  expect(errors.energy.failed).toBeGreaterThan(20);
  expect(errors.energy.q.rms).toBeGreaterThan(5);
});

test('a seed gives the same trials again, and noise in Ω scales the bound', () => {
  const [first, again, other] = ['seed=5', 'seed=5', 'seed=6'].map(
    (seed) => noiseOf(noiseCase(`.trials 3 noise=0.1Ohm ${seed}`))[0],
  );
  expect(again).toEqual(first);
  expect(other.errors).not.toEqual(first.errors);
  expectNear(noiseOf(noiseCase('.trials 1 noise=0.2Ohm'))[0].bound!.f0, 2 * first.bound!.f0, 1e-12);
});

test('each step has its trials, and a range without the resonance fails them all', () => {
  const [inside, outside] = noiseOf(noiseCase('.trials 4 noise=1%\n.step C2 list 21p 80p'));
  expect(inside.errors.fit.failed).toBe(0);
  expect(outside.errors.fit).toEqual({
    f0: { bias: null, rms: null },
    q: { bias: null, rms: null },
    failed: 4,
  });
});

test('too much work is refused before it starts', () => {
  expect(
    compileNetlist(noiseCase('.trials 1000 noise=1%\n.step RL lin 200 1k 9k')).diagnostics,
  ).toMatchObject([
    { code: 'too-large', message: 'Steps × trials × points come to 80,200,000: use at most 50,000,000' },
  ]);
});

test('a circuit whose Z′ overflows still has a finite noise', () => {
  const [{ sigma }] = noiseOf(plainNetlist({ L1: 1e300 }, '.ac lin 3 13MHz 20MHz\n.trials 3 noise=1%'));
  expect(sigma).toBeLessThan(Infinity);
});
