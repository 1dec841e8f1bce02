import { Response } from '../../circuit/response';
import type { Grid } from '../../netlist/design';
import { schematicOf } from '../schematic/schematicOf';
import { adjustablesOf } from './adjustables';
import { CARRIER_BAND, isNearCarrier, readCarrier } from './carrier';
import { framingGrid, frequenciesOf } from './grid';
import type { Model } from './model';
import { readCircuit, type CircuitReadings } from './readCircuit';
import type { SimulationReport, Traces } from './report';
import { sweepCircuit, toTraces } from './sweepCircuit';
import { sweepForPlot } from './sweepForPlot';

/** The readings and curves of one circuit. */
export function simulate(model: Model): SimulationReport {
  const { design, values, circuit } = model;
  const results = readCircuit(model);
  const grid = plottedGrid(model, results);
  const response = new Response(circuit);
  const hasCard = circuit.cards.length > 0;
  const plotsCarrier = grid.from < CARRIER_BAND.to && grid.to > CARRIER_BAND.from;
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
    traces: toTraces(sweepForPlot(response, values.drive, grid)),
    carrier:
      hasCard && (plotsCarrier || isNearCarrier(results.isolated.f0))
        ? readCarrier(response, values.drive)
        : null,
  };
}

/** The curves at every point of the grid, however many. */
export function allTraces(model: Model): Traces {
  const f = frequenciesOf(plottedGrid(model, readCircuit(model)));
  return toTraces(sweepCircuit(new Response(model.circuit), model.values.drive, f));
}

export function plottedGrid({ values }: Model, { definition, isolated, driven }: CircuitReadings): Grid {
  return values.grid ?? framingGrid([definition, isolated, driven]);
}
