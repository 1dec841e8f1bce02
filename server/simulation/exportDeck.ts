import { writeDeck } from '../spice/writeDeck';
import type { Model } from './model';
import { readCircuit } from './readCircuit';
import { plottedGrid } from './simulate';

/** The circuit as a SPICE deck, on the grid that the preview plots. */
export function exportDeck(model: Model): string {
  return writeDeck(model.design, model.circuit, plottedGrid(model, readCircuit(model)));
}
