import { lastValue } from '../table/dialect';
import type { Layout } from './layout';

/** The columns of each "Format", with # for the S parameter. */
const SIGLENT_FORMATS: [RegExp, string[]][] = [
  [/R\+jX/i, ['# real (Ω)', '# imaginary (Ω)']],
  [/G\+jB/i, ['# real (S)', '# imaginary (S)']],
  [/Real\W+Imag/i, ['# real', '# imaginary']],
  [/Lin\w*\W+Phase/i, ['# magnitude', '# phase (°)']],
  [/Log\w*\W+Phase/i, ['# (dB)', '# phase (°)']],
  [/^Log ?Mag/i, ['# (dB)']],
  [/^Lin\w* ?Mag/i, ['# magnitude']],
  [/Phase$/i, ['# phase (°)']],
];

export const siglent: Layout = {
  manual: [{ source: 'Siglent SVA', save: 'S11 as CSV, in a Smith format', realFile: null }],
  signature: /^Machine Module\W*SVA/im,
  opens: /^Frequency\W+Formatted Data/i,
  closes: /^(Trace|Meas Type|Format)\b/i,
  header(_, above) {
    const format = lastValue(above, 'Format');
    const columns = SIGLENT_FORMATS.find(([pattern]) => pattern.test(format))?.[1] ?? [`# as ${format}`];
    return ['Frequency (Hz)', ...columns.map((column) => column.replace('#', lastValue(above, 'Meas Type')))];
  },
};
