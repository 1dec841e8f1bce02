import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { makeTemporaryFolder, removeFolder } from '../../../../scripts/support/files';
import { writeNetlistBeside } from '../../../../src/extension/measurement/writeNetlistBeside';
import { describeKnownValue, parseKnownValue } from '../../../../src/extension/measurement/knownValue';

test.each([
  ['4.4uH', 'L2 = 4.4 µH'],
  [' l2=4.4u ', 'L2 = 4.4 µH'],
  ['L2 4.4 µH', 'L2 = 4.4 µH'],
  ['31.3 pF', 'C2 = 31.3 pF'],
  ['C2 = 31.3p', 'C2 = 31.3 pF'],
  ['4.4u', 'L2 = 4.4 µH'],
  ['31,3p', 'C2 = 31.3 pF'],
  ['L2 = 4.4', 'L2 = 4.4 µH'],
  ['C2 = 31.3', 'C2 = 31.3 pF'],
  ['4.4', 'Write L2 = 4.4uH or C2 = 31.3pF'],
  ['15n', 'Write L2 = 4.4uH or C2 = 31.3pF'],
  ['', 'Write L2 = 4.4uH or C2 = 31.3pF'],
  ['L2', 'The value is missing: write a value in H'],
  ['L2 = 31pF', '31pF has the wrong unit: write a value in H'],
  ['C2 = 0pF', 'C2 must be above 0'],
])('"%s" is answered with "%s"', (typed, answer) => {
  const parsed = parseKnownValue(typed);
  expect('message' in parsed ? parsed.message : describeKnownValue(parsed)).toBe(answer);
});

test('a netlist never replaces a file', async () => {
  const folder = makeTemporaryFolder('netlist');
  onTestFinished(() => removeFolder(folder));
  writeFileSync(join(folder, 'card.ecd'), 'mine');
  const paths = await Promise.all(
    ['a', 'b'].map((text) => writeNetlistBeside(join(folder, 'card.csv'), text)),
  );
  expect(paths.map((path) => basename(path)).sort()).toEqual(['card (2).ecd', 'card (3).ecd']);
  expect(paths.map((path) => readFileSync(path, 'utf8'))).toEqual(['a', 'b']);
  expect(readFileSync(join(folder, 'card.ecd'), 'utf8')).toBe('mine');
});
