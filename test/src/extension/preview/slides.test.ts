import { setImmediate as settle } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { unpackReport } from '../../../../server/protocol';
import { PreviewSlides, type SlideHost } from '../../../../src/extension/preview/slides';

/** A server that answers when it is told to, and an editor whose version rises with each edit. */
function setUp() {
  const editor = { version: 1, written: [] as string[] };
  const pending: (() => void)[] = [];
  const told: string[] = [];
  const slides = new PreviewSlides({
    ask: (({ value }) => {
      const answer = { version: editor.version, report: { simulation: value, edit: { text: `${value}` } } };
      return new Promise<unknown>((resolve) => pending.push(() => resolve(answer)));
    }) as SlideHost['ask'],
    versionOf: () => editor.version,
    write: async (_, version, { text }) => {
      if (version !== editor.version) return false;
      editor.version++;
      editor.written.push(text);
      return true;
    },
    tell: (_, news) => told.push('packed' in news ? String(unpackReport(news.packed)) : news.failure),
  });
  const grid = { scale: 'lin', points: 2, from: 1, to: 2 } as const;
  return {
    editor,
    told,
    move: (gesture: number, value: number, isFinal = false) =>
      void slides.move({ type: 'slide', uri: 'a', gesture, slide: { name: 'C2', value, grid }, isFinal }),
    async answerAll() {
      while (pending.length > 0) {
        expect(pending).toHaveLength(1);
        pending.pop()!();
        await settle();
      }
    },
  };
}

test('of the moves that wait, only the last is simulated, and none is written', async () => {
  const { editor, told, move, answerAll } = setUp();
  for (const value of [1, 2, 3, 4]) move(1, value);
  await answerAll();
  expect([told, editor.written]).toEqual([['1', '4'], []]);
});

test('a release is written although the next gesture has begun', async () => {
  const { editor, move, answerAll } = setUp();
  move(1, 1);
  move(1, 2, true);
  move(2, 3);
  move(2, 4, true);
  await answerAll();
  expect(editor.written).toEqual(['2', '4']);
});

test('nothing is written into a text that changed during the drag', async () => {
  const { editor, told, move, answerAll } = setUp();
  move(1, 1);
  await answerAll();
  editor.version++;
  move(1, 2, true);
  await answerAll();
  expect([told.at(-1), editor.written]).toEqual([
    'The netlist has changed since the slider was taken up.',
    [],
  ]);
});
