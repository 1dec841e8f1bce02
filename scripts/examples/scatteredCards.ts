import { add, complex, divide } from '../../server/numeric/complex';
import { gaussianNoise } from '../../server/numeric/random';
import { writeBodeCsv } from './writeBodeCsv';

const [R1, L1, L2, R2, K] = [0.5, 580e-9, 4.4e-6, 3, 0.1];
const NOISE_IN_OHMS = 0.01;

/** Sweeps of the example card, with C2 and RL scattered as in production, for the manual's picture of a lot. */
export function scatteredCards(count: number): Uint8Array[] {
  const noise = gaussianNoise(15);
  const f = Float64Array.from({ length: 401 }, (_, i) => 10e6 + i * 20e3);
  return Array.from({ length: count }, () => {
    const [c2, rl] = [31.1e-12 + 0.4e-12 * noise(), 10e3 + 400 * noise()];
    const zin = Array.from(f, (frequency) => {
      const w = 2 * Math.PI * frequency;
      const loop = add(complex(R2, w * L2), divide(complex(rl), complex(1, w * c2 * rl)));
      return add(complex(R1, w * L1), divide(complex((w * K) ** 2 * L1 * L2), loop));
    });
    const measured = (part: 're' | 'im'): Float64Array =>
      Float64Array.from(zin, (z) => z[part] + NOISE_IN_OHMS * noise());
    return writeBodeCsv({ live: { f, re: measured('re'), im: measured('im') } });
  });
}
