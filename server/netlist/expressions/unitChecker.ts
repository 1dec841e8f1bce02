import { error, warning, type Diagnostic, type Span } from '../diagnostic';
import { doubtError, doubtWarning } from '../fixes';
import { partsOf, type Call, type Expression, type NumberLiteral, type Operation } from '../syntax/tree';
import type { BareNumbers } from './bareNumbers';
import { DIMENSIONS, formatDimension, isSameDimension, type Dimension } from './dimension';
import { evaluate } from './evaluate';
import { FUNCTIONS, takesArguments } from './functions';

/**
 * What is known of an expression's unit.
 * - `known`: it follows from written units. It is not certain if a bare factor could hide a unit, as in `50 * C2`.
 * - `bare`: no unit is written, so it takes that of its place. An extreme one, such as 13.56e6, most likely has one.
 * - `unknown`: nothing can be said.
 */
type Inferred =
  | { kind: 'known'; dimension: Dimension; isCertain: boolean }
  | { kind: 'bare'; isExtreme: boolean }
  | { kind: 'unknown' };

const UNKNOWN: Inferred = { kind: 'unknown' };
const MODEST: Inferred = { kind: 'bare', isExtreme: false };
/** One prefix. A factor this far from 1 is rarely a plain count or ratio. */
const EXTREME_FACTOR = 1e3;

export function certainly(dimension: Dimension): Inferred {
  return { kind: 'known', dimension, isCertain: true };
}

/** Dimensional analysis. A part that is reported counts as unknown, so one fault gives one message. */
export class UnitChecker {
  /** By key. A name must be entered before an expression that uses it is checked. */
  readonly names = new Map<string, Inferred>([['pi', MODEST]]);

  constructor(
    readonly bareNumbers: BareNumbers,
    private readonly diagnostics: Diagnostic[],
  ) {}

  /** Checks a value against its place. `subject` opens the message: "L2 is an inductor". */
  expect(expression: Expression, wanted: Dimension, subject: string): Inferred {
    // Outside a capacitor, `1F` is wrong whatever it means.
    const written =
      expression.kind === 'number' && expression.literal.kind === 'ambiguous' && expression.literal.unit;
    const isWrongAnyway = written && !isSameDimension(DIMENSIONS[written], wanted);
    const found = isWrongAnyway ? certainly(DIMENSIONS[written]) : this.infer(expression);
    if (found.kind === 'bare') this.bareNumbers.useAs(expression, wanted);
    if (found.kind !== 'known' || isSameDimension(found.dimension, wanted)) return found;

    const [wantedUnit, foundUnit] = [formatDimension(wanted), formatDimension(found.dimension)];
    const form = wantedUnit ? `in ${wantedUnit}` : 'as a plain number';
    const message = found.isCertain
      ? `${subject}: write its value ${form}, not ${foundUnit ? (wantedUnit ? '' : 'in ') + foundUnit : 'as a ratio'}`
      : `${subject}, but this comes out ${foundUnit ? `in ${foundUnit}` : 'as a ratio'}`;
    return this.mismatch(expression.span, found.isCertain, message);
  }

  infer(expression: Expression): Inferred {
    switch (expression.kind) {
      case 'number':
        return this.inferNumber(expression);
      case 'reference':
        return this.names.get(expression.key) ?? UNKNOWN;
      case 'group':
      case 'negation':
        return this.infer(expression.operand);
      case 'operation':
        if (expression.operator === '^') return this.inferPower(expression);
        if (expression.operator === '*' || expression.operator === '/') return this.inferProduct(expression);
        return this.inferCommon([expression.left, expression.right], expression.span);
      case 'call':
        return this.inferCall(expression);
      case 'broken':
        return UNKNOWN;
    }
  }

  private inferNumber({ literal, span }: NumberLiteral): Inferred {
    if (literal.kind !== 'value') {
      const code = literal.kind === 'ambiguous' ? 'ambiguous-value' : 'syntax';
      this.diagnostics.push(doubtError(code, span, literal));
      return UNKNOWN;
    }
    const { value, unit, doubt } = literal;
    if (doubt) this.diagnostics.push(doubtWarning(span, doubt));
    if (unit !== null) return certainly(DIMENSIONS[unit]);
    const size = Math.abs(value);
    return { kind: 'bare', isExtreme: size >= EXTREME_FACTOR || (size > 0 && size <= 1 / EXTREME_FACTOR) };
  }

  private inferProduct({ operator, left, right }: Operation): Inferred {
    const a = this.infer(left);
    const b = raise(this.infer(right), operator === '/' ? -1 : 1);
    if (a.kind === 'unknown' || b.kind === 'unknown') return UNKNOWN;
    if (a.kind === 'bare')
      return b.kind === 'bare' ? { ...a, isExtreme: a.isExtreme || b.isExtreme } : scale(b, a);
    if (b.kind === 'bare') return scale(a, b);
    const dimension = a.dimension.map((power, index) => power + b.dimension[index]);
    return { kind: 'known', dimension, isCertain: a.isCertain && b.isCertain };
  }

  private inferPower({ left, right }: Operation): Inferred {
    const base = this.infer(left);
    this.expect(right, DIMENSIONS[''], 'This is an exponent');
    const isConstant = partsOf(right).every(({ kind }) => kind !== 'reference');
    const exponent = isConstant ? evaluate(right, { numbers: new Map(), errors: [] }) : NaN;
    // 10^6 is as extreme as 1e6.
    const isHighPower = !(Math.abs(exponent) < Math.log10(EXTREME_FACTOR));
    if (base.kind === 'bare') return { kind: 'bare', isExtreme: base.isExtreme || isHighPower };
    return Number.isNaN(exponent) ? UNKNOWN : raise(base, exponent);
  }

  /** The unit that the terms of a sum, or the arguments of `min`, must share. */
  private inferCommon(terms: Expression[], span: Span): Inferred {
    const all = terms.map((term) => this.infer(term));
    const known = all.filter((each) => each.kind === 'known');
    if (known.length === 0) {
      if (all.some(({ kind }) => kind === 'unknown')) return UNKNOWN;
      return { kind: 'bare', isExtreme: all.some((each) => each.kind === 'bare' && each.isExtreme) };
    }
    const leader = known.find(({ isCertain }) => isCertain) ?? known[0];
    const others = known.filter(({ dimension }) => !isSameDimension(dimension, leader.dimension));
    const other = others.find(({ isCertain }) => isCertain) ?? others.at(0);
    if (other) {
      const [a, b] = [leader, other].map(({ dimension }) => formatDimension(dimension) || 'a ratio');
      const message = `This mixes ${a} and ${b}${other.isCertain ? ': give all terms the same unit' : ''}`;
      return this.mismatch(span, other.isCertain, message);
    }
    terms.forEach((term, index) => {
      if (all[index].kind !== 'bare') return;
      this.bareNumbers.useAs(term, leader.dimension);
      this.bareNumbers.useBesideUnit(term, leader.dimension);
    });
    return leader;
  }

  private inferCall(call: Call): Inferred {
    const called = FUNCTIONS.get(call.name.key);
    if (!called || !takesArguments(called, call.arguments.length)) return UNKNOWN;
    const { result, parameters } = called;
    if (result !== 'bare' && 'power' in result)
      return raise(this.inferCommon(call.arguments, call.span), result.power);
    const found = call.arguments.map((argument, index) => {
      const { name, unit } = parameters[index];
      return unit === null
        ? UNKNOWN
        : this.expect(argument, DIMENSIONS[unit], `This is ${name} of ${call.name.key}`);
    });
    if (found.some(({ kind }) => kind === 'known')) {
      call.arguments.forEach((argument, index) => {
        if (found[index].kind === 'bare')
          this.bareNumbers.useBesideUnit(argument, DIMENSIONS[parameters[index].unit ?? '']);
      });
    }
    return result === 'bare' ? MODEST : certainly(DIMENSIONS[result.unit]);
  }

  private mismatch(span: Span, isCertain: boolean, message: string): Inferred {
    this.diagnostics.push(
      isCertain
        ? error('wrong-unit', span, message)
        : warning('doubtful-unit', span, `${message}: check the formula, or give its numbers their units`),
    );
    return UNKNOWN;
  }
}

function raise(base: Inferred, exponent: number): Inferred {
  if (base.kind !== 'known') return base;
  return { ...base, dimension: base.dimension.map((power) => power * exponent) };
}

function scale(known: Inferred & { kind: 'known' }, factor: Inferred & { kind: 'bare' }): Inferred {
  return factor.isExtreme ? UNKNOWN : { ...known, isCertain: false };
}
