import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { plainNetlist } from '../support/circuits';
import { PATIENTLY, startServer, type Client } from './client';

const EXAMPLES = join(__dirname, '..', '..', 'examples', 'measurements');
const folder = mkdtempSync(join(tmpdir(), 'ecd lsp #'));
const uriOf = (...path: string[]) => pathToFileURL(join(...path)).href;

let client: Client;
beforeAll(async () => void (client = await startServer()));
afterAll(async () => {
  await client.stop();
  rmSync(folder, { recursive: true });
});

test('a .measured file is linked, missed while it is missing, and overlaid once it is there', async () => {
  const changes: unknown[] = [];
  client.connection.onNotification('ecd/measuredChanged', (params) => void changes.push(params));
  const uri = await client.open(`.measured "my card.csv"\n${plainNetlist()}`, uriOf(folder, 'card.ecd'));
  await expect.poll(() => client.diagnostics(uri), PATIENTLY).toMatchObject([{ code: 'unreadable-file' }]);
  expect(await client.connection.sendRequest('textDocument/documentLink', { textDocument: { uri } })).toEqual(
    [
      {
        target: uriOf(folder, 'my card.csv'),
        range: { start: { line: 0, character: 10 }, end: { line: 0, character: 23 } },
      },
    ],
  );
  expect(await client.connection.sendRequest('ecd/simulate', { uri })).toMatchObject({
    report: { setup: 'contactless', measured: { result: { error: 'There is no such file.' } } },
  });

  changes.length = 0;
  copyFileSync(join(EXAMPLES, 'card-3.csv'), join(folder, 'my card.csv'));
  await expect
    .poll(() => client.diagnostics(uri)?.map(({ code }) => code), PATIENTLY)
    .not.toContain('unreadable-file');
  expect(changes).toContainEqual({ uri });
  expect(await client.connection.sendRequest('ecd/simulate', { uri })).toMatchObject({
    report: {
      measured: { file: 'my card.csv', result: { results: { real: { f0: expect.closeTo(14.29e6, -5) } } } },
    },
  });
});

test('an untitled netlist has no folder for a relative path', async () => {
  const uri = await client.open(`.measured "card.csv"\n${plainNetlist()}`);
  await expect
    .poll(() => client.diagnostics(uri), PATIENTLY)
    .toMatchObject([{ message: 'card.csv: The path is relative to the netlist, so save that first.' }]);
});

test('a table without a header gets advice that a netlist can follow', async () => {
  const errorWith = async (header: string) => {
    writeFileSync(
      join(folder, 'bare.csv'),
      `${header}${Array.from({ length: 9 }, (_, at) => `${at + 1}e6,5,${at + 7}\n`).join('')}`,
    );
    const uri = await client.open(
      `.measured "bare.csv"\n${plainNetlist()}`,
      uriOf(folder, `${header.length}.ecd`),
    );
    return client.connection
      .sendRequest<{ report }>('ecd/simulate', { uri })
      .then(({ report }) => report.measured.result.error);
  };
  const [, header] = /give the file a header such as "(.*)"\.$/.exec(await errorWith(''))!;
  expect(await errorWith(`${header}\n`)).toBeUndefined();
});

test('pasted rows and the sweeps of a file', async () => {
  expect(
    await client.connection.sendRequest('ecd/sweeps', { uri: 'clipboard:1', text: '1\t2\t3\n4\t5\t6' }),
  ).toMatchObject({
    table: { firstRow: ['1', '2', '3'] },
  });
  expect(
    await client.connection.sendRequest('ecd/sweeps', { uri: uriOf(EXAMPLES, 'card-with-memory.bode3') }),
  ).toEqual({
    sweeps: [expect.any(String), 'Reader alone'],
  });
});
