import type { Method } from './method';

/** The answer of a measurement. It needs the fixture, so `measurement/readCard.ts` reads it. */
export const card = {
  key: 'card',
  label: 'Card alone',
  subject: 'The card alone',
  explanation: 'The card with the fixture taken out, from one fit of both to the sweep.',
  formulas: { f0: "The card's own, from a fit of card and fixture to a measured sweep", q: 'The same' },
  style: { ink: 'blue', shape: 'square' },
} as const satisfies Method;
