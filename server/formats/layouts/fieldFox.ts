import { lastValue } from '../table/dialect';
import type { Layout } from './layout';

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
