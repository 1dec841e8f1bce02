import type { Layout } from './layout';

export const zView: Layout = {
  manual: [{ source: 'ZView, Zurich Instruments MFLI', save: 'The `ZPLOT2 ASCII` text', realFile: null }],
  signature: /^"?ZPLOT2 ASCII/im,
  opens: /^End Comments/i,
  header: () => ['Frequency (Hz)', 'Amplitude', 'Bias', 'Time', 'R (Ω)', 'X (Ω)'],
};
