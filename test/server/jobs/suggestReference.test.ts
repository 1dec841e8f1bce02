import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { makeTemporaryFolder, removeFolder } from '../../../scripts/support/files';
import { suggestReference } from '../../../server/jobs/suggestReference';
import { DISK } from '../../../server/node/diskFiles';
import { example } from '../../src/figures/measurement/examples';
import { behindCable } from '../../support/benches';
import { hasRealData, realFile } from '../../support/realData';
import {
  cardOnReader,
  linearGrid,
  noisy,
  readerAlone,
  seededRandom,
  type Impedance,
} from '../../support/sweeps';

/** Writes the sweeps into a folder of their own. */
function folderOf(sweeps: Record<string, Impedance>) {
  const folder = makeTemporaryFolder('sweeps');
  onTestFinished(() => removeFolder(folder));
  const random = seededRandom(1);
  for (const [name, impedance] of Object.entries(sweeps)) {
    const measured = noisy(impedance, 0.01, random);
    const rows = Array.from(linearGrid(10e6, 20e6, 201), (f) => [f, ...Object.values(measured(f))]);
    writeFileSync(join(folder, name), ['Frequency (Hz),Re Z (Ω),Im Z (Ω)', ...rows].join('\n'));
  }
  return (name: string) => pathToFileURL(join(folder, name)).href;
}

async function suggestedFor(uri: string, lastUsed?: string) {
  const found = await suggestReference({ uri, lastUsed }, DISK);
  return found && ('uri' in found ? basename(found.uri) : found.sweep);
}

const STRANGERS = {
  'reader.csv': readerAlone({ l1: 610e-9 }),
  'reference.csv': behindCable(readerAlone(), 0.5),
  'empty.csv': cardOnReader({ c2: 28e-12 }),
  'copy.csv': cardOnReader(),
};

test('the empty coil is found by its sweep, whatever the names say', async () => {
  const at = folderOf({ 'card.csv': cardOnReader(), 'z.csv': readerAlone(), ...STRANGERS });
  expect(await suggestedFor(at('card.csv'))).toBe('z.csv');
});

test('another coil, another cable or another card is never offered, even if it was used last', async () => {
  const at = folderOf({ 'card.csv': cardOnReader(), ...STRANGERS });
  expect(await suggestedFor(at('card.csv'), at('reader.csv'))).toBeNull();
});

test('the reference last used is offered from another folder if it fits', async () => {
  const [here, there] = [folderOf({ 'card.csv': cardOnReader() }), folderOf({ 'coil.csv': readerAlone() })];
  expect(await suggestedFor(here('card.csv'), there('coil.csv'))).toBe('coil.csv');
});

test('an empty coil gets no card as its reference', async () => {
  const at = folderOf({ 'card.csv': cardOnReader(), 'coil.csv': readerAlone() });
  expect(await suggestedFor(at('coil.csv'))).toBeNull();
});

test('a memory of the same file is found', async () => {
  const [{ uri }, at] = [example('card-with-memory.bode3'), folderOf({})];
  writeFileSync(new URL(at('project.bode3')), ((await DISK.read(uri)) as { bytes: Uint8Array }).bytes);
  expect(await suggestedFor(at('project.bode3'))).toBe('Reader alone');
});

test.skipIf(!hasRealData)('a real tag gets its real reader', async () => {
  expect(await suggestedFor(pathToFileURL(realFile('coupled/reader-with-tag.s1p')).href)).toBe('reader.s1p');
});
