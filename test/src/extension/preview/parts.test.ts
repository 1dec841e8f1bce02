import { setImmediate as settle } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { PreviewParts } from '../../../../src/extension/preview/parts';
import { isAnswered, withNews, type Parts } from '../../../../src/webview/preview/parts';

/** The extension's side and the page's, joined, with a server that answers when it is told to. */
function setUp() {
  const calls: {
    signal: AbortSignal;
    progress: (done: number) => void;
    answer: (version: number) => Promise<void>;
  }[] = [];
  const page = { parts: {} as Parts };
  const feed = new PreviewParts(
    (_method, _query, signal, progress) =>
      new Promise((resolve) => {
        const answer = (version: number) => {
          resolve({
            version,
            report: { axes: [], runs: Array(version), thresholds: [], loadingThresholds: [], standard: [] },
          });
          return settle();
        };
        calls.push({ signal, progress, answer });
      }),
    (news) => (page.parts = withNews(page.parts, news)),
  );
  const edit = () => {
    feed.outdate();
    page.parts = withNews(page.parts, { kind: 'edited' });
    feed.resume();
  };
  feed.resume();
  return { feed, calls, page, edit };
}

test('a study runs only while it is wanted, and once for each text', async () => {
  const { feed, calls, edit } = setUp();
  edit();
  expect(calls).toHaveLength(0);
  feed.want({ study: {} });
  feed.want({});
  expect(calls[0].signal.aborted).toBe(true);
  feed.want({ study: {} });
  await calls[1].answer(1);
  feed.want({});
  feed.want({ study: {} });
  expect(calls).toHaveLength(2);
});

test('an edit outdates the answer and its edits, and an older run never replaces a newer one', async () => {
  const { feed, calls, page, edit } = setUp();
  feed.want({ study: {} });
  await calls[0].answer(1);
  expect(isAnswered(page.parts.study, {})).toBe(true);
  edit();
  expect(isAnswered(page.parts.study, {})).toBe(false);
  expect(page.parts.study?.report?.runs).toHaveLength(1);
  expect(feed.offer).toBeUndefined();

  edit();
  calls[2].progress(0.2);
  calls[1].progress(0.9);
  expect(page.parts.study?.done).toBe(0.2);
  await calls[2].answer(3);
  await calls[1].answer(2);
  expect(page.parts.study?.report?.runs).toHaveLength(3);
  expect(feed.offer?.version).toBe(3);
});
