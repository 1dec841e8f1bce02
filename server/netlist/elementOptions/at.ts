import { PLACEMENTS, type Placement } from '../elements';
import { listChoices } from '../fixes';
import { keywordSlot, type Keywords } from '../statements/slots';
import type { ElementOption } from './elementOption';

export const PLACEMENT_HELP: Keywords<Placement> = {
  coils: {
    usage: 'at=coils',
    text: "One capacitor between the hot ends of the inductors. The card's node B is joined to the reader's.",
    summary: 'one C, at the inductors',
  },
  terminals: {
    usage: 'at=terminals',
    text: "One capacitor between the hot ends, outside the winding resistances. The card's node B is joined to the reader's.",
    summary: 'one C, outside winding R',
  },
  split_coils: {
    usage: 'at=split_coils',
    text: 'Half between the hot ends and half between the cold ends of the inductors. The card floats.',
    summary: 'two halves, at the inductors',
  },
  split_terminals: {
    usage: 'at=split_terminals',
    text: 'Half between the hot ends and half between the cold ends, outside the winding resistances. The card floats.',
    summary: 'two halves, outside winding R',
  },
};

export const at = {
  name: 'at',
  on: ['placed'],
  help: {
    usage: 'at=PLACE',
    text: 'Where the capacitance sits. The result depends on it, so there is no default.',
  },
  slot: keywordSlot(PLACEMENT_HELP),
  isRequired: true,
  read(given, line): { placement: Placement } | null {
    // A stray word is the likelier fault than a missing placement.
    line.finish();
    if (!given) {
      const end = { ...line.span, start: line.span.end };
      const fixes = PLACEMENTS.map((each) => ({ title: `Add at=${each}`, span: end, text: ` at=${each}` }));
      const message = `The result depends on where ${line.head.text} sits: add at=${listChoices(PLACEMENTS)}`;
      line.fail('missing-placement', line.span, message, fixes);
    }
    const placement = line.asKeyword(given?.value ?? null, PLACEMENT_HELP);
    return placement && { placement };
  },
  evaluate: ({ placement }): Placement => placement,
} satisfies ElementOption<{ placement: Placement }>;
