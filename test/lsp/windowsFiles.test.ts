import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { makeTemporaryFolder, removeFolder } from '../../scripts/support/files';
import { inProject } from '../../scripts/support/paths';
import { uriOf } from '../../server/node/filePaths';
import { plainNetlist } from '../support/circuits';
import { FULL_CLIENT, PATIENTLY, startServer, type Client } from './client';

const folder = makeTemporaryFolder('windows');

let client: Client;
beforeAll(async () => {
  client = await startServer(FULL_CLIENT, ['--require', join(__dirname, 'windowsFiles.cjs')]);
});
afterAll(async () => {
  await client.stop();
  removeFolder(folder);
});

const unreadable = (uri: string) =>
  client.diagnostics(uri)?.flatMap(({ code, message }) => (code === 'unreadable-file' ? message : []));

test('each locked file is read when its lock ends, with no change to it', async () => {
  for (const name of ['card-3.csv', 'reader.csv']) {
    copyFileSync(inProject('examples', 'measurements', name), join(folder, name));
    writeFileSync(join(folder, `${name}.lock`), '');
  }
  const changes: unknown[] = [];
  client.connection.onNotification('ecd/measuredChanged', (params) => void changes.push(params));
  const uri = await client.open(
    `.measured "card-3.csv" reference="reader.csv"\n${plainNetlist()}`,
    uriOf(join(folder, 'locked.ecd')),
  );
  await expect.poll(() => unreadable(uri), PATIENTLY).toHaveLength(2);
  rmSync(join(folder, 'reader.csv.lock'));
  await expect
    .poll(() => unreadable(uri), PATIENTLY)
    .toEqual(['card-3.csv: Another program has locked the file.']);
  rmSync(join(folder, 'card-3.csv.lock'));
  await expect.poll(() => changes, PATIENTLY).toEqual([{ uri }, { uri }]);
  await expect.poll(() => unreadable(uri), PATIENTLY).toEqual([]);
});

test('a forbidden share names the setting, and the other file is still followed', async () => {
  const uri = await client.open(
    `.measured "forbidden-share/card.csv" reference="later.csv"\n${plainNetlist()}`,
    uriOf(join(folder, 'share.ecd')),
  );
  const forbidden = expect.stringContaining('"security.allowedUNCHosts"');
  await expect
    .poll(() => unreadable(uri), PATIENTLY)
    .toEqual([forbidden, expect.stringContaining('no such file')]);
  copyFileSync(inProject('examples', 'measurements', 'reader.csv'), join(folder, 'later.csv'));
  await expect.poll(() => unreadable(uri), PATIENTLY).toEqual([forbidden]);
});

test("Excel's lock file is not suggested", async () => {
  for (const name of ['lot.xlsx', '~$lot.xlsx']) writeFileSync(join(folder, name), '');
  const uri = await client.open('.measured ""', uriOf(join(folder, 'new.ecd')));
  const { items } = await client.connection.sendRequest<{ items: { label: string }[] }>(
    'textDocument/completion',
    {
      textDocument: { uri },
      position: { line: 0, character: 11 },
    },
  );
  expect(items.map(({ label }) => label).filter((label) => label.endsWith('.xlsx'))).toEqual(['lot.xlsx']);
});
