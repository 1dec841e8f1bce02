import type { Draft } from '../draft';
import { readPort } from '../statements/declare';
import { NODE, type Option } from '../statements/slots';
import type { StatementReader } from '../statements/statementReader';
import type { Directive } from './directive';

const NAME: Option = {
  slot: { kind: 'text' },
  help: { usage: 'name=NAME', text: 'What the results call this card. Quote a name that has spaces.' },
};

export const transponder = {
  name: '.transponder',
  help: {
    usage: '.transponder A B [name=NAME]',
    text: "A card, with the chip's voltage U2 between the nodes A and B. Its elements follow below.",
    details: 'Repeat it for a stack; `definition`, `isolated` and `driven` describe the first.',
  },
  advice: 'the two nodes of the chip, as in .transponder chip 0 or .transponder chip 0 name=card',
  kind: 'section',
  slots: () => ({ slots: [NODE, NODE], options: { name: NAME } }),
  read(line, draft): null {
    const section = readPort('transponder', line);
    section.label = readLabel(line, draft);
    draft.transponders.push(section);
    draft.section = section;
    return null;
  },
} satisfies Directive;

function readLabel(line: StatementReader, draft: Draft): string | null {
  const value = line.option('name')?.value;
  if (!value) return null;
  if (value.kind === 'braced' || value.text === '' || (value.kind === 'quoted' && !value.isClosed)) {
    line.fail('syntax', value.span, 'Write the name as one word or in quotes, as in name="upper card"');
    return null;
  }
  const namesake = draft.transponders.find(({ label }) => label?.toLowerCase() === value.text.toLowerCase());
  if (namesake) {
    const message = `${value.text} is already the transponder on line ${namesake.span.line + 1}: choose another name`;
    line.fail('duplicate-name', value.span, message);
  }
  return value.text;
}
