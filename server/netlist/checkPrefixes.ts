/** Finds the value of a range or list that lacks its prefix, as the 14 of `.limit f0 14 15MHz` does. */
import { formatQuantity } from '../units/format';
import { formatLiteral } from '../units/formatLiteral';
import { doubt } from '../units/literal';
import type { Unit } from '../units/quantity';
import type { Diagnostic } from './diagnostic';
import { linesOf } from './directives/directive';
import { DIRECTIVES } from './directives/list';
import type { Draft } from './draft';
import { evaluate } from './expressions/evaluate';
import { doubtWarning } from './fixes';
import type { Expression, NumberLiteral } from './syntax/tree';

interface Range {
  values: Expression[];
  unit: Unit;
  /** Logarithmic ranges and lists often span decades, so a wide gap in them says less. */
  isLinear: boolean;
}

interface Member {
  value: number;
  /** Where it is written, if that is as digits alone. */
  bare: NumberLiteral | null;
  isPerCent: boolean;
}

/** From one prefix to the next. */
const PREFIX_RATIO = 1000;
/** How near to its neighbour the prefix must bring a value that also makes sense without it. */
const NEAR = 10;
const PER_CENT = 0.01;

/** Warnings, each with a fix for either reading. */
export function checkPrefixes(
  draft: Draft,
  units: ReadonlyMap<string, Unit>,
  numbers: ReadonlyMap<string, number>,
): Diagnostic[] {
  const found = new Map<NumberLiteral, Diagnostic>();
  for (const range of rangesOf(draft, units)) {
    const members = range.values.map((expression): Member => {
      const literal = literalOf(expression, draft);
      return {
        value: evaluate(expression, { numbers, errors: [] }),
        bare: literal && /^[-+−]?[\d.]+$/.test(literal.text) ? literal : null,
        isPerCent: literal?.text.endsWith('%') ?? false,
      };
    });
    const anchors = anchorsOf(members, range.unit);
    members.forEach(({ value, bare }, index) => {
      const at = anchors.find((each) => each > index) ?? anchors.at(-1);
      if (!bare || at === undefined || value === 0) return;
      const before = anchors.findLast((each) => each < index);
      const isInOrder =
        before !== undefined && (value - members[before].value) * (members[at].value - value) > 0;
      if (isInOrder) return;
      const factor = missingFactor(value, members[at], index < at, range);
      if (factor) found.set(bare, lacksPrefix(bare, factor, members[at], range.unit));
    });
  }
  return [...found.values()];
}

function rangesOf(draft: Draft, units: ReadonlyMap<string, Unit>): Range[] {
  const ofDirectives = [...DIRECTIVES.values()].flatMap((directive) =>
    linesOf(directive, draft).flatMap((line) => directive.range?.(line) ?? []),
  );
  return [
    ...ofDirectives.map((range) => ({ ...range, isLinear: true })),
    ...draft.variations.map(({ target, values, isLinear }) => ({
      values,
      unit: units.get(target.key) ?? '',
      isLinear,
    })),
    // `BareNumbers` judges lengths and areas, and a level has no prefix.
  ].filter(({ unit }) => unit !== 'm' && unit !== 'm²' && unit !== 'dBm');
}

/** The one number that a value comes to, through braces, signs and parameters. */
function literalOf(expression: Expression, { definitions }: Draft): NumberLiteral | null {
  const seen = new Set<Expression>();
  let part: Expression | undefined = expression;
  while (part && !seen.has(part)) {
    if (part.kind === 'number') return part;
    seen.add(part);
    if (part.kind === 'reference') {
      const definition = definitions.get(part.key);
      part = definition?.kind === 'parameter' ? definition.value : undefined;
    } else part = 'operand' in part ? part.operand : undefined;
  }
  return null;
}

/** The indices of the values whose size is not in doubt. 15000000 is as plainly a frequency as 15MHz. */
function anchorsOf(members: Member[], unit: Unit): number[] {
  return members.flatMap(({ value, bare }, index) =>
    Math.abs(value) > 0 && (!bare || (unit === 'Hz' && value >= PREFIX_RATIO ** 2)) ? index : [],
  );
}

/** What the value would be multiplied by with the prefix that it seems to lack, or null if it is believable. */
function missingFactor(value: number, anchor: Member, isBefore: boolean, range: Range): number | null {
  const ratio = Math.abs(anchor.value / value);
  if (range.unit === 'Hz') {
    const power = Math.log10(ratio) / 3;
    if (isBefore) return ratio > PREFIX_RATIO ? PREFIX_RATIO ** (Math.ceil(power) - 1) : null;
    return ratio > NEAR ** 2 ? PREFIX_RATIO ** (Math.floor(power) + 1) : null;
  }
  const factor = anchor.isPerCent
    ? PER_CENT
    : PREFIX_RATIO ** Math.floor(Math.log10(Math.abs(anchor.value)) / 3);
  // No coil or capacitor here has whole henries or farads, but a resistor may well have a few ohms.
  if (range.unit === 'F' || range.unit === 'H')
    return factor < 1 && ratio < factor * NEAR ** 2 ? factor : null;
  const gap = Number((isBefore ? ratio / factor : factor / ratio).toPrecision(12));
  const isNear = gap > 1 && (range.isLinear ? gap <= NEAR : gap < NEAR);
  return isNear && factor !== 1 && Math.abs(value) >= 1 ? factor : null;
}

function lacksPrefix({ text, span }: NumberLiteral, factor: number, anchor: Member, unit: Unit): Diagnostic {
  const written = Number(text.replace('−', '-'));
  const meant = written * factor;
  const suffix = unit === 'Ω' ? 'Ohm' : unit === 'F' || unit === '' ? `e0${unit}` : unit;
  const problem = doubt(`${text} has no prefix, but stands beside ${formatQuantity(anchor.value, unit)}`, [
    {
      description: formatQuantity(meant, unit, { digits: 12 }),
      text: anchor.isPerCent ? `${text}%` : formatLiteral(meant, unit || 'Ω', 12),
    },
    { description: formatQuantity(written, unit, { digits: 12 }), text: text + suffix },
  ]);
  return doubtWarning(span, problem);
}
