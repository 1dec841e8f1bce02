import { readPort, requireFirst } from '../statements/declare';
import { NODE } from '../statements/slots';
import type { Directive } from './directive';

export const reader = {
  name: '.reader',
  help: {
    usage: '.reader A B',
    text: 'The fixture with no card on it, measured between the nodes A and B. Its elements follow below.',
    details: 'Its impedance alone is Zref. At most one.',
  },
  advice: 'the two nodes that the analyser connects to, as in .reader in 0',
  kind: 'section',
  slots: () => ({ slots: [NODE, NODE] }),
  read(line, draft): null {
    // Not `isSingle`: the elements below a second head still belong to the reader.
    const isFirst = requireFirst('.reader', line, draft);
    const section = readPort('reader', line);
    if (isFirst) draft.reader = section;
    draft.section = draft.reader;
    return null;
  },
} satisfies Directive;
