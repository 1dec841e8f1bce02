import { expect, test } from 'vitest';
import { ChoiceMemory } from '../../../src/extension/measurement/choiceMemory';
import { renamedSetup } from '../../../src/extension/measurement/setups';
import { renamedBy } from '../../../src/extension/sameFile';

const rename = (oldUri: string, newUri: string) => renamedBy({ files: [{ oldUri, newUri }] } as never);

test('a renamed folder takes its files along, and not those of a folder whose name begins alike', () => {
  const renamed = rename('file:///lot', 'file:///old/lot');
  expect(['file:///lot/a.csv', 'file:///lot2/a.csv'].map(renamed)).toEqual([
    'file:///old/lot/a.csv',
    'file:///lot2/a.csv',
  ]);
});

test('a renamed file keeps its level and stays the baseline', () => {
  const uris = ['file:///a.csv', 'file:///b.csv'];
  const setup = renamedSetup(
    {
      kind: 'levels',
      uris,
      baseline: uris[0],
      typedLevels: [
        { uri: uris[0], dBm: -10 },
        { uri: uris[1], dBm: 0 },
      ],
    },
    rename(uris[0], 'file:///c.csv'),
  );
  expect(setup).toEqual({
    kind: 'levels',
    uris: ['file:///c.csv', uris[1]],
    baseline: 'file:///c.csv',
    typedLevels: [
      { uri: 'file:///c.csv', dBm: -10 },
      { uri: uris[1], dBm: 0 },
    ],
  });
});

test("a file's choices move with it, and replace those of an earlier file of that name", () => {
  const stored = new Map();
  const memory = new ChoiceMemory({
    get: (key: string) => stored.get(key),
    update: async (key, value) => void stored.set(key, value),
  });
  memory.keep('file:///a.csv', { sweep: 'own', reference: { uri: 'file:///reader.csv' } });
  memory.keep('file:///b.csv', { sweep: 'earlier' });
  memory.rename(rename('file:///a.csv', 'file:///b.csv'));
  memory.rename(rename('file:///reader.csv', 'file:///coil.csv'));
  expect(memory.of('file:///b.csv')).toEqual({ sweep: 'own', reference: { uri: 'file:///coil.csv' } });
  expect(memory.of('file:///a.csv')).toEqual({});
});
