import { RECOMMENDED_METHOD, type MethodKey, type Quantity, type Results } from '../../../server/protocol';

interface HasResults {
  results: Results;
}

export function isAnyRead(files: HasResults[]): boolean {
  return files.some(({ results }) => results[RECOMMENDED_METHOD]);
}

export function valueOf({ results }: HasResults, method: MethodKey, quantity: Quantity): number | null {
  return results[method]?.[quantity] ?? null;
}
