/**
 * How the reader is connected to the analyser, and the impedance that follows. With R for the ports' 50 Ω:
 *
 *     shunt-through    S21 − S11 = 1     Z = R/2 · S21/(1 − S21)
 *     series-through   S21 + S11 = 1     Z = 2R · (1 − S21)/S21
 *     two probes       neither           Z21 = 2R · S21/((1 − S11)(1 − S22) − S12·S21), whose poles are free of R
 */
import type { ComplexSweep, TwoPort } from '../../formats/sweep';
import { findResonances } from '../../methods/measured/findResonances';
import { withNoise } from '../../methods/measured/noise';
import { isClear } from '../../methods/measured/resonance';
import type { Connection } from '../../netlist/design';
import { abs, add, complex, divide, multiply, scale, subtract, type Complex } from '../../numeric/complex';
import { mapSamples, sampleAt, type Samples } from '../../numeric/samples';
import { median } from '../../numeric/statistics';
import { SYSTEM_OHMS } from '../../units/level';

export interface Wiring {
  connection: Connection;
  /** The probes' curve is multiplied by this, so that the resonance is a peak of its real part. */
  turn: Complex;
  /** With probes: there is only S21, so the ports' resistance stays in the resonance. */
  isLoaded: boolean;
}

const ONE = complex(1);
/** Of the smaller of |S11| and |S21|. The other port's mismatch and a short fixture stay below it. */
const THROUGH_TOLERANCE = 0.3;
/** −60 dB. A smaller resonance in S21 is a leak, if port 1 shows it too. */
const LEAK = 1e-3;
const QUARTER_TURNS = [complex(1), complex(-1), complex(0, 1), complex(0, -1)];

export function findWiring(sweep: ComplexSweep, wanted: Connection | 'auto'): Wiring {
  const connection = wanted === 'auto' ? detect(sweep) : wanted;
  const wiring = { connection, turn: ONE, isLoaded: connection === 'probes' && !hasReverse(sweep.twoPort) };
  const curve = connection === 'probes' ? impedanceOf(sweep, wiring) : null;
  return curve ? { ...wiring, turn: strongestResonance(curve)?.turn ?? ONE } : wiring;
}

/** Null if the sweep lacks what the connection needs. A gain sweep is taken as S21. */
export function impedanceOf(sweep: ComplexSweep, { connection, turn, isLoaded }: Wiring): Samples | null {
  const { f, twoPort, quantity } = sweep;
  if (connection === 'port1') return quantity === 'impedance' ? sweep : null;
  const transmission = twoPort?.s21 ?? (quantity === 'gain' ? sweep : null);
  if (!transmission) return null;
  const ohms = twoPort?.ohms ?? SYSTEM_OHMS;
  return mapSamples({ ...transmission, f }, (s21, i) => {
    if (connection === 'shunt') return scale(divide(s21, subtract(ONE, s21)), ohms / 2);
    if (connection === 'series') return scale(divide(subtract(ONE, s21), s21), 2 * ohms);
    if (isLoaded || !twoPort) return scale(multiply(s21, turn), ohms / 2);
    const [s11, s12, s22] = [twoPort.s11, twoPort.s12, twoPort.s22].map((each) => sampleAt(each, i));
    const determinant = subtract(multiply(subtract(ONE, s11), subtract(ONE, s22)), multiply(s12, s21));
    return scale(divide(multiply(s21, turn), determinant), 2 * ohms);
  });
}

function detect(sweep: ComplexSweep): Connection {
  const { f, twoPort, quantity } = sweep;
  if (quantity === 'gain') return 'probes';
  if (!twoPort) return 'port1';
  const errorOf = (combine: typeof add): number =>
    median(
      f.map((_, i) => {
        const [s11, s21] = [sampleAt(twoPort.s11, i), sampleAt(twoPort.s21, i)];
        return abs(subtract(combine(s21, s11), ONE)) / Math.min(abs(s11), abs(s21));
      }),
    );
  const [shunt, series] = [errorOf(subtract), errorOf(add)];
  if (Math.min(shunt, series) < THROUGH_TOLERANCE) return shunt < series ? 'shunt' : 'series';
  const through = strongestResonance({ ...twoPort.s21, f });
  return through && (through.height > LEAK || !strongestResonance(sweep)) ? 'probes' : 'port1';
}

/** A NanoVNA writes zeros for what it does not measure. */
function hasReverse(twoPort: TwoPort | undefined): boolean {
  return (
    twoPort !== undefined && [twoPort.s12, twoPort.s22].every(({ re }) => re.some((value) => value !== 0))
  );
}

/** In a curve of any phase. */
function strongestResonance(curve: Samples): { turn: Complex; height: number } | undefined {
  return QUARTER_TURNS.flatMap((turn) =>
    findResonances(withNoise(mapSamples(curve, (value) => multiply(value, turn))))
      .filter(isClear)
      .map(({ height, uprightness }) => ({ turn, height, score: height * uprightness })),
  )
    .sort((first, second) => second.score - first.score)
    .at(0);
}
