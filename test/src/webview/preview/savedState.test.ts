import { expect, test } from 'vitest';
import { toggleTrace } from '../../../../src/webview/plots/viewState';
import { viewOf, withView } from '../../../../src/webview/preview/savedState';

test('each file keeps its own zoom', () => {
  const saved = withView(withView({}, 'a', { zoom: [1, 2], hidden: [] }), 'b', { zoom: [3, 4], hidden: [] });
  expect(['a', 'b', 'c'].map((uri) => viewOf(saved, uri).zoom)).toEqual([[1, 2], [3, 4], null]);
  expect(viewOf(withView(saved, 'a', { zoom: null, hidden: [] }), 'a').zoom).toBeNull();
});

test('a trace toggles off and on', () => {
  const off = toggleTrace({ zoom: null, hidden: ['a'] }, 'b');
  expect(off.hidden).toEqual(['a', 'b']);
  expect(toggleTrace(off, 'a').hidden).toEqual(['b']);
});
