import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { makeTemporaryFolder, removeFolder } from '../../../../scripts/support/files';
import { checkLevels, compareFiles, listSweeps } from '../../../../server/jobs/measureFiles';
import { DISK } from '../../../../server/node/diskFiles';
import { answerSetup, type Services } from '../../../../src/extension/measurement/answer';
import { referenceOffers, shortNames } from '../../../../src/extension/measurement/names';
import { restoredSetup } from '../../../../src/extension/measurement/setups';
import { withoutOption } from '../../../../src/extension/measurement/withoutOption';
import type { Reference, Setup } from '../../../../src/webview/measurement/messages';
import { example } from '../../figures/measurement/examples';

const requests = { 'ecd/sweeps': listSweeps, 'ecd/compare': compareFiles, 'ecd/driveLevel': checkLevels };
const services = {
  ask: async (method: keyof typeof requests, params: never) => requests[method](params, DISK),
  columnsOf: () => undefined,
} as Services;
const [card, reader, project] = ['card-1.csv', 'reader.csv', 'card-with-memory.bode3'].map(
  (name) => example(name).uri,
);

async function cardsOf(uris: string[], reference: Reference, baseline?: string) {
  const { finding } = await answerSetup({ kind: 'lot', uris, reference, baseline }, services);
  if (finding.kind !== 'lot') throw new Error(finding.kind);
  return finding.report.files.map(({ file }, i) => (i === finding.report.baseline ? `[${file}]` : file));
}

test('a selected file that is the reference is no card, and does not shift the baseline', async () => {
  expect(await cardsOf([reader, card, project], { uri: reader }, project)).toEqual([
    'card-1.csv',
    '[card-with-memory.bode3]',
  ]);
});

test('a file whose memory is the reference is still a card', async () => {
  expect(await cardsOf([card, project], { uri: project, sweep: 'Reader alone' })).toEqual([
    'card-1.csv',
    'card-with-memory.bode3',
  ]);
});

test('files of the same name are told apart by their folders', () => {
  expect(shortNames(['file:///lots/a%20b/card.csv', 'file:///lots/c/card.csv'])).toEqual([
    'a b/card.csv',
    'c/card.csv',
  ]);
});

test('the suggested reference comes first, and once', async () => {
  const offers = (suggested?: Reference) =>
    referenceOffers({ kind: 'file', uris: [project] }, ['Live', 'M1'], suggested).map(({ label }) => label);
  expect(offers({ uri: reader })).toEqual(['reader.csv', 'M1 of this file']);
  expect(offers()).toEqual(['M1 of this file']);
  expect(offers({ sweep: 'M1' })).toEqual(['M1 of this file']);
});

async function levelsOf(setup: Omit<Setup, 'kind'>) {
  const { finding } = await answerSetup({ kind: 'levels', ...setup }, services);
  if (finding.kind !== 'levels') throw new Error(finding.kind);
  return finding;
}

test('a typed level stays with its sweep when the rows get other names', async () => {
  const { addresses, report } = await levelsOf({ uris: [project] });
  const live = addresses[report.rows.findIndex(({ file }) => file !== 'Reader alone')];
  const typedLevels = [{ ...live, dBm: 7 }];
  const typedRow = async (uris: string[]) =>
    (await levelsOf({ uris, typedLevels })).report.rows
      .filter(({ levelDbm }) => levelDbm === 7)
      .map(({ file }) => file);
  expect(await typedRow([project])).toHaveLength(1);
  expect(await typedRow([project, card])).toEqual(['card-with-memory.bode3']);
  expect(await typedRow([project, example('../other.csv').uri])).toEqual([
    'measurements/card-with-memory.bode3',
  ]);
});

test('levels that were saved by the names of their rows are restored', async () => {
  const restored = (uris: string[], name: string) =>
    restoredSetup({ kind: 'levels', uris, levels: [[name, 7]] });
  expect(restored([card, project], 'card-1.csv').typedLevels).toEqual([{ uri: card, dBm: 7 }]);
  for (const sweep of ((await listSweeps({ uri: project }, DISK)) as { sweeps: string[] }).sweeps) {
    const { rows } = (await levelsOf(restored([project], sweep))).report;
    expect(rows.find(({ file }) => file === sweep)?.levelDbm).toBe(7);
  }
});

test.each(['lot', 'levels'] as const)(
  'no option of the command line reaches a view of a %s',
  async (kind) => {
    const folder = makeTemporaryFolder('columns');
    onTestFinished(() => removeFolder(folder));
    const bare = join(folder, 'bare.csv');
    writeFileSync(bare, 'a,b,c,d\n1,2,3,4\n2,3,4,5\n3,4,5,6\n4,5,6,7\n5,6,7,8\n');
    const uri = pathToFileURL(bare).href;
    expect(JSON.stringify(await listSweeps({ uri }, DISK))).toContain('--columns');
    const answer = JSON.stringify(await answerSetup({ kind, uris: [card, uri] }, services));
    expect(answer).toContain('name the columns.');
    expect(answer).not.toContain('--columns');
  },
);

test("the option's own words for the roles go with it", async () => {
  const { error } = (await listSweeps(
    {
      uri: 'untitled:a',
      text: 'f (Hz),Magnitude (dB),Phase (°)\n1e6,1,2\n2e6,2,3\n3e6,3,4',
    },
    DISK,
  )) as { error: string };
  expect(error).toContain('db:s11');
  expect(withoutOption(error)).toMatch(/, or name the columns\.$/);
});
