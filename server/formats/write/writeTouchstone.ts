import { complex } from '../../numeric/complex';
import { SYSTEM_OHMS } from '../../units/level';
import { reflectionOfImpedance } from '../conversions';
import { SIMULATED_LABEL, writeNumber, type ImpedanceCurve } from './simulated';

/** An impedance sweep as a one-port Touchstone 1 file (`.s1p`). */
export function writeTouchstone({ f, re, im }: ImpedanceCurve): Uint8Array {
  const rows = Array.from(f, (frequency, i) => {
    const reflection = reflectionOfImpedance(complex(re[i], im[i]), SYSTEM_OHMS);
    return [frequency, reflection.re, reflection.im].map(writeNumber).join(' ');
  });
  const lines = [`! ${SIMULATED_LABEL}`, `# Hz S RI R ${SYSTEM_OHMS}`, ...rows];
  return new TextEncoder().encode(`${lines.join('\n')}\n`);
}
