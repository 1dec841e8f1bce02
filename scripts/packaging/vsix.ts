import { createVSIX } from '@vscode/vsce';
import manifest from '../../package.json';
import { ROOT } from '../support/paths';
import { buildBundles } from './bundles';

/** Builds the extension and packs what .vscodeignore lets through. */
export async function packageExtension(vsix: string): Promise<void> {
  await buildBundles();
  await createVSIX({
    cwd: ROOT,
    packagePath: vsix,
    // Everything is bundled.
    dependencies: false,
    allowMissingRepository: true,
    // An extension's page shows only what it can load from the web, so the README's image and links need an address.
    rewriteRelativeLinks: 'repository' in manifest,
  });
}
