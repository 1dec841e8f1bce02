/** Two-port files from circuit laws, as analysers write them. */
import { readSweeps } from './readSweeps';
import { add, complex, divide, multiply, scale, subtract, type Complex } from '../../server/numeric/complex';
import { linearGrid, NOMINAL, type Impedance } from './sweeps';

/** S11, S21, S12 and S22. */
export type TwoPort = (f: number) => Complex[];

const [ZERO, OHMS] = [complex(0), complex(50)];

export const shuntThrough =
  (load: Impedance): TwoPort =>
  (f) => {
    const sum = add(scale(load(f), 2), OHMS);
    const [reflection, through] = [divide(complex(-50), sum), divide(scale(load(f), 2), sum)];
    return [reflection, through, through, reflection];
  };

export const seriesThrough =
  (load: Impedance): TwoPort =>
  (f) => {
    const sum = add(load(f), complex(100));
    const [reflection, through] = [divide(load(f), sum), divide(complex(100), sum)];
    return [reflection, through, through, reflection];
  };

/** Z11, Z21, Z12 and Z22 of two equal loops, each coupled to the nominal card by `k`. */
export function probeImpedances(k: number): TwoPort {
  const { r1, l1, l2, r2, c2, rl } = NOMINAL;
  return (f) => {
    const w = 2 * Math.PI * f;
    const loop = add(complex(r2, w * l2), divide(complex(rl), complex(1, w * c2 * rl)));
    const card = divide(complex(w * w * k * k * l1 * l2), loop);
    const [own, mutual] = [add(complex(r1, w * l1), card), add(complex(0, w * 0.002 * l1), card)];
    return [own, mutual, mutual, own];
  };
}

export const betweenProbes =
  (k: number): TwoPort =>
  (f) => {
    const [own, mutual] = probeImpedances(k)(f);
    const [plus, cross] = [add(own, OHMS), multiply(mutual, mutual)];
    const determinant = subtract(multiply(plus, plus), cross);
    const reflection = divide(subtract(multiply(subtract(own, OHMS), plus), cross), determinant);
    const through = divide(scale(mutual, 100), determinant);
    return [reflection, through, through, reflection];
  };

/** It measures one direction, and writes zeros for the other. */
export const onNanoVna =
  (twoPort: TwoPort): TwoPort =>
  (f) => [...twoPort(f).slice(0, 2), ZERO, ZERO];

export function touchstoneOf(twoPort: TwoPort, grid = linearGrid(10e6, 20e6, 401), options = 'S RI R 50') {
  const row = (f: number) => [
    f,
    ...twoPort(f).flatMap(({ re, im }) => [re, im].map((x) => x.toPrecision(9))),
  ];
  return `# Hz ${options}\n${Array.from(grid, (f) => row(f).join(' ')).join('\n')}\n`;
}

export function twoPortFile(...description: Parameters<typeof touchstoneOf>) {
  const file = readSweeps(new TextEncoder().encode(touchstoneOf(...description)), { name: 'card.s2p' });
  if ('error' in file) throw new Error(file.error);
  return file;
}
