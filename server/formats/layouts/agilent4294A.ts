import { lastValue } from '../table/dialect';
import type { Layout } from './layout';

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
