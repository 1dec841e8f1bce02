import { expect, test } from 'vitest';
import { restoredState, viewOf, withView } from '../../../../src/webview/preview/savedState';

const zoomed = (from: number, to: number) => ({ axes: { Hz: { zoom: [from, to] as const } } });

test('each file keeps its own zoom', () => {
  const saved = withView(withView({}, 'a', zoomed(1, 2)), 'b', zoomed(3, 4));
  expect(['a', 'b', 'c'].map((uri) => viewOf(saved, uri).axes?.Hz?.zoom)).toEqual([
    [1, 2],
    [3, 4],
    undefined,
  ]);
  expect(viewOf(withView(saved, 'a', {}), 'a').axes).toBeUndefined();
});

test('a preview that version 0.1 saved keeps all that was set in it', () => {
  const kept = { uri: 'a', tab: 'errors' as const, step: { RL: 2 }, sliders: ['rl'], hidden: ['zprime.im'] };
  const first = {
    ...kept,
    zoom: [1, 2] as const,
    stepZoom: { axis: 'RL', range: [3, 4] as const },
    showsFamily: true,
    hidesSchematic: true,
  };
  const state = restoredState({ source: { uri: 'a' }, views: [first] });
  expect(state).toEqual({
    source: { uri: 'a' },
    views: [
      {
        ...kept,
        axes: { Hz: { zoom: [1, 2] }, RL: { zoom: [3, 4] } },
        charts: ['family'],
        open: { schematic: false },
      },
    ],
  });
  expect(restoredState(state)).toEqual(state);
});
