import { expect, test } from 'vitest';
import { restoredLook } from '../../../../src/webview/measurement/page';
import { toggled, zoomOf } from '../../../../src/webview/shell/state';

test("the user's zoom outlasts a refresh, but not a move to another resonance", () => {
  const own = { zoom: [11, 12], focus: [10, 14] } as const;
  expect(zoomOf(own, [10.1, 14.1])).toEqual([11, 12]);
  expect(zoomOf(own, [30, 40])).toEqual([30, 40]);
  expect(zoomOf({ ...own, zoom: null }, [10.1, 14.1])).toBeNull();
  expect(zoomOf({}, [30, 40])).toEqual([30, 40]);
});

test('a trace toggles off and on', () => {
  expect(toggled(['a'], 'b')).toEqual(['a', 'b']);
  expect(toggled(['a', 'b'], 'a')).toEqual(['b']);
});

test('a measurement view that version 0.1 saved keeps all that was set in it', () => {
  const look = restoredLook({
    plots: { zoom: [11, 12], focus: [10, 14], hidden: ['zprime.im'] },
    levelPlots: { zoom: [-20, -10], hidden: ['fit'] },
    isBandOpen: true,
    method: 'real',
    sort: { column: 2, isFalling: true },
  });
  expect(look).toEqual({
    axes: { Hz: { zoom: [11, 12], focus: [10, 14] }, dBm: { zoom: [-20, -10] } },
    hidden: ['zprime.im', 'fit'],
    open: { range: true },
    method: 'real',
    sort: { column: 2, isFalling: true },
  });
  expect(restoredLook(look)).toEqual(look);
});
