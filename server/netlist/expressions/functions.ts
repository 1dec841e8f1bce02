import type { Unit } from '../../units/quantity';
import type { Help } from '../statements/slots';

interface FunctionParameter {
  name: string;
  /** Null where any unit will do. */
  unit: Unit | null;
  range?: 'positive' | 'not negative';
  isOptional?: true;
}

interface NetlistFunction extends Omit<Help, 'usage'> {
  parameters: FunctionParameter[];
  /** The last parameter may be given any number of times. */
  isVariadic?: true;
  /** A unit, the power of the arguments' common unit, or 'bare' for a number that can stand for anything. */
  result: { unit: Unit } | { power: number } | 'bare';
  apply: (...values: number[]) => number;
}

/** In F/m (CODATA 2018). */
const VACUUM_PERMITTIVITY = 8.8541878128e-12;

const ANY: FunctionParameter = { name: 'x', unit: null };
const TWO_OR_MORE = {
  parameters: [ANY, { ...ANY, name: 'y' }],
  isVariadic: true,
  result: { power: 1 },
} satisfies Omit<NetlistFunction, 'apply' | 'text'>;

export const FUNCTIONS: ReadonlyMap<string, NetlistFunction> = new Map(
  Object.entries<NetlistFunction>({
    sqrt: {
      text: 'The square root.',
      parameters: [{ ...ANY, range: 'not negative' }],
      result: { power: 0.5 },
      apply: Math.sqrt,
    },
    abs: { text: 'The absolute value.', parameters: [ANY], result: { power: 1 }, apply: Math.abs },
    exp: {
      text: 'e to the power of x.',
      parameters: [{ name: 'x', unit: '' }],
      result: 'bare',
      apply: Math.exp,
    },
    ln: { text: 'The natural logarithm.', parameters: [positive('x', '')], result: 'bare', apply: Math.log },
    log10: {
      text: 'The logarithm to base 10.',
      parameters: [positive('x', '')],
      result: 'bare',
      apply: Math.log10,
    },
    min: { text: 'The least argument.', ...TWO_OR_MORE, apply: Math.min },
    max: { text: 'The greatest argument.', ...TWO_OR_MORE, apply: Math.max },
    coil_k: {
      text: 'An estimate of k for two coaxial circular coils with the radii r1 and r2, a gap apart.',
      details: 'It is r²R² / (√(rR) · (gap² + R²)^1.5), where R is the larger radius.',
      parameters: [
        positive('r1', 'm'),
        positive('r2', 'm'),
        { name: 'gap', unit: 'm', range: 'not negative' },
      ],
      result: { unit: '' },
      apply: coaxialCoupling,
    },
    plate_c: {
      text: 'The capacitance of two parallel plates, ε0 · er · area / gap. er is 1 if left out.',
      parameters: [
        { name: 'area', unit: 'm²', range: 'not negative' },
        positive('gap', 'm'),
        { ...positive('er', ''), isOptional: true },
      ],
      result: { unit: 'F' },
      apply: (area, gap, er = 1) => (VACUUM_PERMITTIVITY * er * area) / gap,
    },
    resonant_c: {
      text: 'The capacitance that resonates with L at the frequency f.',
      parameters: [positive('L', 'H'), positive('f', 'Hz')],
      result: { unit: 'F' },
      apply: resonantPartner,
    },
    resonant_l: {
      text: 'The inductance that resonates with C at the frequency f.',
      parameters: [positive('C', 'F'), positive('f', 'Hz')],
      result: { unit: 'H' },
      apply: resonantPartner,
    },
  }),
);

export function takesArguments({ parameters, isVariadic }: NetlistFunction, count: number): boolean {
  const required = parameters.filter(({ isOptional }) => !isOptional).length;
  return count >= required && (isVariadic === true || count <= parameters.length);
}

/** "plate_c(area, gap, er)", or with "[er]". */
export function signatureOf(key: string, { marksOptional = false } = {}): string {
  const { parameters = [], isVariadic } = FUNCTIONS.get(key) ?? {};
  const names = parameters.map(({ name, isOptional }) => (isOptional && marksOptional ? `[${name}]` : name));
  return `${key}(${names.join(', ')}${isVariadic ? ', …' : ''})`;
}

function positive(name: string, unit: Unit): FunctionParameter {
  return { name, unit, range: 'positive' };
}

/**
 * k = r²R² / (√(rR) · (x² + R²)^1.5) for coaxial circular coils with radii r ≤ R at the distance x.
 * It takes the larger coil's field on its axis as uniform over the smaller (Finkenzeller, RFID Handbook).
 * Written in ratios, so that rounding never takes it above 1.
 */
function coaxialCoupling(r1: number, r2: number, gap: number): number {
  const larger = Math.max(r1, r2);
  return (Math.min(r1, r2) / larger / (1 + (gap / larger) ** 2)) ** 1.5;
}

/** From ω²LC = 1. */
function resonantPartner(given: number, frequency: number): number {
  return 1 / ((2 * Math.PI * frequency) ** 2 * given);
}
