import type { Layout } from './layout';

/** Its columns in ohms are worked out from S21 as if the part lay in series, which it need not. */
export const vnaJTransmission: Layout = {
  manual: [{ source: 'vna/J', save: 'The CSV export, in reflection or transmission mode', realFile: 'Both' }],
  signature: /Transmission Loss.*Theta/i,
  opens: /Transmission Loss/i,
  header: (cells) => cells.map((cell) => (/^(Rs|Xs|\|Z\||Theta)$/i.test(cell) ? '' : cell)),
};
