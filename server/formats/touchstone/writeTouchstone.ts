import { complex } from '../../numeric/complex';
import { SYSTEM_OHMS } from '../../units/level';
import { reflectionOfImpedance } from '../conversions';
import type { ComplexSweep } from '../sweep';

export const SIMULATED_LABEL = 'Simulated by ECD Lab, not measured';

/** A gap is NaN or null. */
type Curve = Record<'re' | 'im', ArrayLike<number | null>>;

/** An impedance sweep as a one-port Touchstone 1 file (`.s1p`). */
export function writeTouchstone(
  curve: Curve & { f: ArrayLike<number> },
  label = SIMULATED_LABEL,
): Uint8Array {
  return writeRows(curve.f, label, SYSTEM_OHMS, (i) => {
    const { re, im } = reflectionOfImpedance(complex(curve.re[i] ?? NaN, curve.im[i] ?? NaN), SYSTEM_OHMS);
    return [re, im];
  });
}

/** A two-port file (`.s2p`). Of a gain it has only S21, and zeros for the rest, as a NanoVNA writes them. */
export function writeTwoPort(sweep: ComplexSweep, label: string): Uint8Array {
  const { twoPort } = sweep;
  const entries = twoPort ? [twoPort.s11, twoPort.s21, twoPort.s12, twoPort.s22] : [null, sweep, null, null];
  return writeRows(sweep.f, label, twoPort?.ohms ?? SYSTEM_OHMS, (i) =>
    entries.flatMap((entry) => [entry?.re[i] ?? 0, entry?.im[i] ?? 0]),
  );
}

/** Every digit, with the capital E that instruments write. */
export function writeNumber(value: number): string {
  return String(value).toUpperCase();
}

function writeRows(
  f: ArrayLike<number>,
  label: string,
  ohms: number,
  valuesAt: (index: number) => number[],
): Uint8Array {
  const rows = Array.from(f, (frequency, i) => [frequency, ...valuesAt(i)]).filter((row) =>
    row.every(Number.isFinite),
  );
  // Touchstone is ASCII, and a name must not end its comment.
  const comment = label.replaceAll('′', "'").replace(/[^ -~]/gu, '?');
  const lines = [`! ${comment}`, `# Hz S RI R ${ohms}`, ...rows.map((row) => row.map(writeNumber).join(' '))];
  return new TextEncoder().encode(`${lines.join('\n')}\n`);
}
