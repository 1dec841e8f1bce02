import {
  QUANTITIES,
  RECOMMENDED_METHOD,
  type MethodKey,
  type Quantity,
  type Results,
} from '../../../server/protocol';
import { estimateColumns } from '../tables/cells';

interface HasResults {
  results: Results;
}

/** f0 and Q, each with its standard error. */
export const ESTIMATE_COLUMNS = QUANTITIES.flatMap((quantity) => estimateColumns(quantity));

/** The recommended method, which limits are judged on. Undefined if no file was read. */
export function leadingMethod(files: HasResults[]): MethodKey | undefined {
  return files.some(({ results }) => results[RECOMMENDED_METHOD]) ? RECOMMENDED_METHOD : undefined;
}

export function valueOf(
  { results }: HasResults,
  method: MethodKey | undefined,
  quantity: Quantity,
): number | null {
  return (method && results[method]?.[quantity]) ?? null;
}
