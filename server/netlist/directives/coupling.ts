import type { Directive } from './directive';

export const coupling = {
  name: '.coupling',
  help: {
    usage: '.coupling',
    text: 'What appears only once the card lies on the reader: K lines and the capacitance between the coils.',
    details: 'It may hold other elements too.',
  },
  advice: '.coupling on a line of its own',
  kind: 'section',
  slots: () => ({ slots: [] }),
  read(line, draft): null {
    draft.section = { kind: 'coupling', span: line.head.span };
    return null;
  },
} satisfies Directive;
