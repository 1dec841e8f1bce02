import { FUNCTIONS } from '../netlist/expressions/functions';
import { formatLiteral } from '../units/formatLiteral';
import type { Unit } from '../units/quantity';
import { DeckRefusal, type Place } from './deckLines';
import { readSpiceNumber } from './spiceNumber';

export interface ValueContext {
  /** The netlist's name for a parameter of the deck, by its key. */
  parameter: (key: string) => string | undefined;
  /** Whether the deck's arithmetic is LTspice's, and not ngspice's. */
  isLtspice: boolean;
  /** Collects what was guessed. */
  notes: Set<string>;
  place: Place;
}

/** A number, or an expression as a netlist has it between braces. */
export type Value = number | string;

const ALL_DIGITS = 15;
const MOST_TOKENS = 1000;
const SPELLINGS = new Map(Object.entries({ '**': '^', '{': '(', '}': ')' }));
const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?[\wµμΩ\u2126\ufffdÂÎ¼]*|[a-z_]\w*|\*\*|\S/gi;
export const ENCLOSED = /^(\{[^{}]*\}|'.*')$/;

/** A SPICE number or expression as a value of a netlist. */
export function translateValue(text: string, unit: Unit, context: ValueContext): string {
  const value = readValue(text, unit, context);
  // A resistance is the one that is written with a prefix and no unit.
  const hasPrefix = unit === '' && readSpiceNumber(unwrap(text))?.hasSuffix;
  return writeValue(value, hasPrefix ? 'Ω' : unit, context);
}

export function readValue(text: string, unit: Unit, context: ValueContext): Value {
  const bare = unwrap(text);
  return literal(bare, unit, bare !== text, context) ?? translateExpression(bare, context);
}

export function writeValue(value: Value, unit: Unit, { place }: Pick<ValueContext, 'place'>): string {
  if (typeof value === 'string') return `{${value}}`;
  if (!Number.isFinite(value)) throw new DeckRefusal('This gives no finite value', place);
  return formatLiteral(value, unit, ALL_DIGITS);
}

/** Numbers are worked out, and an expression stays one, so that it still follows its parameters. */
export function combine(a: Value, operator: '+' | '-' | '*' | '/', b: Value): Value {
  if (typeof a === 'number' && typeof b === 'number')
    return { '+': a + b, '-': a - b, '*': a * b, '/': a / b }[operator];
  if (operator === '*' && (a === 0 || b === 0)) return 0;
  if (b === (operator === '*' || operator === '/' ? 1 : 0)) return a;
  if ((operator === '*' && a === 1) || (operator === '+' && a === 0)) return b;
  return `${asOperand(a)} ${operator} ${asOperand(b)}`;
}

function asOperand(value: Value): string {
  if (typeof value === 'string') return /^\w+$/.test(value) ? value : `(${value})`;
  const text = formatLiteral(value, '', ALL_DIGITS);
  return value < 0 ? `(${text})` : text;
}

function unwrap(text: string): string {
  return ENCLOSED.test(text) ? text.slice(1, -1).trim() : text;
}

function literal(text: string, unit: Unit, isInFormula: boolean, context: ValueContext): number | null {
  const { notes, place } = context;
  const isMilli = isInFormula && !context.isLtspice && /^[-+\d.e]+mil/i.test(text);
  const number = readSpiceNumber(isMilli ? text.replace(/mil/i, 'm') : text);
  if (!number) return null;
  if (!Number.isFinite(number.value)) throw new DeckRefusal(`${text} is too large to compute with`, place);
  if (unit === 'Ω' && text.includes('\ufffd'))
    throw new DeckRefusal(`${text} has lost a sign that could be µ or Ω: write u or Ohm in its place`, place);
  if (number.remark) notes.add(number.remark);
  if (isMilli) notes.add(`${text} is milli in an expression or a parameter, as in ngspice`);
  return number.value;
}

function translateExpression(text: string, context: ValueContext): string {
  const { isLtspice, notes } = context;
  const simulator = isLtspice ? 'LTspice' : 'ngspice';
  const tokens = (text.match(TOKEN) ?? []).map((token) => SPELLINGS.get(token) ?? token);
  const refuse = (problem: string): never => {
    throw new DeckRefusal(problem, context.place);
  };
  const take = (...wanted: string[]): string | undefined =>
    wanted.includes(tokens[0]) ? tokens.shift() : undefined;
  const refuseToken = (): never =>
    refuse(
      tokens.length > 0
        ? `${tokens[0]} in ${text} is not arithmetic that a netlist has`
        : `${text || 'A value'} is incomplete`,
    );

  /** Only a sign at the start applies to a whole power. By LTspice's help, not even that before a number. */
  function sum(): string {
    const isOfNumber = isLtspice && /^[\d.]/.test(tokens[1] ?? '');
    let result = ((!isOfNumber && take('-', '+')) || '') + power();
    for (let sign; (sign = take('+', '-', '*', '/'));) result += ` ${sign} ${power()}`;
    return result;
  }

  /** In SPICE a chain of powers goes from left to right. */
  function power(): string {
    let result = signed();
    if (tokens[0] === '^' && result.startsWith('-'))
      notes.add(
        `In ${text}, the sign of ${result} is taken for part of the base, as ${simulator} does with a number`,
      );
    for (let count = 0; take('^'); count++) {
      const base = count > 0 || /^[-+]/.test(result) ? `(${result})` : result;
      result = raise(base, signed());
    }
    return result;
  }

  /** The operator of ngspice takes the magnitude of its base. */
  function raise(base: string, exponent: string): string {
    const isSame = /^[\d.]/.test(base) || /^\([\d.]+\^[\d.]+\)$/.test(base) || Number(exponent) % 2 === 0;
    if (isLtspice || isSame) return `${base}^${exponent}`;
    notes.add(`In ${text}, a power drops the sign of its base, as in ngspice`);
    return `abs${base.startsWith('(') ? base : `(${base})`}^${exponent}`;
  }

  function signed(): string {
    const sign = take('-', '+');
    return sign ? sign + signed() : operand();
  }

  function operand(): string {
    if (take('(')) return `(${list().join(', ')})`;
    if (!/^[\w.]/.test(tokens[0] ?? '')) return refuseToken();
    const token = tokens.shift() ?? '';
    const key = token.toLowerCase();
    if (/^[\d.]/.test(token)) {
      const value = literal(token, '', true, context) ?? refuse(`${token} is not a number`);
      return writeValue(value, readSpiceNumber(token)?.hasSuffix ? 'Ω' : '', context);
    }
    if (!take('('))
      return (
        context.parameter(key) ??
        (key === 'pi' ? key : refuse(`${token} is neither a number nor a .param of this deck`))
      );
    const values = list();
    if (key === 'pow' && values.length === 2) return `((${values[0]})^(${values[1]}))`;
    if (key === 'pwr' && values.length === 2) return `(abs(${values[0]})^(${values[1]}))`;
    const name = key === 'log' ? 'ln' : key;
    return FUNCTIONS.has(name)
      ? `${name}(${values.join(', ')})`
      : refuse(`A netlist has no function ${token}`);
  }

  function list(): string[] {
    const values = [sum()];
    while (take(',')) values.push(sum());
    return take(')') ? values : refuseToken();
  }

  if (tokens.length > MOST_TOKENS) refuse('This expression is too long');
  if (isLtspice && text.includes('^'))
    notes.add(`In ${text}, ^ is read as a power, though LTspice takes it for XOR and gets 0 or 1`);
  const result = sum();
  return tokens.length > 0 ? refuseToken() : result;
}

/** Whether an expression may call this function, by its key. */
export function isKnownFunction(key: string): boolean {
  return FUNCTIONS.has(key) || ['pow', 'pwr', 'log'].includes(key);
}
