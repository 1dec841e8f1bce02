import { LAYOUTS } from '../../server/formats/layouts/list';
import type { Table } from './tables';

export const table: Table = [
  ['Instrument or program', 'What to save', 'Real file checked'],
  ...LAYOUTS.flatMap(({ manual }) => manual)
    .map(({ source, save, realFile }) => [source, save, realFile ?? 'No'])
    .sort(([a], [b]) => a.localeCompare(b, 'en')),
];
