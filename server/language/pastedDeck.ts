import type { CompiledNetlist } from '../simulation/model';
import { convertDeck, looksLikeDeck } from '../spice/convertDeck';
import { error, type Diagnostic } from '../netlist/diagnostic';

export interface PastedDeck {
  /** Says that the text is a deck, or what keeps it from being converted. */
  diagnostic: Diagnostic;
  /** To replace the whole text. */
  netlist: string | null;
}

/** Null unless the text is a SPICE deck. */
export function pastedDeckOf({ tree }: CompiledNetlist): PastedDeck | null {
  if (!looksLikeDeck(tree)) return null;
  const conversion = convertDeck(tree.lines.map(({ text }) => text).join('\n'));
  const line = 'refusal' in conversion ? conversion.line : tree.lines.findIndex(({ statement }) => statement);
  const span = { line, start: 0, end: tree.lines[line].text.length };
  const message =
    'refusal' in conversion
      ? `This SPICE deck cannot be converted: ${conversion.refusal}`
      : 'This is a SPICE deck, which has no sections: convert it with the quick fix';
  return {
    diagnostic: error('missing-section', span, message),
    netlist: 'netlist' in conversion ? conversion.netlist : null,
  };
}
