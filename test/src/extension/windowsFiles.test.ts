import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { window } from 'vscode';
import { JOBS } from '../../../server/jobs/requests';
import { DISK } from '../../../server/node/diskFiles';
import { lockedInPreview } from '../../../src/extension/lockRetry';
import { ChoiceMemory } from '../../../src/extension/measurement/choiceMemory';
import { MeasurementPanel } from '../../../src/extension/measurement/measurementPanel';
import { referenceOffers } from '../../../src/extension/measurement/names';
import { renamedBy } from '../../../src/extension/sameFile';
import type { MeasurementContent, Setup } from '../../../src/webview/measurement/messages';
import { plainNetlist } from '../../support/circuits';
import { example } from '../figures/measurement/examples';

const world = vi.hoisted(() => ({ locked: new Set<string>(), shown: {} as MeasurementContent }));

vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  const allow = (path: string) => {
    if (!path.includes('forbidden')) return;
    throw Object.assign(new Error("UNC host 'lab' access is not allowed"), {
      code: 'ERR_UNC_HOST_NOT_ALLOWED',
    });
  };
  return {
    ...fs,
    watchFile: allow,
    unwatchFile: allow,
    statSync: (path: string) => (allow(path), fs.statSync(path)),
    readFileSync: (path: string, options?: BufferEncoding) => {
      if (world.locked.has(basename(path))) throw Object.assign(new Error('busy'), { code: 'EBUSY' });
      return fs.readFileSync(path, options);
    },
  };
});
vi.mock('vscode', () => ({
  Disposable: class {
    constructor(readonly dispose: () => void) {}
  },
  Uri: { parse: (uri: string) => ({ fsPath: uri }) },
  window: { showWarningMessage: vi.fn() },
  workspace: { onDidRenameFiles: () => ({ dispose() {} }) },
}));
vi.mock('../../../src/extension/panels/view', () => ({
  loadView: () => (content: MeasurementContent) => (world.shown = content),
}));

// The real one answers from a thread, which no fake timer waits for.
vi.spyOn(crypto.subtle, 'digest').mockImplementation(
  async (_, bytes) =>
    Uint8Array.from(
      createHash('sha256')
        .update(bytes as Uint8Array)
        .digest(),
    ).buffer,
);
beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  world.locked.clear();
});

const [card, other, reader] = ['card-1.csv', 'card-3.csv', 'reader.csv'].map((name) => example(name).uri);
const wait = () => vi.advanceTimersByTimeAsync(5000);
const finding = () => JSON.stringify(world.shown.answer?.finding);

async function openView(setup: Setup) {
  const request = vi.fn(async (method: 'ecd/compare', params: never) => JOBS[method](params, DISK));
  let close = () => {};
  const panel = new MeasurementPanel(
    { onDidDispose: (listener: () => void) => (close = listener) } as never,
    setup,
    {
      server: { request, onDidStart: () => ({ dispose() {} }) },
      memory: { of: () => ({}), keep() {}, keepReference() {} },
    } as never,
  );
  await wait();
  const measurings = () => request.mock.calls.filter(([method]) => String(method) !== 'ecd/sweeps').length;
  return { panel, close, measurings };
}

function pretendWindows() {
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
  onTestFinished(() => platform.mockRestore());
}

test('a view with a reference on a forbidden share opens, names the setting, and takes another reference', async () => {
  const { panel } = await openView({ kind: 'file', uris: [card], reference: example('forbidden.csv') });
  expect(finding()).toContain('security.allowedUNCHosts');
  panel.choose({ reference: example('forbidden-too.csv') });
  panel.choose({ reference: { uri: reader } });
  await wait();
  expect(world.shown.answer?.finding.kind).toBe('file');
  expect(window.showWarningMessage).toHaveBeenCalledExactlyOnceWith(
    expect.stringContaining('Add the host to the setting "security.allowedUNCHosts"'),
  );
});

test.each([
  ['file', [card], 'card-1.csv'],
  ['file', [card], 'reader.csv'],
  ['lot', [card, other], 'card-3.csv'],
  ['lot', [card, other], 'reader.csv'],
  ['levels', [card, other], 'card-3.csv'],
] as const)('a view of kind %s is measured once more when a lock ends (%#)', async (kind, uris, locked) => {
  world.locked.add(locked);
  const { measurings } = await openView({ kind, uris: [...uris], reference: { uri: reader } });
  expect(finding()).toContain('has locked');
  world.locked.clear();
  await wait();
  expect(finding()).not.toContain('has locked');
  expect(measurings()).toBe(2);
  expect(vi.getTimerCount()).toBe(0);
});

test('a closed view stops trying', async () => {
  world.locked.add('card-1.csv');
  const { close } = await openView({ kind: 'file', uris: [card] });
  expect(vi.getTimerCount()).toBe(1);
  close();
  expect(vi.getTimerCount()).toBe(0);
});

test("a preview's report tells which file is locked", async () => {
  const text = `.measured "card-1.csv" reference="reader.csv"\n${plainNetlist()}`;
  const locked = async () => {
    const answer = await JOBS['ecd/preview']({ text, uri: example('card.ecd').uri }, DISK);
    return 'report' in answer && lockedInPreview(answer.report.packed);
  };
  expect(await locked()).toEqual([]);
  world.locked.add('reader.csv');
  expect(await locked()).toEqual([reader]);
});

test('on Windows, choices, renames and references hold for a file in any letter case', () => {
  const [lower, upper] = ['file://lab/cards/%C3%A4.csv', 'file://lab/CARDS/%C3%84.CSV'];
  const stored = new Map<string, unknown>();
  const memory = new ChoiceMemory({ get: stored.get.bind(stored), update: stored.set.bind(stored) } as never);
  memory.keep(lower, { sweep: 'Memory 1' });
  pretendWindows();
  expect(memory.of(upper).sweep).toBe('Memory 1');
  memory.keep(upper, { sweep: 'Memory 2' });
  memory.rename(renamedBy({ files: [{ oldUri: 'file://lab/cards', newUri: 'file://lab/lot' }] } as never));
  expect(memory.of('file://lab/lot/%C3%A4.csv').sweep).toBe('Memory 2');
  const setup: Setup = { kind: 'file', uris: [card], reference: { uri: lower } };
  expect(referenceOffers(setup, [], { uri: upper })).toHaveLength(1);
});
