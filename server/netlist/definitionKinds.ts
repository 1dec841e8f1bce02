import { formatQuantity } from '../units/format';
import type { Unit } from '../units/quantity';
import { error, type Diagnostic, type Span } from './diagnostic';
import type { Definition, Element } from './elements';

export const ELEMENT_UNITS: Record<Element['kind'], Unit> = { R: 'Ω', L: 'H', C: 'F', K: '', placed: 'F' };

export const KIND_NOUNS: Record<Definition['kind'], string> = {
  R: 'a resistor',
  L: 'an inductor',
  C: 'a capacitor',
  K: 'a coupling factor',
  placed: 'a coupling capacitance',
  parameter: 'a parameter',
};

/** Four digits could show a k below this as 1, so it gets all of them. */
const LOOKS_LIKE_ONE = 1.001;

/** "L2 is an inductor" */
export function describeDefinition({ name, kind }: Definition): string {
  return `${name.text} is ${KIND_NOUNS[kind]}`;
}

/** The error if an element cannot have this value. */
export function checkRange({ kind, name }: Definition, value: number, span: Span): Diagnostic | null {
  if (kind === 'parameter' || !(kind === 'K' ? Math.abs(value) > 1 : value < 0)) return null;
  const digits = kind === 'K' && Math.abs(value) < LOOKS_LIKE_ONE ? 17 : 4;
  const shown = formatQuantity(value, ELEMENT_UNITS[kind], { digits });
  const advice = kind === 'K' ? 'a coupling factor lies between −1 and 1' : 'it must be zero or more';
  return error('out-of-range', span, `${name.text} is ${shown}: ${advice}`);
}
