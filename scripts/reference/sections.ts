import { DIRECTIVES } from '../../server/netlist/directives/list';
import { directiveRows } from './helpRows';
import type { Table } from './tables';

export const table: Table = [
  ['Head', 'Option', 'Meaning'],
  ...[...DIRECTIVES.values()].filter(({ kind }) => kind === 'section').flatMap(directiveRows),
];
