import { expect, test } from 'vitest';
import { DIRECTIVE_HELP, FUNCTION_HELP } from '../../../server/language/help';
import { FUNCTIONS } from '../../../server/netlist/expressions/functions';
import { DIRECTIVES } from '../../../server/netlist/directives/list';

test('every directive has its help', () => {
  expect([...DIRECTIVE_HELP.keys()].sort()).toEqual([...DIRECTIVES.keys()].sort());
});

test.each([...FUNCTIONS])('the help of %s names its parameters', (key, { parameters, isVariadic }) => {
  const names = parameters.map(({ name }) => name).join(', ');
  expect(FUNCTION_HELP.get(key)?.usage).toBe(`${key}(${names}${isVariadic ? ', …' : ''})`);
});
