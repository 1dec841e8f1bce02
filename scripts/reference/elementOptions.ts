import { KIND_NOUNS } from '../../server/netlist/definitionKinds';
import { ELEMENT_OPTIONS } from '../../server/netlist/elementOptions/list';
import { listChoices } from '../../server/netlist/fixes';
import { helpRows, keywordsOf } from './helpRows';
import type { Table } from './tables';

export const table: Table = [
  ['Option', 'Choice', 'Meaning'],
  ...ELEMENT_OPTIONS.flatMap(({ on, help, slot }) => {
    const text = `On ${listChoices(on.map((kind) => KIND_NOUNS[kind]))}. ${help.text}`;
    return helpRows(
      { ...help, text },
      keywordsOf([slot]).map(([, choice]) => choice),
    );
  }),
];
