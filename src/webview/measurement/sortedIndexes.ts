/** The order of the rows by one key each. Rows without a key come last, whichever way it runs. */
export function sortedIndexes(keys: (number | string | null)[], isFalling: boolean): number[] {
  const { compare } = new Intl.Collator('en', { numeric: true });
  return [...keys.keys()].sort((i, j) => {
    const [a, b] = [keys[i], keys[j]];
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    const order = typeof a === 'number' && typeof b === 'number' ? a - b : compare(String(a), String(b));
    return isFalling ? -order : order;
  });
}
