import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { CancellationTokenSource } from 'vscode-languageserver/node';
import { startServer, type Client } from '../lsp/client';
import { CARD } from './simulation';
import { percentile, under } from './timing';

const KEYSTROKES = 200;
const BETWEEN_KEYS_MS = 60;

const edited = (netlist: string, count: number) => ({ text: netlist.replace('31.3pF', `31.${count}pF`) });

export async function benchKeystrokes() {
  const client = await startServer();
  const idle = await typeInto(client, CARD, false);
  const busy = await typeInto(client, `${CARD}\n.step RL log 10000 500 10k`, true);
  await client.stop();
  return [
    under('Keystroke to diagnostics, 95th percentile', percentile(idle, 0.95), 'ms', 30),
    under('The same while a study of 10,000 steps runs', percentile(busy, 0.95), 'ms', 30),
  ];
}

/** As the preview does, each edit cancels the running study and starts it anew. */
async function typeInto(client: Client, netlist: string, withStudy: boolean) {
  const uri = await client.open(netlist);
  await client.connection.sendRequest('ecd/preview', { uri });
  const times: number[] = [];
  for (let count = 0; count < KEYSTROKES; count++) {
    const cancellation = new CancellationTokenSource();
    if (withStudy)
      client.connection.sendRequest('ecd/study', { uri }, cancellation.token).catch(() => undefined);
    await sleep(BETWEEN_KEYS_MS);
    const start = performance.now();
    await client.change(uri, edited(netlist, count));
    while (!client.diagnostics(uri)) await sleep(1);
    times.push(performance.now() - start);
    cancellation.cancel();
  }
  return times;
}

export async function benchServerMemory() {
  const client = await startServer();
  const uri = await client.open(CARD);
  const megabytes: number[] = [];
  for (let count = 1; count <= 3000; count++) {
    await client.change(uri, edited(CARD, count));
    await client.connection.sendRequest('ecd/preview', { uri });
    if (count % 1000 === 0)
      megabytes.push(
        Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${client.pid}/status`, 'utf8'))![1]) / 1024,
      );
  }
  await client.stop();
  return [
    under('The server after 1,000 edits, each simulated', megabytes[0], 'MB', 150),
    under('Its growth from edit 2,000 to edit 3,000', megabytes[2] - megabytes[1], 'MB', 5),
  ];
}
