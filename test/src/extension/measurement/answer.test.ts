import { expect, test } from 'vitest';
import { compareFiles, listSweeps } from '../../../../server/lsp/files/measureFiles';
import { answerSetup, type Services } from '../../../../src/extension/measurement/answer';
import { referenceOffers, shortNames } from '../../../../src/extension/measurement/names';
import type { Reference } from '../../../../src/webview/measurement/messages';
import { example } from '../../figures/measurement/examples';

const requests = { 'ecd/sweeps': listSweeps, 'ecd/compare': compareFiles };
const services = {
  ask: async (method: keyof typeof requests, params: never) => requests[method](params, () => {}),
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
    '[card-1.csv]',
    'card-with-memory.bode3',
  ]);
});

test('files of the same name are told apart by their folders', () => {
  expect(shortNames(['file:///lots/a%20b/card.csv', 'file:///lots/c/card.csv'])).toEqual([
    'a b/card.csv',
    'c/card.csv',
  ]);
});

test('the reference last used comes first, unless it is this file or a memory that it lacks', () => {
  const offers = (lastUsed: Reference) =>
    referenceOffers({ kind: 'file', uris: [project] }, ['Live', 'M1'], lastUsed).map(({ label }) => label);
  expect(offers({ uri: reader })).toEqual(['reader.csv', 'M1 of this file']);
  expect(offers({ uri: project })).toEqual(['M1 of this file']);
  expect(offers({ sweep: 'M2' })).toEqual(['M1 of this file']);
});
