import { doubt, type Meaning } from '../units/literal';
import { error, type Diagnostic, type Span } from './diagnostic';
import { declaredNames, type Draft } from './draft';
import type { Definition } from './elements';
import { FUNCTIONS, signatureOf, takesArguments } from './expressions/functions';
import { doubtError, listChoices, MOST_SUGGESTED, unknownDefinition, unknownName } from './fixes';
import { decimalComma } from './syntax/splitValues';
import {
  partsOf,
  type Call,
  type Expression,
  type NumberLiteral,
  type Operation,
  type Reference,
} from './syntax/tree';

const FUNCTION_NAMES = [...FUNCTIONS.keys()];

/** Checks the names, calls and notation of all expressions. */
export function checkNames(draft: Draft): void {
  const names = declaredNames(draft);
  const owners = new Map([...draft.definitions.values()].map(({ name, value }) => [value, name.text]));
  const report = (problem: Diagnostic | null): void => {
    if (problem) draft.diagnostics.push(problem);
  };
  for (const expression of allExpressions(draft)) {
    // A value outside braces is a single number, which cannot be taken for a formula.
    if (expression.kind === 'number') continue;
    for (const part of partsOf(expression)) {
      if (part.kind === 'number') report(checkImpliedProduct(part, draft.definitions));
      if (part.kind === 'call') report(checkCall(part));
      if (part.kind === 'operation') report(checkSquaredLength(part));
      if (part.kind === 'reference' && part.key !== 'pi' && !draft.definitions.has(part.key)) {
        // Suggesting the name that is being defined would make a cycle.
        const owner = owners.get(expression);
        const others =
          draft.diagnostics.length < MOST_SUGGESTED ? names.filter((name) => name !== owner) : [];
        report(unknownReference(part, others));
      }
    }
  }
}

function allExpressions({ definitions, settings, variations }: Draft): Expression[] {
  return [
    ...[...definitions.values(), ...settings].map(({ value }) => value),
    ...variations.flatMap(({ count, values }) => (count ? [count, ...values] : values)),
  ];
}

function unknownReference(reference: Reference, names: string[]): Diagnostic {
  const { text, key, span } = reference;
  if (FUNCTIONS.has(key))
    return error('syntax', span, `${text} is a function: write ${signatureOf(key, { marksOptional: true })}`);
  return unknownDefinition(reference, names, `define it with .param ${text} = …`);
}

function checkCall(call: Call): Diagnostic | null {
  const { name, arguments: given } = call;
  const called = FUNCTIONS.get(name.key);
  if (!called) {
    const candidates = name.key === 'log' ? [] : FUNCTION_NAMES;
    const advice = `use ${name.key === 'log' ? 'ln or log10' : listChoices(FUNCTION_NAMES)}`;
    return unknownName(name, candidates, `There is no function ${name.text}`, advice);
  }
  if (takesArguments(called, given.length)) return null;
  const comma = takesArguments(called, given.length - 1) ? findDecimalComma(given) : null;
  const count = `${given.length} argument${given.length === 1 ? '' : 's'}`;
  const usage = signatureOf(name.key, { marksOptional: true });
  return comma ?? error('syntax', call.span, `${name.text} does not take ${count}: write ${usage}`);
}

function findDecimalComma(given: Expression[]): Diagnostic | null {
  const commas = given.slice(1).flatMap((fraction, index) => {
    const whole = given[index];
    return (whole.kind === 'number' && fraction.kind === 'number' && decimalComma(whole, fraction)) || [];
  });
  return commas.length === 1 ? commas[0] : null;
}

/** In a formula, `2R1` is 2.1 Ω by the rules, and twice R1 to the eye. */
function checkImpliedProduct(
  { text, literal, span }: NumberLiteral,
  definitions: ReadonlyMap<string, Definition>,
): Diagnostic | null {
  const match = /^(\d+)([rk])(\d+)$/i.exec(text);
  if (!match || literal.kind !== 'value') return null;
  const [, whole, letter, fraction] = match;
  const name = letter + fraction;
  if (!definitions.has(name.toLowerCase())) return null;
  return ambiguous(span, `${text} could be a number or a multiple of ${name}`, [
    { description: 'the number', text: `${whole}.${fraction}${literal.unit ? 'Ohm' : 'k'}` },
    { description: 'the multiple', text: `(${whole}*${name})` },
  ]);
}

/** `180mm^2` is (180 mm)² by the rules, and 180 mm² on every data sheet. */
function checkSquaredLength({ operator, left, right, span }: Operation): Diagnostic | null {
  if (operator !== '^' || left.kind !== 'number' || right.kind !== 'number' || right.text !== '2')
    return null;
  if (!/[uµμmc]m$/i.test(left.text)) return null;
  return ambiguous(span, `${left.text}^2 could square the unit or the whole length`, [
    { description: 'the unit', text: `${left.text}2` },
    { description: 'the whole length', text: `(${left.text})^2` },
  ]);
}

function ambiguous(span: Span, problem: string, meanings: Meaning[]): Diagnostic {
  return doubtError('ambiguous-value', span, doubt(problem, meanings));
}
