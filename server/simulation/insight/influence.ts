import { Response } from '../../circuit/response';
import type { Reading } from '../../methods/reading';
import { QUANTITIES, type Quantity } from '../../methods/readingError';
import { mean } from '../../numeric/statistics';
import type { Hertz } from '../../units/quantity';
import { modelAt, type Model } from '../model';
import { cardOf, readCard } from '../readCircuit';

/** What one element or parameter does to a card. */
export interface Influence {
  card: number;
  reading: Reading;
  /** d ln f0 / d ln x and d ln Q / d ln x: per cent for each per cent. Null where there is no slope. */
  sensitivity: Record<Quantity, number | null>;
  /** The elements whose formulas make them move along. */
  followers: string[];
  /** Of a resistor in a card: its part of all that this card's resistors take at f0. */
  lossShare: number | null;
}

const STEP = 1e-5;
/** Slopes on the two sides that differ by more than this belong to a jump from one peak to another. */
const MOST_KINK = 0.1;

/** Null where there is no card. */
export function influenceOf(model: Model, key: string): Influence | null {
  const { design, values } = model;
  const value = values.numbers.get(key);
  if (design.transponders.length === 0 || value === undefined) return null;
  const card = cardOf(design, key);
  const reading = readCard(model, card).definition;
  // At |k| = 1 there is only one side.
  const sides = [-STEP, STEP].flatMap((step) => {
    const moved = modelAt(design, { [key]: value * Math.exp(step) });
    return value === 0 || 'errors' in moved
      ? []
      : [{ step, moved, reading: readCard(moved, card).definition }];
  });
  const [f0, q] = QUANTITIES.map((quantity) => {
    const slopes = sides.map(
      (side) => Math.log((side.reading[quantity] ?? NaN) / (reading[quantity] ?? NaN)) / side.step,
    );
    const slope = mean(slopes);
    return Math.abs(slopes[0] - slope) <= MOST_KINK * Math.max(1, Math.abs(slope)) ? slope : null;
  });
  const followers = design.elements
    .map(({ name }) => name)
    .filter(
      (name) =>
        name.key !== key &&
        sides.some(({ moved }) => moved.values.numbers.get(name.key) !== values.numbers.get(name.key)),
    )
    .map(({ text }) => text);
  const lossShare = reading.f0 === null ? null : lossShareOf(model, card, key, reading.f0);
  return { card, reading, sensitivity: { f0, q }, followers, lossShare };
}

function lossShareOf({ circuit }: Model, card: number, key: string, f0: Hertz): number | null {
  const resistors = circuit.branches.filter(
    ({ kind, section }) => kind === 'R' && section === circuit.cards[card].section,
  );
  const own = resistors.findIndex(({ name }) => name.toLowerCase() === key);
  if (own < 0) return null;
  const response = new Response(circuit).solve(f0, false);
  const powers = resistors.map((resistor) => {
    const { re, im } = response.current(resistor);
    return (re * re + im * im) * resistor.value;
  });
  const share = powers[own] / powers.reduce((sum, power) => sum + power);
  return Number.isFinite(share) ? share : null;
}
