/** A directive says how it is written in its help, its advice, its slots and its reader. They must agree. */
import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkNetlist } from '../../../server/netlist/checkNetlist';
import { DIRECTIVES } from '../../../server/netlist/directives/list';
import { ELEMENT_OPTIONS } from '../../../server/netlist/elementOptions/list';
import { CARD } from './fixtures';

const syntaxErrors = (line: string) =>
  checkNetlist(`${line}\n${CARD}`)
    .diagnostics.filter(({ code, span }) => code === 'syntax' && span.line === 0)
    .map(({ message }) => message);

describe.each([...DIRECTIVES])('%s', (name, { help, advice, slots }) => {
  const examples =
    advice.replace(' on a line of its own', '').match(RegExp(`\\${name}.*?(?=,| or |$)`, 'g')) ?? [];

  test('has a file of its name, and help that starts with it', () => {
    expect(readdirSync('server/netlist/directives')).toContain(`${name.slice(1)}.ts`);
    expect(help.usage.split(' ')[0]).toBe(name);
  });

  test('gives an example in its advice', () => expect(examples).not.toEqual([]));

  test.each(examples)('reads %s, with every option that it offers there', (example) => {
    expect(syntaxErrors(example)).toEqual([]);
    const words = example
      .split(' ')
      .slice(1)
      .filter((word) => !word.includes('='));
    const offered = slots(words);
    expect(offered.slots.length).toBeLessThanOrEqual(words.length);
    for (const key of Object.keys(offered.options ?? {})) {
      expect(help.usage).toContain(`${key}=`);
      if (!example.includes(`${key}=`))
        expect(syntaxErrors(`${example} ${key}=1`).join()).not.toContain('does not belong here');
    }
  });
});

test.each(ELEMENT_OPTIONS)('the help of $name= starts with it', ({ name, help }) => {
  expect(help.usage.split('=')[0]).toBe(name);
});
