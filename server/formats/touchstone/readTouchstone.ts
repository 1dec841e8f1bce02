import {
  abs,
  add,
  complex,
  complexArray,
  divide,
  multiply,
  scale,
  subtract,
  type Complex,
} from '../../numeric/complex';
import { formatQuantity } from '../../units/format';
import { DEGREE, fromDecibels, fromPolar, impedanceOfReflection, rescale, reciprocal } from '../conversions';
import { isZero, MOST_REFLECTION, NO_REFLECTION } from '../network';
import { FileRefusal, Warnings } from '../problems';
import { splitAtRestarts, toSweep, type Sample } from '../samples';
import type { Sweep, SweepFile, TwoPort } from '../sweep';
import { readRecords } from './records';
import { readSections, type Sections } from './sections';

type Point = Sample & { matrix: Matrix };

export const TWO_PORTS = 'The file has two ports';

/** P11, P21, P12 and P22. */
type Matrix = [Complex, Complex, Complex, Complex];

const ONE = complex(1);

/**
 * Reads Touchstone 1 and 2. A two-port gives the impedance into port 1 while port 2 is ended in its reference
 * resistance, as it is in a network analyser, so that the S, Y and Z files of one network read the same.
 */
export function readTouchstone(lines: string[]): SweepFile {
  if (lines.some((line) => /^!\s*data is not renormalized/i.test(line)))
    throw new FileRefusal(
      'Ports whose impedance is given only in comments are not supported: renormalise the data.',
    );
  const warnings = new Warnings();
  const sections = readSections(lines, warnings);
  const records = readRecords(sections, lines.length, warnings);
  const samples = records.map(({ line, numbers }) => {
    const matrix = toMatrix(numbers, sections);
    const f = rescale(numbers[0], sections.hertzPerUnit);
    return { row: line, f, matrix, ...inputImpedance(matrix, sections) };
  });
  const sweeps = splitAtRestarts(samples, warnings).flatMap((run) => sweepOf(run, sections, warnings) ?? []);
  if (sweeps.length === 0) throw warnings.nothingLeft();
  const { frequencyCount } = sections;
  if (frequencyCount !== undefined && frequencyCount !== records.length)
    warnings.add(`[Number of Frequencies] promises ${frequencyCount}, but the file has ${records.length}.`);
  return { sweeps, metadata: {}, warnings: warnings.list() };
}

function sweepOf(samples: Point[], sections: Sections, warnings: Warnings): Sweep | undefined {
  const sweep = toSweep(samples, { name: 'Impedance', quantity: 'impedance', hasPhase: true }, warnings);
  if (!sweep?.re) return undefined;
  // Of a frequency that is repeated, the sweep keeps the first.
  const matrices = new Map(samples.toReversed().map(({ f, matrix }) => [f, matrix]));
  const kept = Array.from(sweep.f, (f) => matrices.get(f)).filter((matrix) => matrix !== undefined);
  if (
    sections.parameter === 's' &&
    kept.filter(([input]) => abs(input) > MOST_REFLECTION).length > kept.length / 2
  )
    warnings.add(
      'S11 lies far outside the unit circle, so it is no reflection of a coil: check the option line.',
    );
  if (kept.every(([, forward]) => abs(forward) === 0)) return sweep;
  const twoPort = toTwoPort(kept, sections);
  if (isZero(twoPort.s11)) {
    warnings.add(NO_REFLECTION);
    return { name: 'S21', quantity: 'gain', parameter: 'S21', f: sweep.f, ...twoPort.s21 };
  }
  if (kept.some(([, forward, reverse]) => abs(multiply(forward, reverse)) > 0)) {
    const load = formatQuantity(secondReference(sections), 'Ω');
    warnings.add(`${TWO_PORTS}: this is the impedance at port 1, with port 2 ended in ${load}.`);
  }
  return { ...sweep, twoPort };
}

/** A one-port has no transfer. */
function toMatrix(numbers: number[], { format, is12First }: Sections): Matrix {
  const entries: Complex[] = [];
  for (let i = 1; i < numbers.length; i += 2) {
    const [a, b] = [numbers[i], numbers[i + 1]];
    entries.push(
      format === 'ri' ? complex(a, b) : fromPolar(format === 'db' ? fromDecibels(a) : a, b * DEGREE),
    );
  }
  const last = entries.length - 1;
  if (last === 0) return [entries[0], complex(0), complex(0), complex(0)];
  const [forward, reverse] = is12First ? [last - 1, 1] : [1, last - 1];
  return [entries[0], entries[forward], entries[reverse], entries[last]];
}

/** Zin = Z11 − Z12 Z21 / (Z22 + R2), and its dual for Y. Version 1 normalises both to the reference. */
function inputImpedance([input, forward, reverse, output]: Matrix, sections: Sections): Complex {
  const { parameter, references, isVersion2 } = sections;
  if (parameter === 's') return impedanceOfReflection(input, references[0]);
  const ohms = isVersion2 ? secondReference(sections) : 1;
  const load = complex(parameter === 'z' ? ohms : 1 / ohms);
  const loaded = subtract(input, divide(multiply(forward, reverse), add(output, load)));
  return scale(parameter === 'z' ? loaded : reciprocal(loaded), isVersion2 ? 1 : references[0]);
}

function secondReference({ references }: Sections): number {
  return references.at(1) ?? references[0];
}

function toTwoPort(matrices: Matrix[], sections: Sections): TwoPort {
  const [s11, s21, s12, s22] = [0, 1, 2, 3].map(() => complexArray(matrices.length));
  matrices.forEach((matrix, i) => {
    const scattering = toScattering(matrix, sections);
    [s11, s21, s12, s22].forEach(({ re, im }, at) => ({ re: re[i], im: im[i] } = scattering[at]));
  });
  return { s11, s21, s12, s22, ohms: sections.references[0] };
}

/** S = (z − 1)(z + 1)⁻¹ = −(y − 1)(y + 1)⁻¹, with z and y normalised. Version 1 has done that already. */
function toScattering(matrix: Matrix, { parameter, references, isVersion2 }: Sections): Complex[] {
  if (parameter === 's') return matrix;
  const sign = parameter === 'z' ? 1 : -1;
  const [p11, p21, p12, p22] = matrix.map((entry) => scale(entry, isVersion2 ? references[0] ** -sign : 1));
  const transfer = multiply(p12, p21);
  const determinant = subtract(multiply(add(p11, ONE), add(p22, ONE)), transfer);
  const reflected = (near: Complex, far: Complex): Complex =>
    subtract(multiply(subtract(near, ONE), add(far, ONE)), transfer);
  return [reflected(p11, p22), scale(p21, 2), scale(p12, 2), reflected(p22, p11)].map((entry) =>
    scale(divide(entry, determinant), sign),
  );
}
