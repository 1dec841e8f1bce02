import { abs, add, complex, divide, multiply, scale, subtract, type Complex } from '../../numeric/complex';
import { intervalOf, sampleAt } from '../../numeric/samples';
import type { Hertz } from '../../units/quantity';
import type { Curve } from '../curve';
import { FLOOR_IN_SIGMAS, type NoisySamples } from './noise';

/**
 * The curve through four samples in Newton's form, z = d0 + (f − f0)·(d1 + (f − f1)·(d2 + (f − f2)·d3)).
 * With a pole p, d3 gets the factor (f3 − p)/(f − p), which turns the cubic into a line plus r/(f − p).
 */
interface Piece {
  nodes: Float64Array;
  differences: Complex[];
  pole: Complex | null;
}

/** The pole form must predict the next samples this many times better than the cubic. */
const POLE_ADVANTAGE = 4;
/** Noise alone makes the cubic miss the two next samples by about 21σ in all. */
const CLEAR_ERROR_IN_SIGMAS = 120;

/**
 * A measured sweep as a curve through all its samples. Between them it is a cubic, or one pole plus a line
 * where that predicts the next samples much better, so that a peak with few samples keeps its height and width.
 */
export function measuredCurve(samples: NoisySamples): Curve {
  const { f: grid, sigma } = samples;
  // Each is worked out when it is first needed.
  const pieces: Piece[] = [];
  const kinks: Complex[] = [];
  const pieceOf = (interval: number): Piece => (pieces[interval] ??= choosePiece(samples, interval));
  const kinkAt = (node: number): Complex => {
    if (node === 0 || node === grid.length - 1) return complex(0);
    const slopeOf = (interval: number): Complex => evaluate(pieceOf(interval), grid[node]).slope;
    return (kinks[node] ??= subtract(slopeOf(node), slopeOf(node - 1)));
  };
  return {
    from: grid[0],
    to: grid[grid.length - 1],
    isMeasured: true,
    at(f) {
      const interval = intervalOf(grid, f);
      const { value, slope } = evaluate(pieceOf(interval), f);
      // The methods find peaks by the slope, so it must not jump. Each piece bends to take up half of a kink.
      const width = grid[interval + 1] - grid[interval];
      const t = (f - grid[interval]) / width;
      const bend = (lower: number, upper: number): Complex =>
        add(scale(kinkAt(interval), -lower / 2), scale(kinkAt(interval + 1), upper / 2));
      const { re, im } = add(value, bend(width * t * (1 - t) ** 2, width * t * t * (t - 1)));
      const { re: dRe, im: dIm } = add(slope, bend((1 - t) * (1 - 3 * t), t * (3 * t - 2)));
      return { re, im, dRe, dIm, floor: FLOOR_IN_SIGMAS * sigma[interval] };
    },
    next(f, direction) {
      const interval = intervalOf(grid, f);
      if (direction > 0) return grid[interval + 1];
      return grid[grid[interval] < f ? interval : Math.max(interval - 1, 0)];
    },
  };
}

function choosePiece(samples: NoisySamples, interval: number): Piece {
  const { f, sigma } = samples;
  const first = Math.min(Math.max(interval - 1, 0), f.length - 4);
  const cubic = cubicPiece(samples, first);
  const pole = add(complex(f[first + 3]), divide(cubic.differences[2], cubic.differences[3]));
  // Over frequency, a stable pole lies above the real axis.
  if (!(pole.im > 0 && Number.isFinite(abs(pole)))) return cubic;
  const rational = { ...cubic, pole };
  const beyond = [first - 1, first + 4].filter((i) => i >= 0 && i < f.length);
  const errorOf = (piece: Piece): number =>
    beyond.reduce((sum, i) => sum + abs(subtract(evaluate(piece, f[i]).value, sampleAt(samples, i))), 0);
  const cubicError = errorOf(cubic);
  // A pole among the samples makes a spike, which noise must not be able to ask for.
  const isDistant = abs(subtract(pole, complex(f[interval]))) > f[first + 3] - f[first];
  const isSafe = isDistant || cubicError > CLEAR_ERROR_IN_SIGMAS * sigma[interval];
  return isSafe && POLE_ADVANTAGE * errorOf(rational) < cubicError ? rational : cubic;
}

function cubicPiece(samples: NoisySamples, first: number): Piece {
  const nodes = samples.f.subarray(first, first + 4);
  const differences = [0, 1, 2, 3].map((i) => sampleAt(samples, first + i));
  for (let order = 1; order < 4; order++) {
    for (let i = 3; i >= order; i--) {
      differences[i] = scale(subtract(differences[i], differences[i - 1]), 1 / (nodes[i] - nodes[i - order]));
    }
  }
  return { nodes, differences, pole: null };
}

function evaluate({ nodes, differences, pole }: Piece, f: Hertz): { value: Complex; slope: Complex } {
  let value = differences[3];
  let slope = complex(0);
  if (pole) {
    const distance = subtract(complex(f), pole);
    value = multiply(value, divide(subtract(complex(nodes[3]), pole), distance));
    slope = scale(divide(value, distance), -1);
  }
  for (let i = 2; i >= 0; i--) {
    slope = add(value, scale(slope, f - nodes[i]));
    value = add(differences[i], scale(value, f - nodes[i]));
  }
  return { value, slope };
}
