import fs from 'node:fs';
import path from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { packageExtension } from '../packaging/vsix';
import { makeTemporaryFolder, removeFolder } from '../support/files';
import { inProject } from '../support/paths';
import { launchBrowser } from './browser';
import { Driver, PATIENCE_MS } from './driver';
import { startServer, type Server, type ServerOptions } from './server';

export interface WorkbenchOptions extends Omit<ServerOptions, 'folder'> {
  viewport?: { width: number; height: number };
  /** Runs before the page loads, and gives the workbench's start-up options. */
  prepare?: (page: Page, server: Server) => Promise<Record<string, string>>;
}

/** Packages the extension as it is now, and runs `work` in a workbench that has it. */
export async function withWorkbench(
  options: Omit<WorkbenchOptions, 'vsix'>,
  work: (workbench: Workbench) => Promise<void>,
): Promise<void> {
  const scratch = makeTemporaryFolder('vsix');
  const vsix = path.join(scratch, 'ecd-lab.vsix');
  let workbench: Workbench | undefined;
  try {
    await packageExtension(vsix);
    workbench = await Workbench.open({ ...options, vsix });
    await work(workbench);
  } finally {
    await workbench?.close();
    removeFolder(scratch);
  }
}

/** A workbench of its own in a headless browser, over a temporary copy of examples/. */
export class Workbench extends Driver {
  static async open(options: WorkbenchOptions): Promise<Workbench> {
    const scratch = makeTemporaryFolder('folder');
    let server: Server | undefined;
    let browser: Browser | undefined;
    const close = async (): Promise<void> => {
      server?.stop();
      await browser?.close();
      removeFolder(scratch);
    };

    try {
      const folder = path.join(scratch, 'examples');
      fs.cpSync(inProject('examples'), folder, { recursive: true });
      server = await startServer({ ...options, folder });
      browser = await launchBrowser();
      const page = await browser.newPage({
        viewport: options.viewport ?? { width: 1400, height: 900 },
        locale: 'en-US',
        permissions: ['clipboard-read', 'clipboard-write'],
      });
      page.setDefaultTimeout(PATIENCE_MS);
      const payload = JSON.stringify(Object.entries((await options.prepare?.(page, server)) ?? {}));
      await page.goto(`http://${server.host}/?payload=${encodeURIComponent(payload)}`);
      await page.waitForFunction('performance.getEntriesByName("code/didStartWorkbench").length > 0');
      return new Workbench(page, folder, server.pid, close);
    } catch (error) {
      await close();
      throw error;
    }
  }

  private constructor(
    page: Page,
    folder: string,
    /** The process of this workbench's own server. */
    readonly pid: number,
    readonly close: () => Promise<void>,
  ) {
    super(page, folder);
  }
}
