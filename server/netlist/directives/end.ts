import type { Directive } from './directive';

export const end = {
  name: '.end',
  help: { usage: '.end', text: 'Ends the netlist. It is optional, and everything below it is ignored.' },
  advice: '.end on a line of its own',
  slots: () => ({ slots: [] }),
  read(line, draft): null {
    line.finish();
    if (!line.hasFailed) draft.endLine = line.span.line;
    return null;
  },
} satisfies Directive;
