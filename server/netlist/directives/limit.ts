import { checkRising, notNegative, type Scope } from '../expressions/evaluate';
import type { Located } from '../names';
import { requireFirst, setting } from '../statements/declare';
import { keywordSlot, valueSlot, type Slots } from '../statements/slots';
import type { Expression } from '../syntax/tree';
import type { Directive } from './directive';

export interface Limit {
  quantity: 'f0' | 'q';
  low: number;
  high: number;
}

interface LimitFormula {
  quantity: Limit['quantity'];
  low: Expression;
  high: Expression;
}

const QUANTITIES = {
  f0: { usage: 'f0 LOW HIGH', text: 'The resonance frequency.' },
  q: { usage: 'q LOW HIGH', text: 'The quality factor.' },
};
const BOUNDS = { f0: valueSlot('Hz', 'f0 is a frequency'), q: valueSlot('', 'Q is a ratio') };

export const limit = {
  name: '.limit',
  help: { usage: '.limit f0|q LOW HIGH', text: 'The range in which a card passes.' },
  advice: 'f0 or q and the range that passes, as in .limit f0 13.4MHz 13.8MHz',
  slots([quantity]): Slots {
    const bound = quantity === 'f0' ? BOUNDS.f0 : BOUNDS.q;
    return { slots: [keywordSlot(QUANTITIES), bound, bound] };
  },
  read(line, draft): LimitFormula | null {
    const quantity = line.keyword(QUANTITIES);
    if (!quantity || !requireFirst(`.limit ${quantity}`, line, draft)) return null;
    const low = setting(line.value(), BOUNDS[quantity], draft);
    const high = setting(line.value(), BOUNDS[quantity], draft);
    return { quantity, low, high };
  },
  range: ({ quantity, low, high }) => (quantity === 'f0' ? { values: [low, high], unit: 'Hz' } : null),
  evaluate: (lines, scope): Located<Limit>[] => lines.map((line) => evaluateLimit(line, scope)),
} satisfies Directive<LimitFormula>;

function evaluateLimit(formula: Located<LimitFormula>, scope: Scope): Located<Limit> {
  const { quantity, span } = formula;
  const { unit } = BOUNDS[quantity];
  const low = notNegative(formula.low, 'The lower limit', unit, scope);
  const high = notNegative(formula.high, 'The upper limit', unit, scope);
  checkRising([low, high], [formula.low, formula.high], unit, scope);
  return { quantity, low, high, span };
}
