/** The tables of Keysight's instruments, formerly Agilent's. */
import { lastValue } from '../table/dialect';
import { UNLABELLED } from '../table/header';
import type { Layout } from './layout';

/** The E4990A, and a PNA's own CSV. */
export const keysightChannels: Layout = {
  manual: [
    {
      source: 'Keysight E4990A',
      save: 'The trace data as CSV, with the traces R and X, or |Z| and θ',
      realFile: 'R and X',
    },
    {
      source: 'Keysight PNA',
      save: 'CSV in dB and degrees, or real and imaginary. Columns that MATLAB has renamed are read too',
      realFile: null,
    },
  ],
  signature: /^BEGIN CH\d+_DATA/im,
  opens: /^[^!]*\bfreq/i,
  closes: /^END\b/i,
  header: (cells) =>
    cells.map((cell) => cell.replace(/-data$/i, '').replace(/^(.*)-mem(ory)?$/i, 'Memory: $1')),
};

/** The traces A and B of each "MEASURE PARAMETER". */
const TRACES_OF_4294A: [RegExp, string, string][] = [
  [/^(imp\w* mag\w* phase|\|z\|\W+(theta|θ)).*rad/i, '|Z| (Ω)', 'Z phase (rad)'],
  [/^(imp\w* mag\w* phase|\|z\|\W+(theta|θ))/i, '|Z| (Ω)', 'Z phase (°)'],
  [/^adm\w* mag\w* phase.*rad/i, '|Y| (S)', 'Y phase (rad)'],
  [/^adm\w* mag\w* phase/i, '|Y| (S)', 'Y phase (°)'],
  [/^(imp\w* real imag|r\W+x$)/i, 'R (Ω)', 'X (Ω)'],
  [/^(adm\w* real imag|g\W+b$)/i, 'G (S)', 'B (S)'],
];

/** Its "Real" is a trace's one value, and its "Imag" is 0. */
export const agilent4294A: Layout = {
  manual: [
    {
      source: 'Agilent 4294A',
      save: 'The data of both traces as ASCII text, with |Z| and θ',
      realFile: '|Z| and θ',
    },
  ],
  signature: /^"?4294A REV/im,
  opens: /^"?frequency.*trace real/i,
  closes: /^"?TRACE:/i,
  header(_, above) {
    const parameter = lastValue(above, 'MEASURE PARAMETER');
    const traces =
      TRACES_OF_4294A.find(([pattern]) => pattern.test(parameter))?.slice(1) ??
      /^([lc][sp])\W+(r[sp]|q|g)$/i.exec(parameter)?.slice(1);
    const trace = lastValue(above, 'TRACE');
    return [
      'Frequency (Hz)',
      String(traces?.[Number(/^B/i.test(trace))] ?? `Trace ${trace} of ${parameter}`),
    ];
  },
};

export const fieldFox: Layout = {
  manual: [
    {
      source: 'Keysight FieldFox',
      save: 'S11 as CSV twice, in log magnitude and in phase. Open [both together](#magnitude-and-phase-in-two-files)',
      realFile: 'Yes',
    },
  ],
  signature: /^! ?FILETYPE CSV/im,
  opens: /^BEGIN$/i,
  closes: /^END$/i,
  header(_, above) {
    const [, ...names] = lastValue(above, 'DATA(?! UNIT)').split(/[ ,](?=S\d\d)/i);
    const units = lastValue(above, 'DATA UNIT').split(/[ ,]+/);
    return [
      `Frequency (${lastValue(above, 'FREQ UNIT') || 'Hz'})`,
      ...names.map((name, at) => `${name} (${units[units.length === names.length ? at : 0]})`),
    ];
  },
};

/** One trace of the screen, with no word on its format. */
export const keysightEna: Layout = {
  manual: [
    {
      source: 'Keysight ENA',
      save: 'The |Z| trace and the phase trace, each as CSV. Put `MAG` and `ANG` in [their names](#magnitude-and-phase-in-two-files)',
      realFile: 'Yes',
    },
  ],
  signature: /^Frequency\W+Formatted Data\W+Formatted Data/im,
  opens: /^Frequency\W+Formatted Data/i,
  closes: /^"?# /,
  header: () => ['Frequency (Hz)', UNLABELLED, UNLABELLED],
};
