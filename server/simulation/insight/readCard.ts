import type { Design } from '../../netlist/design';
import { noReading, type Reading } from '../../methods/reading';
import type { Model } from '../model';
import { readCircuit } from '../readCircuit';

/** f0 and Q of any card of a stack, from 0 on. `definition` is the peak of its own U2, with all else in place. */
export function readCard(model: Model, card: number): Record<'definition' | 'isolated', Reading> {
  const { cards, reader } = model.circuit;
  const reordered = [...cards.slice(card), ...cards.slice(0, card)];
  const { definition, isolated } = readCircuit({ ...model, circuit: { ...model.circuit, cards: reordered } });
  // With no reader, the new order has moved the analyser to this card.
  return { definition: reader || card === 0 ? definition : noReading('no reader to drive it'), isolated };
}

/** The card that an element lies in, or that a K leads to from the reader. Otherwise the first. */
export function cardOf({ elements, transponders }: Design, key: string): number {
  const find = (wanted: string): Design['elements'][number] | undefined =>
    elements.find(({ name }) => name.key === wanted);
  const element = find(key);
  const coupling = element?.kind === 'placed' ? find(element.coupling.key) : element;
  const parts = coupling?.kind === 'K' ? coupling.coils.map((coil) => find(coil.key)) : [element];
  return Math.max(
    0,
    transponders.findIndex((section) => parts.some((part) => part?.section === section)),
  );
}
