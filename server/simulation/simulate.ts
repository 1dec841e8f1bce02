import { Response } from '../circuit/response';
import type { Grid } from '../netlist/design';
import { schematicOf } from './schematic/schematicOf';
import { adjustablesOf } from './adjustables';
import { CARRIER_BAND, isNearCarrier, readCarrier } from './carrier';
import { framingGrid, frequenciesOf } from './grid';
import type { Model } from './model';
import { readCircuit, type CircuitReadings } from './readCircuit';
import type { Carrier, SimulationReport, Traces } from './report';
import { sweepCircuit, toTraces } from './sweepCircuit';
import { sweepForPlot } from './sweepForPlot';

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
  return circuit.cards.length > 0 && isNear ? readCarrier(new Response(circuit), values.drive) : null;
}

/** The curves at every point of the grid, however many. */
export function allTraces(model: Model): Traces {
  const f = frequenciesOf(plottedGrid(model, readCircuit(model)));
  return toTraces(sweepCircuit(new Response(model.circuit), model.values.drive, f));
}

export function plottedGrid({ values }: Model, { definition, isolated, driven }: CircuitReadings): Grid {
  return values.grid ?? framingGrid([definition, isolated, driven]);
}
