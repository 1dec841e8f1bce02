import type { Results } from '../methods/all';
import type { Drive, Measured } from '../netlist/design';
import type { Hertz, Volts } from '../units/quantity';
import type { MeasurementResult } from '../measurement/report';
import type { SchematicResult } from './schematic/report';
import type { ComplexSeries } from '../numeric/series';
import type { Adjustable } from './adjustables';

export interface Traces {
  f: Hertz[];
  zin: ComplexSeries;
  zref: ComplexSeries;
  zprime: ComplexSeries;
  /** Under the `.drive` source. */
  u2: ComplexSeries;
}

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
