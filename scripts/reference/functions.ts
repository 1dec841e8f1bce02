import { FUNCTION_HELP } from '../../server/language/help';
import { meaningOf } from './helpRows';
import type { Table } from './tables';

export const table: Table = [
  ['Function', 'Result'],
  ...[...FUNCTION_HELP.values()].map((help) => [`\`${help.usage}\``, meaningOf(help)]),
];
