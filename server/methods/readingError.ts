import type { MethodKey, Results } from './all';

export const QUANTITIES = ['f0', 'q'] as const;
export type Quantity = (typeof QUANTITIES)[number];
export const QUANTITY_NAMES: Record<Quantity, string> = { f0: 'f0', q: 'Q' };

/** The error that a reading may have before it is called wrong. */
export const TOLERATED_ERROR = 0.01;

export function valueOf(
  { results }: { results: Results },
  method: MethodKey,
  quantity: Quantity,
): number | null {
  return results[method]?.[quantity] ?? null;
}

/**
 * A method's relative error against `definition`. For `definition` itself, it is the fixture's loading: its
 * deviation from `isolated`. Null where either number is missing.
 */
export function readingError(results: Results, method: MethodKey, quantity: Quantity): number | null {
  if (method === 'isolated') return null;
  const value = results[method]?.[quantity];
  const truth = results[method === 'definition' ? 'isolated' : 'definition']?.[quantity];
  return typeof value === 'number' && truth ? value / truth - 1 : null;
}
