import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';

/** Our extension starts the server this way, and has the `ecd.` commands. Other editors use `ecd lsp --stdio`. */
export const IS_IN_EXTENSION = process.argv.includes('--node-ipc');

/** The bundles lie in dist/. The extension and the npm package both carry docs/ beside that. */
export function besideBundle(path: string): string {
  return join(__dirname, path);
}

export function bytesOfBase64(text: string): Uint8Array {
  return Buffer.from(text, 'base64');
}

/**
 * Whether the young generation of each thread's heap may grow. Typing would grow them by 30 MB and gain nothing,
 * while a long job takes twice as long in a small one. The start of a thread turns growth on by itself.
 */
export function allowHeapGrowth(isAllowed: boolean): void {
  setFlagsFromString(`--semi-space-growth-factor=${isAllowed ? 2 : 1}`);
}
