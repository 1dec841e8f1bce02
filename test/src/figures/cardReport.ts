import type { ComplexSeries, SimulationReport } from '../../../server/protocol';
import { circuitCharts } from '../../../src/figures/simulation/simulationFigures';
import { figuresOf } from './charts';

const [R1, L1, L2, R2, C2, RL, k] = [0.5, 580e-9, 4.4e-6, 3, 31.3e-12, 10e3, 0.1];
const CURRENT = 1e-3;

/** The example card at one frequency, in closed form. Each value is [re, im]. */
export function cardAt(f: number, c2 = C2) {
  const w = 2 * Math.PI * f;
  const wM = w * k * Math.sqrt(L1 * L2);
  const [c, d] = [RL + R2 - w * w * c2 * L2 * RL, w * (L2 + c2 * R2 * RL)];
  const divide = (a: number, b: number) => [
    (a * c + b * d) / (c * c + d * d),
    (b * c - a * d) / (c * c + d * d),
  ];
  const zprime = divide(wM * wM, wM * wM * w * c2 * RL);
  const zref = [R1, w * L1];
  return { zprime, zref, zin: [zref[0] + zprime[0], zref[1] + zprime[1]], u2: divide(0, wM * RL * CURRENT) };
}

/** A report of the example card that needs no simulator. The edges are placed evenly about each peak. */
export function cardReport(): SimulationReport {
  const f = Array.from({ length: 801 }, (_, i) => 10e6 + i * 10e3);
  const series = (key: keyof ReturnType<typeof cardAt>): ComplexSeries => ({
    re: f.map((x) => cardAt(x)[key][0]),
    im: f.map((x) => cardAt(x)[key][1]),
  });
  const peak = (f0: number, q: number, height: number, share: number) => ({
    f0,
    q,
    band: { height, level: height * share, lower: f0 - f0 / q / 2, upper: f0 + f0 / q / 2 },
  });
  const chip = (x: number) => ({ f: x, u2: Math.hypot(...cardAt(x).u2) });
  const definition = peak(13.563968e6, 21.9838, chip(13.563968e6).u2, Math.SQRT1_2);
  return {
    title: 'Card',
    setup: 'contactless',
    drive: { kind: 'current', current: CURRENT },
    scale: 'lin',
    schematic: { reason: 'it is known only by its closed forms' },
    adjustables: [],
    outline: { steps: [], hasPlacement: false, hasTrials: false, hasFit: false },
    results: {
      definition,
      isolated: { f0: definition.f0, q: definition.q },
      driven: definition,
      real: peak(13.565202e6, 21.9775, cardAt(13.565202e6).zprime[0], 0.5),
      magnitude: peak(13.578028e6, 21.8239, Math.hypot(...cardAt(13.578028e6).zprime), Math.SQRT1_2),
      energy: { f0: 13.552398e6, q: 23.021 },
    },
    traces: { f, zin: series('zin'), zref: series('zref'), zprime: series('zprime'), u2: series('u2') },
    carrier: { lowerSideband: chip(12.7125e6), carrier: chip(13.56e6), upperSideband: chip(14.4075e6) },
  };
}

/** Z′, U2, Zin and the rest of that card, with the marks of each method. */
export const cardFigures = () => figuresOf(circuitCharts(cardReport(), true));
