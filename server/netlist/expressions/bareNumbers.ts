import { doubt, isBareMilli } from '../../units/literal';
import type { Diagnostic } from '../diagnostic';
import type { Definition } from '../elements';
import { doubtWarning } from '../fixes';
import { operandsOf, type Call, type Expression, type NumberLiteral } from '../syntax/tree';
import { DIMENSIONS, isSameDimension, type Dimension } from './dimension';
import { FUNCTIONS } from './functions';

const SIZES = [
  { unit: 'm', name: 'metres', small: 'millimetres', suffix: 'mm', ratio: 1e3 },
  { unit: 'm²', name: 'square metres', small: 'square millimetres', suffix: 'mm2', ratio: 1e6 },
] as const;

/** Follows numbers without a unit from the place where they are used back to where they are written. */
export class BareNumbers {
  /** What each bare parameter is first used as, by key: Ω for `r` in `RL chip 0 {r}`. */
  readonly uses = new Map<string, Dimension>();
  private readonly lengths = new Set<Expression>();
  private readonly besideUnits = new Set<Expression>();

  constructor(
    private readonly definitions: ReadonlyMap<string, Definition>,
    private readonly diagnostics: Diagnostic[],
  ) {}

  /** `expression` has no unit anywhere in it, and stands in a place of this dimension. */
  useAs(expression: Expression, dimension: Dimension): void {
    this.walk(expression, (part) => {
      if (part.kind !== 'reference') return passesUnitOn(part);
      if (this.uses.has(part.key)) return false;
      this.uses.set(part.key, dimension);
      return true;
    });
    if (!isSameDimension(dimension, DIMENSIONS.m)) return;
    this.walk(expression, (part) => {
      if (this.lengths.has(part)) return false;
      this.lengths.add(part);
      if (part.kind === 'number' && isBareMilli(part.text)) this.warnOfMilli(part);
      return part.kind !== 'call' || powerOfCall(part) !== null;
    });
  }

  /** `expression` has no unit, but its neighbour has. Beside 29mm, a bare 10 is hardly ten metres. */
  useBesideUnit(expression: Expression, dimension: Dimension): void {
    const size = SIZES.find(({ unit }) => isSameDimension(dimension, DIMENSIONS[unit]));
    if (!size) return;
    this.walk(expression, (part) => {
      if (this.besideUnits.has(part)) return false;
      this.besideUnits.add(part);
      if (part.kind === 'number' && part.literal.kind === 'value' && part.literal.value >= 1) {
        const { value } = part.literal;
        const problem = doubt(`${part.text} has no unit, so it is read as ${size.name}`, [
          { description: size.small, text: `${value}${size.suffix}` },
          { description: size.name, text: `${Number((value * size.ratio).toPrecision(15))}${size.suffix}` },
        ]);
        this.diagnostics.push(doubtWarning(part.span, problem));
      }
      return passesUnitOn(part);
    });
  }

  /** Goes on below a part, or into a parameter, if `visit` says so. A loop, since chains can be long. */
  private walk(root: Expression, visit: (part: Expression) => boolean): void {
    const pending = [root];
    for (let part = pending.pop(); part; part = pending.pop()) {
      if (!visit(part)) continue;
      const definition = part.kind === 'reference' ? this.definitions.get(part.key) : undefined;
      pending.push(...(definition ? [definition.value] : operandsOf(part)));
    }
  }

  private warnOfMilli({ text, literal, span }: NumberLiteral): void {
    if (literal.kind !== 'value') return;
    const metresInMm = Number((literal.value * 1e6).toPrecision(15));
    const problem = doubt(`${text} is read as milli, so as a length it is ${text}m`, [
      { description: 'millimetres', text: `${text}m` },
      { description: 'metres', text: `${metresInMm}mm` },
    ]);
    this.diagnostics.push(doubtWarning(span, problem));
  }
}

/** Whether the operands of a part have the same unit as the part. */
function passesUnitOn(part: Expression): boolean {
  if (part.kind === 'operation') return part.operator === '+' || part.operator === '-';
  return part.kind !== 'call' || powerOfCall(part) === 1;
}

/** The power in which a function's result has the unit of its arguments, or null if it does not. */
function powerOfCall({ name }: Call): number | null {
  const result = FUNCTIONS.get(name.key)?.result;
  return typeof result === 'object' && 'power' in result ? result.power : null;
}
