import { fitBench, type BenchFit, type Candidate } from './fitBench';
import { observationsOf, settle, type FittedBench } from './fittedBench';
import { LEAST_NOISE } from './observation';
import { looksSmoothed } from './residual';

const MOST_POINTS = 41;
/** The noise is correlated over as many points as were averaged. That number is only known within this factor. */
const SLACK = 2;
/** In −2·ln of the odds. */
const COST_OF_A_STEP = 1;
/** A short average hardly shows in the correlation, so this much is always allowed for. */
const LEAST_CORRELATION = 5;
/** In points. The window grows by 2 at a time, and one step alone may be lost in the noise. */
const LOOK_AHEAD = 4;

/** With the moving average that the instrument has applied to the curve, if its noise shows one. */
export function withSmoothing(fitted: FittedBench): FittedBench {
  if (fitted.bench.owners.length === 0 || !looksSmoothed(fitted.residuals)) return fitted;
  // With the outliers: a smoothed peak of few samples leaves some.
  const bins = fitted.residuals.map(({ observed, rms, correlation }) => ({
    ...observed,
    weights: observed.shape.map((each) => 1 / Math.max(each * rms * Math.sqrt(correlation), LEAST_NOISE)),
  }));
  const over = (smoothing: number, { bench, hypothesis }: Candidate): BenchFit | null =>
    fitBench({ hypothesis, bench: { ...bench, smoothing } }, bins);
  const most = Math.min(
    SLACK * Math.max(...fitted.residuals.map(({ correlation }) => correlation), LEAST_CORRELATION),
    MOST_POINTS,
  );
  let best = over(fitted.bench.smoothing, fitted);
  // The window is widened for as long as the evidence grows.
  for (
    let points = fitted.bench.smoothing + 2;
    best && points <= Math.min(best.bench.smoothing + LOOK_AHEAD, most);
    points += 2
  ) {
    const wider = over(points, best);
    if (wider && wider.cost < best.cost - COST_OF_A_STEP) best = wider;
  }
  return (
    (best && best.bench.smoothing > fitted.bench.smoothing && settle(best, observationsOf(fitted))) || fitted
  );
}
