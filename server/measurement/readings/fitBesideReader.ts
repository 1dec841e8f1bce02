import { findResonances } from '../../methods/measured/findResonances';
import { fitResonance, type FitInput, type ResonanceFit } from '../../methods/fit/fitMethod';
import { measuredCurve } from '../../methods/measured/measuredCurve';
import { withNoise, type NoisySamples } from '../../methods/measured/noise';
import { tankReactance, type Resonance } from '../../methods/measured/resonance';
import { subtract } from '../../numeric/complex';
import { addSamples, sliceSamples } from '../../numeric/samples';

/**
 * The fit beside a reader that resonates near the card, in the terms of Z′. There the reader has two poles that
 * nearly cancel, which no fit can part. In Zin it has one, so Zin is fitted.
 */
export function fitBesideReader(
  input: FitInput,
  zref: NoisySamples,
  ofReference: Resonance[],
): ResonanceFit | null {
  const fits = [zref, withoutSeriesCapacitor(zref, ofReference)]
    .map((background) => fitUpon(background, input, ofReference))
    .filter((fit) => fit !== null);
  return fits.sort((a, b) => a.residual - b.residual).at(0) ?? null;
}

function fitUpon(background: NoisySamples, input: FitInput, ofReference: Resonance[]): ResonanceFit | null {
  const { samples, resonance } = input;
  const zin = withNoise(addSamples(samples, background));
  const found = findResonances(zin).filter(({ f }) => Math.abs(f - resonance.f) > resonance.bandwidth / 2);
  const fit = fitResonance({ ...input, samples: zin, others: found.length > 0 ? found : ofReference });
  if ('reason' in fit) return null;
  const first = zin.f.indexOf(fit.samples.f[0]);
  const reader = measuredCurve(background);
  return {
    ...fit,
    samples: sliceSamples(samples, first, first + fit.samples.f.length - 1),
    valueAt: (f) => subtract(fit.valueAt(f), reader.at(f)),
  };
}

/** A matching network's series capacitor bends more than the fit's background does at first. A rough value will do. */
function withoutSeriesCapacitor(zref: NoisySamples, resonances: Resonance[]): NoisySamples {
  const { f, im } = zref;
  const rest = resonances.reduce((left, resonance) => left - tankReactance(resonance, f[0]), im[0]);
  return { ...zref, im: im.map((value, i) => value - (Math.min(rest, 0) * f[0]) / f[i]) };
}
