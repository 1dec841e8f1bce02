import { expect, inject, onTestFinished, test } from 'vitest';
import { Workbench } from '../../scripts/workbench/workbench';
import { viewOf } from './support/measuring';
import { answer } from './support/views';

test('netlists and measurements work in Restricted Mode', async () => {
  const workbench = await Workbench.open({ vsix: inject('vsix'), restricted: true });
  onTestFinished(workbench.close);
  await workbench.page.locator('.statusbar').getByText('Restricted Mode').waitFor();

  await workbench.openFile('card.ecd');
  await workbench.runCommand('ECD: Open Preview to the Side');
  const preview = await workbench.webview('.figure');
  expect(await answer(preview)).toEqual(['13.564 MHz', '21.98']);
  await workbench.replaceText('4.4uH', '4.4pF');
  await workbench.textEditor.locator('.squiggly-error').waitFor();

  await workbench.openFile('measurements/card-1.s1p');
  const [f0] = await answer(await viewOf(workbench, 'card-1.s1p'));
  expect(parseFloat(f0)).toBeCloseTo(13.56, 1);
  await workbench.setTheme('dark');
  expect(await workbench.page.locator('.statusbar').textContent()).toContain('Restricted Mode');
});
