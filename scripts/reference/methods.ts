import { METHODS } from '../../server/methods/all';
import type { Table } from './tables';

export const table: Table = [
  ['Key', 'In the views', 'f0', 'Q'],
  ...Object.values(METHODS).map(({ key, label, formulas: { f0, q } }) => [`\`${key}\``, label, f0, q]),
];
