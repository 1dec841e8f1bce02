const STEPS: Record<string, number | undefined> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };

/** The item that an arrow key, Home or End moves to from the one at `at`, wrapping around. */
export function itemForKey<Item>(items: readonly Item[], at: number, key: string): Item | undefined {
  if (key === 'Home' || key === 'End') return items.at(key === 'Home' ? 0 : -1);
  const step = STEPS[key];
  return step === undefined ? undefined : items.at((at + step) % items.length);
}
