import { expect, test } from 'vitest';
import { LatestRequest } from '../../../../src/extension/client/latestRequest';

test('a newer request cancels the older, whose late answer is dropped', async () => {
  const request = new LatestRequest();
  const delivered = [];
  let older;
  const first = request.run(
    (signal) => new Promise((resolve) => (older = { signal, resolve })),
    (outcome) => delivered.push(outcome),
  );
  await request.run(
    async () => 'new',
    (outcome) => delivered.push(outcome),
  );
  expect(older.signal.aborted).toBe(true);
  older.resolve('old');
  await first;
  expect(delivered).toEqual([{ answer: 'new' }]);
});

test('a failure is delivered as its message', async () => {
  const delivered = [];
  await new LatestRequest().run(
    () => Promise.reject(new Error('the server stopped')),
    (outcome) => delivered.push(outcome),
  );
  expect(delivered).toEqual([{ failure: 'the server stopped' }]);
});
