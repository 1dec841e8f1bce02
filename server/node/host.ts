import { join } from 'node:path';

/** Our extension starts the server this way, and has the `ecd.` commands. Other editors use `ecd lsp --stdio`. */
export const IS_IN_EXTENSION = process.argv.includes('--node-ipc');

/** The bundles lie in dist/. The extension and the npm package both carry docs/ beside that. */
export function besideBundle(path: string): string {
  return join(__dirname, path);
}

export function bytesOfBase64(text: string): Uint8Array {
  return Buffer.from(text, 'base64');
}
