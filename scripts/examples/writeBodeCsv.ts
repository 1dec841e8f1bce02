import Papa from 'papaparse';
import { DEGREE } from '../../server/formats/conversions';
import { SIMULATED_LABEL, writeNumber } from '../../server/formats/touchstone/writeTouchstone';
import type { ImpedanceCurve, SimulatedMeasurement } from './simulated';

/** The suite's headers have the ohm sign, not the Greek letter. */
const OHM = '\u2126';
const FORMATS = [`Real (${OHM})`, `Imaginary (${OHM})`, `Magnitude (${OHM})`, 'Phase (°)'];
const TRACES = ['Trace 1', 'Trace 1', 'Trace 1', 'Trace 2'];

/** An impedance sweep in the layout of Bode Analyzer Suite 3, with its settings block and memories. */
export function writeBodeCsv(
  measurement: SimulatedMeasurement,
  separator: ',' | ';' | '\t' = ';',
): Uint8Array {
  const rows = [
    ...settingsRows(measurement),
    ...tableRows(measurement.live),
    ...(measurement.memories ?? []).flatMap((memory) => tableRows(memory, memory.name)),
  ];
  // A memory's name must not become a formula in a spreadsheet; a negative number is none.
  const text = Papa.unparse(rows, { delimiter: separator, newline: '\r\n', escapeFormulae: /^[=+@-].*:/ });
  return new TextEncoder().encode(`\ufeff${text}\r\n`);
}

function settingsRows({ live: { f }, metadata = {} }: SimulatedMeasurement): string[][] {
  const setting = (key: string, value: string | number | undefined, unit = ''): string[][] =>
    value === undefined ? [] : [[`${key}:`, `${value} ${unit}`.trim()]];
  return [
    ['---Measurement settings---'],
    [],
    ...setting('Measurement mode', 'One-Port'),
    ...setting('Date & time', metadata.date),
    [],
    ['Frequency settings'],
    ...setting('Start frequency', f[0], 'Hz'),
    ...setting('Stop frequency', f.at(-1), 'Hz'),
    ...setting('Number of points', f.length),
    [],
    ['Hardware configuration'],
    ...setting('Device type', SIMULATED_LABEL),
    ...setting('Receiver bandwidth', metadata.receiverBandwidth, 'Hz'),
    ...setting('Output level', metadata.sourceLevelDbm, 'dBm'),
    [],
    ['------'],
  ];
}

function tableRows({ f, re, im }: ImpedanceCurve, memory?: string): string[][] {
  const header = FORMATS.map((format, i) =>
    memory === undefined ? `${TRACES[i]}: Impedance: ${format}` : `${memory}: ${TRACES[i]}: ${format}`,
  );
  const rows = Array.from(f, (frequency, i) =>
    [frequency, re[i], im[i], Math.hypot(re[i], im[i]), Math.atan2(im[i], re[i]) / DEGREE].map(writeNumber),
  );
  return [[`${memory === undefined ? '' : `${memory}: `}Frequency (Hz)`, ...header], ...rows, []];
}
