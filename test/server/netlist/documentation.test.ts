import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DIAGNOSTIC_CODES } from '../../../server/netlist/diagnostic';
import { FUNCTIONS } from '../../../server/netlist/expressions/functions';
import { formatCount, SIZE_LIMITS } from '../../../server/netlist/sizeLimits';
import { DIRECTIVES } from '../../../server/netlist/directives/list';
import { accepted } from './fixtures';

const language = readFileSync('docs/language.md', 'utf8');

test.each(DIAGNOSTIC_CODES)('docs/diagnostics.md has one entry for %s', (code) => {
  const lines = readFileSync('docs/diagnostics.md', 'utf8').split('\n');
  expect(lines.filter((line) => line === `### ${code}`)).toHaveLength(1);
});

test('docs/language.md names every directive and function', () => {
  const names = [...DIRECTIVES.keys(), ...FUNCTIONS.keys()];
  expect(names.filter((name) => !language.includes(`\`${name}`))).toEqual([]);
});

test('docs/language.md states the size limits', () => {
  const stated = [...language.split('## Size limits')[1].matchAll(/\| +([\d,]+) +\|/g)].map(
    (match) => match[1],
  );
  expect(stated).toEqual(Object.values(SIZE_LIMITS).map(formatCount));
});

test('the netlist in docs/language.md has no diagnostics', () => {
  expect(accepted(language.split(/```\w*/)[1]).design.elements).toHaveLength(8);
});
