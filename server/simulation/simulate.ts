import { Response } from '../circuit/response';
import type { Grid } from '../netlist/design';
import { writeDeck } from '../spice/writeDeck';
import { abs } from '../numeric/complex';
import type { Hertz } from '../units/quantity';
import { schematicOf } from './schematic/schematicOf';
import { adjustablesOf } from './adjustables';
import { CARRIER_BAND, isNearCarrier, CARRIER } from './carrier';
import { framingGrid, frequenciesOf } from './grid';
import type { Model } from './model';
import { readCircuit, type CircuitReadings } from './readCircuit';
import type { Carrier, SimulationReport, Traces, ChipVoltage } from './report';
import { sweepCircuit, toTraces, sweepForPlot } from './sweepCircuit';

/** The readings and curves of one circuit. */
export function simulate(model: Model): SimulationReport {
  const { design, values, circuit } = model;
  const results = readCircuit(model);
  const grid = plottedGrid(model, results);
  const hasCard = circuit.cards.length > 0;
  return {
    title: design.title,
    setup: !hasCard ? 'reader-alone' : circuit.reader ? 'contactless' : 'wired',
    outline: {
      steps: design.steps.map(({ name }) => name),
      hasPlacement: values.placements.size > 0,
      hasTrials: values.trials !== null,
      hasFit: design.fit !== null,
    },
    schematic: schematicOf(model),
    adjustables: adjustablesOf(model),
    drive: values.drive,
    results,
    scale: grid.scale,
    traces: toTraces(sweepForPlot(new Response(circuit), values.drive, grid)),
    carrier: carrierOf(model, results),
  };
}

/** Null where there is no chip, or the card works far from the carrier. */
export function carrierOf(model: Model, results: CircuitReadings): Carrier | null {
  const { circuit, values } = model;
  const { from, to } = plottedGrid(model, results);
  const isNear = (from < CARRIER_BAND.to && to > CARRIER_BAND.from) || isNearCarrier(results.isolated.f0);
  if (circuit.cards.length === 0 || !isNear) return null;
  const response = new Response(circuit);
  const at = (f: Hertz): ChipVoltage => {
    const u2 = abs(response.solve(f, false).u2(values.drive));
    return { f, u2: Number.isFinite(u2) ? u2 : null };
  };
  return { lowerSideband: at(CARRIER_BAND.from), carrier: at(CARRIER), upperSideband: at(CARRIER_BAND.to) };
}

/** The curves at every point of the grid, however many. */
export function allTraces(model: Model): Traces {
  const f = frequenciesOf(plottedGrid(model, readCircuit(model)));
  return toTraces(sweepCircuit(new Response(model.circuit), model.values.drive, f));
}

export function plottedGrid({ values }: Model, { definition, isolated, driven }: CircuitReadings): Grid {
  return values.grid ?? framingGrid([definition, isolated, driven]);
}

/** The circuit as a SPICE deck, on the grid that the preview plots. */
export function exportDeck(model: Model): string {
  return writeDeck(model.design, model.circuit, plottedGrid(model, readCircuit(model)));
}
