/** @jsxImportSource preact */
import { expect, test, vi } from 'vitest';
import { Slider } from '../../../../../src/webview/preview/sliders/Slider';
import { example } from '../../../figures/simulation/reports';
import { propsIn } from '../../propsIn';

const [adjustable] = example('card').simulation().adjustables;

test.each([
  ['moving', 0],
  ['released', 0],
  ['writing', 0],
  ['written', 1],
])('Ctrl+Z on a slider that is %s undoes %i edits', (phase, count) => {
  const onUndo = vi.fn();
  const sliding = { gesture: { ...adjustable, phase }, cancel() {} } as never;
  const [input] = propsIn<{ onKeyDown(event: object): void }>(
    () => <Slider {...{ adjustable, sliding, onUndo }} />,
    'input',
  );
  input.onKeyDown({ key: 'z', ctrlKey: true, preventDefault() {}, stopPropagation() {} });
  expect(onUndo).toHaveBeenCalledTimes(count);
});
