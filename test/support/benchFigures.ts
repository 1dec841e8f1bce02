/** How well drawn benches are read. The tests take a few draws, and the benchmark many. */
import { analyseMeasurement } from '../../server/measurement/measure';
import { drawBench, type BenchKind } from './benches';

function readDrawn(kind: BenchKind, seed: number, hasReference: boolean) {
  const { truth, card, reference } = drawBench(kind, seed);
  const measurement = analyseMeasurement(card, { reference: hasReference ? { file: reference } : undefined });
  if ('error' in measurement) throw new Error(measurement.error);
  const { f0, q, f0Sigma, qSigma, trust } = measurement.summary.results.card;
  const [f0Error, qError] = [Math.abs((f0 ?? NaN) - truth.f0), Math.abs((q ?? NaN) - truth.q)];
  const isWrong =
    kind.startsWith('empty') ||
    f0Error > Math.max(4 * f0Sigma!, 0.001 * truth.f0) ||
    qError > Math.max(4 * qSigma!, 0.02 * truth.q);
  return {
    isFound: f0 !== null,
    isGood: trust === 'good',
    isExact: f0Error < 0.0005 * truth.f0 && qError < 0.015 * truth.q,
    isWrongAndGood: isWrong && trust === 'good',
    coversF0: f0Error < 2 * f0Sigma!,
    coversQ: qError < 2 * qSigma!,
    kind,
    seed,
    summary: measurement.summary,
    truth,
  };
}

export type Outcome = ReturnType<typeof readDrawn>;

export function readMany(kinds: readonly BenchKind[], draws: number, hasReference: boolean, firstSeed = 0) {
  return kinds.flatMap((kind) =>
    Array.from({ length: draws }, (_, at) => readDrawn(kind, firstSeed + at, hasReference)),
  );
}

export function shareOf(outcomes: Outcome[], key: keyof Outcome) {
  return outcomes.filter((outcome) => outcome[key]).length / outcomes.length;
}
