import { FLOOR_IN_SIGMAS, roughness, roughnessAt, type NoisySamples } from './noise';

/** Without the outlier, what is left must be noise, or no more than this fraction of what it was. */
const LEFT_IN_SIGMAS = 4;
const LEFT_FRACTION = 0.005;
/** However noisy the sweep, the roughness must fall by this factor. */
const LEAST_FALL = 3;
/** A narrow resonance lifts two or three samples as well, so outliers side by side must be clearer than a lone one. */
const PAIRED_IN_SIGMAS = 30;
// prettier-ignore
const SOUND_FOLLOWERS = [[1, 2, 4], [1, 3, 4], [2, 3, 4], [1, 2, 5], [1, 3, 5], [2, 3, 5], [1, 4, 5], [2, 4, 5], [3, 4, 5]];

/**
 * Replaces each sample that jumps off a curve on which all its neighbours lie, as interference makes it do.
 * A narrow resonance is safe from this, since it also bends its neighbours.
 */
export function withoutOutliers(samples: NoisySamples): NoisySamples {
  const { f, sigma } = samples;
  const mended = { f, sigma, re: samples.re.slice(), im: samples.im.slice() };

  for (let i = 3; i < f.length - 3; i++) {
    const neighbours = neighboursOfLoneOutlier(mended, i) ?? neighboursOfPairedOutlier(mended, i);
    if (!neighbours) continue;
    mended.re[i] = mended.im[i] = 0;
    for (const node of neighbours) {
      let weight = 1;
      for (const other of neighbours) if (other !== node) weight *= (f[i] - f[other]) / (f[node] - f[other]);
      mended.re[i] += weight * mended.re[node];
      mended.im[i] += weight * mended.im[node];
    }
  }
  return mended;
}

/** The four samples to mend sample `i` from, if it alone is off their curve. */
function neighboursOfLoneOutlier(samples: NoisySamples, i: number): readonly number[] | null {
  const sigma = samples.sigma[i];
  const jump = roughnessAt(samples, i);
  if (!(jump > FLOOR_IN_SIGMAS * sigma) || roughnessAt(samples, i + 1) > jump) return null;
  const neighbours = [i - 2, i - 1, i + 1, i + 2] as const;
  const left = Math.max(roughness(samples, i - 3, ...neighbours), roughness(samples, ...neighbours, i + 3));
  return left > Math.min(Math.max(LEFT_IN_SIGMAS * sigma, LEFT_FRACTION * jump), jump / LEAST_FALL)
    ? null
    : neighbours;
}

/** The same where up to two more outliers follow within three samples. Those before `i` are mended already. */
function neighboursOfPairedOutlier(samples: NoisySamples, i: number): readonly number[] | null {
  const sigma = samples.sigma[i];
  if (!(Math.max(roughnessAt(samples, i - 1), roughnessAt(samples, i)) > FLOOR_IN_SIGMAS * sigma))
    return null;
  for (const [a, b, c] of SOUND_FOLLOWERS) {
    if (i + c >= samples.f.length) continue;
    const neighbours = [i - 2, i - 1, i + a, i + b] as const;
    const left = Math.max(roughness(samples, i - 3, ...neighbours), roughness(samples, ...neighbours, i + c));
    const jump = roughness(samples, i - 2, i - 1, i, i + a, i + b);
    if (left < LEFT_IN_SIGMAS * sigma && jump > PAIRED_IN_SIGMAS * sigma)
      return turnsLikeAResonance(samples, i) ? null : neighbours;
  }
  return null;
}

/** Through a resonance between two samples, Re stays up while Im falls from above the curve to below it. */
function turnsLikeAResonance({ re, im, sigma }: NoisySamples, i: number): boolean {
  const slack = LEFT_IN_SIGMAS * sigma[i];
  const isUp = re.subarray(i, i + 3).every((value) => value > re[i - 2] - slack);
  return isUp && [i, i + 1].some((at) => im[at] > im[i - 2] && im[at] - im[at + 1] > 2 * slack);
}
