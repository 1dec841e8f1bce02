import { setImmediate as settle } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { JOBS } from '../../../../server/jobs/requests';
import { DISK } from '../../../../server/node/diskFiles';
import { MeasurementPanel } from '../../../../src/extension/measurement/measurementPanel';
import type {
  Choices,
  MeasurementContent,
  Setup,
  MeasurementMessage,
} from '../../../../src/webview/measurement/messages';
import { example, exampleLot } from '../../figures/measurement/examples';

const page = vi.hoisted(
  () => ({}) as { send(message: MeasurementMessage): void; shown: MeasurementContent; changeFile(): void },
);
vi.mock('vscode', () => ({ Uri: { parse: String }, workspace: { onDidRenameFiles() {} } }));
vi.mock('../../../../src/extension/watchFiles', () => ({
  watchFiles: (_uris: string[], onChange: () => void) => void (page.changeFile = onChange),
}));
vi.mock('../../../../src/extension/panels/view', () => ({
  loadView: (_panel: unknown, _extension: unknown, send: typeof page.send) => {
    page.send = send;
    return (content: MeasurementContent) => (page.shown = content);
  },
}));

const names = ['card-1.csv', 'card-3.csv', 'lost.csv'];
const uris = names.map((name) => example(name).uri);
const limits = [{ quantity: 'f0' as const, low: 0, high: 13.9e6 }];

async function openLot(details: Partial<Setup>) {
  const request = vi.fn(async (method: 'ecd/compare', params: never) => JOBS[method](params, DISK));
  const remembered: Choices = {};
  const open = vi.fn();
  const context = {
    server: { request, onDidStart() {} },
    memory: { of: () => remembered, keepReference() {} },
    open,
  };
  new MeasurementPanel({ onDidDispose() {} } as never, { kind: 'lot', uris, ...details }, context as never);
  await settle();
  /** Returns whether files were read for it. */
  async function choose(change: Partial<Setup>) {
    request.mockClear();
    page.send({ type: 'setup', setup: { ...page.shown.setup, ...change } });
    await settle();
    return request.mock.calls.some(([method]) => method === 'ecd/compare');
  }
  return { choose, open, remembered };
}

test('limits and the baseline are judged on the files that are read already', async () => {
  const { choose } = await openLot({ reference: example('reader.csv') });
  expect(await choose({ limits })).toBe(false);
  expect(page.shown.answer?.finding).toEqual({
    kind: 'lot',
    uris,
    report: await exampleLot(names, limits, 'median'),
  });
  expect(await choose({ limits: [], baseline: uris[1] })).toBe(false);
  expect(page.shown.answer?.finding).toMatchObject({
    report: { baseline: 1, files: [{ pass: null }, { pass: null, failures: [] }, { pass: false }] },
  });
});

test('a note leaves the answer standing', async () => {
  await openLot({});
  page.send({ type: 'setup', setup: { ...page.shown.setup, notes: 'Reel 7' } });
  expect(page.shown.isBusy).toBe(false);
  page.send({ type: 'ready' });
  expect(page.shown.setup.notes).toBe('Reel 7');
});

test('whatever may change a reading reads the files again', async () => {
  const { choose, remembered } = await openLot({});
  expect(await choose({ band: { from: 13e6, to: 15e6 } })).toBe(true);
  expect(await choose({ reference: example('reader.csv') })).toBe(true);
  expect(await choose({ uris: uris.slice(1) })).toBe(true);
  remembered.columns = 'f,re,im';
  expect(await choose({ limits })).toBe(true);
  page.changeFile();
  expect(await choose({ limits: [] })).toBe(true);
  page.send({ type: 'cancel' });
});

test("a row opens with the lot's band and reference, also if it has none", async () => {
  const band = { from: 13e6, to: 15e6 };
  const { open } = await openLot({ band });
  page.send({ type: 'open', uri: uris[0] });
  expect(open).toHaveBeenCalledWith(uris[0], { band, reference: undefined });
});
