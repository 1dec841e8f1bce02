import type { Limit, Quantity } from '../../../server/protocol';
import type { Range } from '../plot/figureSpec';

/** The ends of a limit or a band that is open on that side. Infinity would cross JSON as null. */
export const OPEN_ENDS: Range = [0, Number.MAX_VALUE];

export function isClosed(end: number): boolean {
  return end > OPEN_ENDS[0] && end < OPEN_ENDS[1];
}

/** The ends of the limits on a quantity, without the open ones. */
export function limitEnds(limits: Limit[], quantity: Quantity): number[] {
  return limits
    .flatMap((limit) => (limit.quantity === quantity ? [limit.low, limit.high] : []))
    .filter(isClosed);
}
