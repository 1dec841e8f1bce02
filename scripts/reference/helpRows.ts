import type { Directive } from '../../server/netlist/directives/directive';
import type { Help, Slot } from '../../server/netlist/statements/slots';
import type { Table } from './tables';

/** A row for a directive or an option, then one for each word that may follow it. */
export function helpRows(head: Help, words: Help[]): Table {
  const written = ({ usage }: Help): string => `\`${usage.replace(', or ', '`, or `')}\``;
  return [[written(head), '', meaningOf(head)], ...words.map((word) => ['', written(word), meaningOf(word)])];
}

export function directiveRows(directive: Directive): Table {
  const keywords = keywordsOf(directive.slots([]).slots);
  // An option may go with one keyword only, as rs= does with voltage.
  const options = keywords
    .map(([word]) => [word])
    .concat([[]])
    .flatMap((words) => Object.values(directive.slots(words).options ?? {}));
  const ofOptions = options.flatMap(({ help, slot }) => [
    help,
    ...keywordsOf([slot]).map(([, each]) => each),
  ]);
  return helpRows(directive.help, [...new Set([...keywords.map(([, help]) => help), ...ofOptions])]);
}

export function keywordsOf(slots: Slot[]): [word: string, help: Help][] {
  return slots.flatMap((slot) => (slot.kind === 'keyword' ? Object.entries(slot.choices) : []));
}

export function meaningOf({ text, details }: Help): string {
  return [text.replace(/[*<]/g, '\\$&'), details].filter(Boolean).join(' ');
}
