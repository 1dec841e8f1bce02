import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Frame } from 'playwright-core';
import { packageExtension } from '../../scripts/packaging/vsix';
import { makeTemporaryFolder, removeFolder } from '../../scripts/support/files';
import { Workbench } from '../../scripts/workbench/workbench';
import { percentile, under } from './timing';

const WARM_UP = 10;
const INPUTS = 100;
const BETWEEN_INPUTS_MS = 150;
const PATIENCE_MS = 10_000;
const CURVE = '[data-trace="zprime.re"] path';
const SHAPE = `document.querySelector('${CURVE}')?.getAttribute('d')`;
const HIGHLIGHTED = `document.querySelector('[aria-current]')?.textContent`;

export async function benchEditor() {
  const folder = makeTemporaryFolder('bench');
  const vsix = join(folder, 'ecd-lab.vsix');
  await packageExtension(vsix);
  const workbench = await Workbench.open({ vsix });
  try {
    await workbench.openFile('card.ecd');
    await workbench.runCommand('ECD: Open Preview to the Side');
    const view = await workbench.webview(CURVE);
    await workbench.replaceText('31.3pF', '31.2pF');
    await view.getByRole('button', { name: 'C2, 31.2 pF' }).waitFor();
    const { keyboard } = workbench.page;
    for (const key of ['ArrowLeft', 'ArrowLeft']) await keyboard.press(key);
    const typing = await timeRepaints(view, workbench.page.mainFrame(), 'keydown', (count) =>
      keyboard.press(count % 2 ? 'Backspace' : '9'),
    );
    // Open suggestions would take the arrow keys.
    await keyboard.press('Escape');
    const echoing = await timeRepaints(
      view,
      workbench.page.mainFrame(),
      'keydown',
      (count) => keyboard.press(count % 2 ? 'ArrowDown' : 'ArrowUp'),
      HIGHLIGHTED,
    );
    const sliding = await timeSliding(view);
    const withMedian = (work: string, times: number[]) => {
      const figure = under(`${work}, 95th percentile`, percentile(times, 0.95), 'ms', 100);
      return { ...figure, result: `${figure.result} (median ${percentile(times, 0.5).toFixed(0)} ms)` };
    };
    return [
      withMedian('Keystroke to repainted plot', typing),
      {
        ...withMedian('Arrow key to repainted highlight, with no server', echoing),
        target: undefined,
        isMet: true,
      },
      withMedian('Slider to repainted plot', sliding),
      under('The .vsix', statSync(vsix).size / 1e6, 'MB', 1.5),
    ];
  } finally {
    await workbench.close();
    removeFolder(folder);
  }
}

/** One drag of C2, to and fro. */
async function timeSliding(view: Frame) {
  await view.getByLabel('Add a slider').selectOption('C2');
  const slider = view.getByRole('slider', { name: 'C2' });
  await slider.hover();
  const { x, y, width, height } = (await slider.boundingBox())!;
  const { mouse } = view.page();
  await mouse.down();
  const times = await timeRepaints(view, view, 'pointermove', (count) =>
    mouse.move(x + (0.55 + 0.02 * (count % 10)) * width, y + height / 2),
  );
  await mouse.up();
  return times;
}

/** From the input event to the frame after what is watched has changed, both by the browser's clock. */
async function timeRepaints(
  view: Frame,
  source: Frame,
  event: string,
  input: (count: number) => Promise<void>,
  watched = SHAPE,
) {
  await source.evaluate(
    `addEventListener('${event}', (event) => (window.inputAt = performance.timeOrigin + event.timeStamp), true)`,
  );
  const times: number[] = [];
  for (let count = 0; count < WARM_UP + INPUTS; count++) {
    await view.evaluate(`void (window.painted = new Promise((resolve, reject) => {
      setTimeout(() => reject(new Error('Input ${count} by ${event} changed nothing.')), ${PATIENCE_MS});
      const shape = () => ${watched};
      const before = shape();
      const observer = new MutationObserver(() => {
        if (shape() === before) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.timeOrigin + performance.now())));
      });
      observer.observe(document.body, { subtree: true, attributes: true, childList: true });
    }))`);
    await input(count);
    times.push(
      (await view.evaluate<number>('window.painted')) - (await source.evaluate<number>('window.inputAt')),
    );
    await sleep(BETWEEN_INPUTS_MS);
  }
  return times.slice(WARM_UP);
}
