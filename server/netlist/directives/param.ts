import { isIdentifier, type Name } from '../names';
import { declare } from '../statements/declare';
import type { Expression } from '../syntax/tree';
import type { Directive } from './directive';

export const param = {
  name: '.param',
  help: {
    usage: '.param NAME = VALUE',
    text: 'Names a value. Use it in braces, as in {2 * NAME}.',
    details: 'A line may define several. None may depend on itself.',
  },
  advice: 'a name, = and a value, as in .param gap = 10mm',
  kind: 'parameter',
  slots: () => ({ slots: [] }),
  read(line, draft): null {
    const declareParameter = ({ text, key, span }: Name, value: Expression): void => {
      declare({ kind: 'parameter', name: { text, key, span }, value }, line, draft);
    };
    const assignments = line.assignments();
    for (const assignment of assignments) declareParameter(assignment.name, line.assignedValue(assignment));
    if (assignments.length > 0) return null;

    const name = line.word('a name');
    if (!name) return null;
    line.fail('syntax', name.span, `${name.text} lacks its =: write ${line.usage}`);
    if (isIdentifier(name.text)) declareParameter(name, { kind: 'broken', span: name.span });
    return null;
  },
} satisfies Directive;
