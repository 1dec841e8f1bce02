/** What the fixture was found to be. */
import type { Fixture } from '../../../server/protocol';
import type { NumberCell, TableBlock } from '../reportDocument';
import { cellsWithError } from './cells';

const PARTS = [
  { key: 'resistance', name: 'R1', meaning: 'the reader’s resistance at f0', unit: 'Ω' },
  { key: 'inductance', name: 'L1', meaning: 'the reader’s inductance', unit: 'H' },
  { key: 'capacitance', name: 'C1', meaning: 'the reader’s own capacitance', unit: 'F' },
  { key: 'seriesCapacitance', name: 'CS', meaning: 'the reader’s series capacitor', unit: 'F' },
  { key: 'k', name: 'k', meaning: 'the coupling factor', unit: '' },
  { key: 'delay', name: 'τ', meaning: 'the cable’s delay, one way', unit: 's' },
  { key: 'cableLoss', name: 'a', meaning: 'the cable’s loss at f0, one way', unit: 'dB' },
] as const;

/** The cells are the value and its standard error. */
export function fixtureCells(fixture: Fixture): ((typeof PARTS)[number] & { cells: NumberCell[] })[] {
  return PARTS.filter(({ key }) => key !== 'delay' || fixture.cableLoss).flatMap((part) => {
    const estimate = fixture[part.key];
    return estimate ? { ...part, cells: cellsWithError(estimate.value, estimate.sigma, part.unit) } : [];
  });
}

export function fixtureBlock(fixture: Fixture): TableBlock {
  return {
    kind: 'table',
    id: 'fixture',
    title: 'Reader and coupling',
    columns: [
      { label: 'Name' },
      { label: 'Meaning' },
      { label: 'Value', isNumeric: true },
      { label: 'Standard error', isNumeric: true, isSigma: true },
      { label: 'Unit' },
    ],
    rows: fixtureCells(fixture).map(({ name, meaning, cells, unit }) => [
      name,
      meaning,
      ...cells,
      { text: '', value: null, field: unit },
    ]),
  };
}
