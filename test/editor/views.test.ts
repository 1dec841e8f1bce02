/** How every view looks, at full and at half the width of a 1440 × 900 screen. The screenshots stay in .vscode-test/views. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Frame } from 'playwright-core';
import { expect } from 'vitest';
import { inProject } from '../../scripts/support/paths';
import type { Workbench } from '../../scripts/workbench/workbench';
import { hasRealData, realFile } from '../support/realData';
import { axeViolations, garbledText, hiddenParts } from './support/audit';
import { cardRows, importExport, viewOf, writeExport } from './support/measuring';
import { preview } from './support/views';
import { test } from './support/workbench';

/** The activity bar takes 48 px. */
const WIDTHS = { full: 1440, half: 48 + (1440 - 48) / 2 };

async function alone(workbench: Workbench, file: string, command?: string) {
  await preview(workbench, file, command);
  await workbench.runCommand('View: Join All Editor Groups');
  await workbench.page.getByRole('tab', { name: /^Preview/ }).click();
  return workbench.webview('[role=tablist]');
}

async function withSuggestion(workbench: Workbench, file: string) {
  const view = await importExport(workbench, file);
  await view.getByRole('button', { name: /^Use / }).click();
  return view;
}

async function lot(workbench: Workbench) {
  mkdirSync(join(workbench.folder, 'reel'), { recursive: true });
  const files = Array.from({ length: 24 }, (_, i) => `reel/card-${i + 1}.csv`);
  files.forEach((file, i) =>
    writeExport(workbench, file, cardRows('zin', 1 + 0.012 * Math.sin(i) + i / 2000)),
  );
  const limits = { f0: ['13.4MHz', '13.8MHz'], q: [20, null] };
  writeFileSync(join(workbench.folder, 'reel.ecdlot'), JSON.stringify({ version: 1, files, limits }));
  await workbench.openFile('reel.ecdlot');
  return viewOf(workbench, 'reel.ecdlot');
}

async function levels(workbench: Workbench) {
  await workbench.runCommand('ECD: Check Drive Level');
  await workbench.answerFileDialog('measurements/drive-levels.bode3');
  const view = await viewOf(workbench, 'Drive level of drive-levels.bode3');
  await view.getByLabel('Reference').selectOption('Reader alone of this file');
  return view;
}

const VIEWS: Record<string, (workbench: Workbench) => Promise<Frame>> = {
  measurement: (workbench) => withSuggestion(workbench, 'measurements/card-1.csv'),
  'real-pair': (workbench) => withSuggestion(workbench, realFile('coupled/reader-with-tag.s1p')),
  lot,
  levels,
  curves: (workbench) => alone(workbench, 'measured-card.ecd'),
  errors: (workbench) => alone(workbench, 'errors-over-load.ecd'),
  noise: (workbench) => alone(workbench, 'noise-trials.ecd'),
  placements: (workbench) =>
    alone(workbench, 'placements.ecd', 'ECD: Compare Coupling Capacitance Placements'),
  fit: (workbench) => alone(workbench, 'fit-card.ecd'),
};

/** The answer has come, and the plots have taken their size. */
async function settled(view: Frame) {
  await view.locator('main[aria-busy=false] .pictures svg').first().waitFor();
  for (let frames = 0; frames < 4; frames++) await view.evaluate('new Promise(requestAnimationFrame)');
}

for (const [name, open] of Object.entries(VIEWS)) {
  test.skipIf(name === 'real-pair' && !hasRealData)(
    `the ${name} view shows its answer and plot, legibly and accessibly`,
    async ({ workbench }) => {
      const { page } = workbench;
      await page.setViewportSize({ width: WIDTHS.full, height: 900 });
      if (await page.locator('.part.sidebar').isVisible())
        await workbench.runCommand('View: Close Primary Side Bar');
      const view = await open(workbench);
      const faults: string[] = [];
      async function inspect(place: string, ...checks: (typeof hiddenParts)[]) {
        await page.mouse.move(0, 0);
        await settled(view);
        await workbench.screenshot(
          inProject('.vscode-test', 'views', `${name}-${place.replace(/\W+/g, '-')}.png`),
        );
        for (const check of checks) faults.push(...(await check(view)).map((fault) => `${place}: ${fault}`));
      }
      async function atEachWidth(look: (width: string) => Promise<void>) {
        for (const [label, width] of Object.entries(WIDTHS)) {
          await page.setViewportSize({ width, height: 900 });
          await expect.poll(() => view.evaluate(`Math.abs(innerWidth - ${width - 48})`)).toBeLessThan(20);
          await look(label);
        }
      }

      for (const theme of ['dark', 'contrast', 'light'] as const) {
        await workbench.setTheme(theme);
        await view.locator(`body.vscode-${theme === 'contrast' ? 'high-contrast' : theme}`).waitFor();
        await atEachWidth((width) => inspect(`${theme} ${width}`, hiddenParts, garbledText));
        faults.push(...(await axeViolations(view)).map((fault) => `${theme}: ${fault}`));
      }
      const charts = await view.getByRole('tablist', { name: 'Charts' }).getByRole('tab').all();
      await atEachWidth(async (width) => {
        for (const [i, chart] of [...charts.entries()].slice(1)) {
          await chart.click();
          await inspect(`chart ${i} ${width}`, hiddenParts, garbledText);
        }
      });
      await charts[0].click();
      const folded = view.locator('.disclosure[aria-expanded=false]');
      while ((await folded.count()) > 0) await folded.first().click();
      for (const tool of await view.getByRole('button', { name: /^(Peak|Marker|Axes)$/ }).all())
        await tool.click();
      await atEachWidth((width) => inspect(`unfolded ${width}`, garbledText, axeViolations));
      expect(faults).toEqual([]);
    },
  );
}

test('the checks see a fault that is put in', async ({ workbench }) => {
  const view = await preview(workbench);
  await settled(view);
  await view.evaluate(() => {
    const style = (selector: string) => document.querySelector<HTMLElement>(selector)!.style;
    style('.headline').marginTop = '900px';
    style('[data-value=Q]').marginLeft = '-100px';
    style('h1').width = '20px';
    document.querySelector('.export')!.textContent = '';
  });
  expect(await hiddenParts(view)).toContain('.answer dl is out of sight');
  expect((await garbledText(view)).join()).toMatch(/is cut off.*lies over "13.564 MHz"/);
  expect((await axeViolations(view)).join()).toContain('button-name');
});
