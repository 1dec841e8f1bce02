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
