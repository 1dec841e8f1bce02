import { FUNCTIONS } from '../../netlist/expressions/functions';
import { formatLiteral } from '../../units/formatLiteral';
import type { Unit } from '../../units/quantity';
import { DeckRefusal } from './deckLines';
import { readSpiceNumber } from './spiceNumber';

export interface ValueContext {
  /** The netlist's name for each parameter of the deck, by its key. */
  parameters: ReadonlyMap<string, string>;
  /** Collects what was guessed. */
  notes: Set<string>;
  line: number;
}

const ALL_DIGITS = 15;
const MOST_TOKENS = 1000;
const SPELLINGS = new Map(Object.entries({ '**': '^', '{': '(', '}': ')' }));
const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?[\wµμΩ\u2126\ufffdÂÎ¼]*|[a-z_]\w*|\*\*|\S/gi;

/** A SPICE number or expression as a value of a netlist. */
export function translateValue(text: string, unit: Unit, context: ValueContext): string {
  const bare = /^(\{.*\}|'.*')$/.test(text) ? text.slice(1, -1).trim() : text;
  return literal(bare, unit, context) ?? `{${translateExpression(bare, context)}}`;
}

function literal(text: string, unit: Unit, { notes, line }: ValueContext): string | null {
  const number = readSpiceNumber(text);
  if (!number) return null;
  if (!Number.isFinite(number.value)) throw new DeckRefusal(`${text} is too large to compute with`, line);
  if (unit === 'Ω' && text.includes('\ufffd'))
    throw new DeckRefusal(`${text} has lost a sign that could be µ or Ω: write u or Ohm in its place`, line);
  if (number.remark) notes.add(number.remark);
  // A resistance is the one that is written with a prefix and no unit.
  return formatLiteral(number.value, unit === '' && number.hasSuffix ? 'Ω' : unit, ALL_DIGITS);
}

function translateExpression(text: string, context: ValueContext): string {
  const tokens = (text.match(TOKEN) ?? []).map((token) => SPELLINGS.get(token) ?? token);
  const refuse = (problem: string): never => {
    throw new DeckRefusal(problem, context.line);
  };
  const take = (...wanted: string[]): string | undefined =>
    wanted.includes(tokens[0]) ? tokens.shift() : undefined;
  const stumble = (): never =>
    refuse(
      tokens.length > 0
        ? `${tokens[0]} in ${text} is not arithmetic that a netlist has`
        : `${text || 'A value'} is incomplete`,
    );

  function sum(): string {
    let result = power();
    for (let sign; (sign = take('+', '-', '*', '/'));) result += ` ${sign} ${power()}`;
    return result;
  }

  /** In SPICE a chain of powers goes from left to right. */
  function power(): string {
    const sign = take('-', '+');
    if (sign) return sign + power();
    let result = operand();
    for (let count = 0; take('^'); count++) {
      result = `${count > 0 ? `(${result})` : result}^${take('-', '+') ?? ''}${operand()}`;
    }
    return result;
  }

  function operand(): string {
    if (take('(')) return `(${list().join(', ')})`;
    if (!/^[\w.]/.test(tokens[0] ?? '')) return stumble();
    const token = tokens.shift() ?? '';
    const key = token.toLowerCase();
    if (/^[\d.]/.test(token)) return literal(token, '', context) ?? refuse(`${token} is not a number`);
    if (!take('('))
      return (
        context.parameters.get(key) ??
        (key === 'pi' ? key : refuse(`${token} is neither a number nor a .param of this deck`))
      );
    const values = list();
    if (key === 'pow' && values.length === 2) return `((${values[0]})^(${values[1]}))`;
    const name = key === 'log' ? 'ln' : key;
    return FUNCTIONS.has(name)
      ? `${name}(${values.join(', ')})`
      : refuse(`A netlist has no function ${token}`);
  }

  function list(): string[] {
    const values = [sum()];
    while (take(',')) values.push(sum());
    return take(')') ? values : stumble();
  }

  if (tokens.length > MOST_TOKENS) refuse('This expression is too long');
  const result = sum();
  return tokens.length > 0 ? stumble() : result;
}
