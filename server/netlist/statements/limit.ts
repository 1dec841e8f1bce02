import type { Limit } from '../design';
import type { Draft, Place } from '../draft';
import { sayOnce, setting } from './declare';
import type { StatementReader } from './statementReader';

export const LIMITED_QUANTITIES = ['f0', 'q'] as const;

const PLACES: Record<Limit['quantity'], Place> = {
  f0: { unit: 'Hz', subject: 'f0 is a frequency' },
  q: { unit: '', subject: 'Q is a ratio' },
};

export function readLimit(line: StatementReader, draft: Draft): void {
  line.usage = 'f0 or q and the range that passes, as in .limit f0 13.4MHz 13.8MHz';
  const quantity = line.keyword(LIMITED_QUANTITIES);
  if (!quantity || !sayOnce(`.limit ${quantity}`, line, draft)) return;
  const low = setting(line.value(), PLACES[quantity], draft);
  const high = setting(line.value(), PLACES[quantity], draft);
  draft.limits.push({ quantity, low, high, span: line.span });
}
