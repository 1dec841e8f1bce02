import { splitTable } from '../table/grid';
import type { Layout } from './layout';

/** Takes any text, so it is the last reader in the list. */
export const textTable: Layout = {
  manual: [
    {
      source: 'OMICRON Lab Bode 100',
      save: 'An export with real and imaginary parts and the settings',
      realFile: '[Yes](#bode-100-and-touchstone)',
    },
    { source: 'Any program', save: 'A [table](#tables)', realFile: 'Two with a header on two lines' },
  ],
  endings: ['csv', 'txt', 'tsv'],
  read: ({ lines, asTable }) => asTable(splitTable(lines())),
};
