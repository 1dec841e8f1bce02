import { lookUp } from '../circuit/circuit';
import { Response } from '../circuit/response';
import type { Results } from '../methods/all';
import type { MeasurementResult } from '../measurement/report';
import type { Grid, Drive, Measured, Definition } from '../netlist/design';
import { partsOf } from '../netlist/syntax/tree';
import { isPlainNumber } from '../netlist/valueEdits';
import { writeDeck } from '../spice/writeDeck';
import { abs } from '../numeric/complex';
import type { Hertz, Volts, Unit } from '../units/quantity';
import { schematicOf } from './schematic/schematicOf';
import { CARRIER_BAND, isNearCarrier, CARRIER } from './carrier';
import { framingGrid, frequenciesOf } from './grid';
import type { Model } from './model';
import { readCircuit, type CircuitReadings } from './readCircuit';
import type { SchematicResult } from './schematic/report';
import { sweepCircuit, toTraces, sweepForPlot, type Traces } from './sweepCircuit';

/** |U2| under the `.drive` source at one frequency. */
export interface ChipVoltage {
  f: Hertz;
  u2: Volts | null;
}

/** The 13.56 MHz carrier and its load-modulation sidebands. */
export interface Carrier {
  lowerSideband: ChipVoltage;
  carrier: ChipVoltage;
  upperSideband: ChipVoltage;
}

/** What else the netlist asks for, so that a view can offer it without running it. */
interface Outline {
  /** The names of its `.step` lines. */
  steps: string[];
  hasPlacement: boolean;
  hasTrials: boolean;
  hasFit: boolean;
}

/** One circuit, simulated: what the preview shows. */
export interface SimulationReport {
  title: string | null;
  /** With no `.reader` the analyser is wired across the chip: Zref is 0 and Z′ is Zin. */
  setup: 'contactless' | 'wired' | 'reader-alone';
  drive: Drive;
  /** The band of `driven` lies on the plotted U2; that of `real` and `magnitude` on Z′. */
  results: Results;
  scale: 'lin' | 'log';
  traces: Traces;
  /** Null where there is no chip, or the card works far from 13.56 MHz. */
  carrier: Carrier | null;
  outline: Outline;
  schematic: SchematicResult;
  adjustables: Adjustable[];
  /** Absent without a `.measured` line. */
  measured?: MeasuredOverlay;
}

/** The sweep of `.measured`, to be drawn over the simulation. Without a reference it is Zin, not Z′. */
export interface MeasuredOverlay {
  /** As the netlist writes it. */
  file: string;
  /** For opening it by itself. Null if the path leads nowhere. */
  source:
    | ({ uri: string; sweep?: string; reference?: { uri?: string; sweep?: string } } & Pick<
        Measured,
        'connection' | 'cable'
      >)
    | null;
  result: MeasurementResult;
}

/** An element or a parameter, as a slider sees it. */
export interface Adjustable {
  name: string;
  kind: Definition['kind'];
  unit: Unit;
  value: number;
  /** Null if it is written as a number. Of an expression: the names that it uses. */
  follows: string[] | null;
}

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

/** In the order of the text. */
export function adjustablesOf({ design: { formulas, units }, values }: Model): Adjustable[] {
  return [...formulas.definitions.values()]
    .sort((a, b) => a.name.span.line - b.name.span.line || a.name.span.start - b.name.span.start)
    .map((definition) => {
      const used = partsOf(definition.value).flatMap(
        (part) => (part.kind === 'reference' && formulas.definitions.get(part.key)?.name.text) || [],
      );
      return {
        name: definition.name.text,
        kind: definition.kind,
        unit: units.get(definition.name.key) ?? '',
        value: lookUp(values.numbers, definition.name),
        follows: isPlainNumber(definition) ? null : [...new Set(used)],
      };
    });
}
