import { basename } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { writeWhole } from '../support/files';
import { inProject, ROOT } from '../support/paths';
import { writeDeclarations } from './declarations';
import { thirdPartyNotices } from './notices';
import { buildPngRenderer } from './pngRenderer';

const NODE: BuildOptions = { platform: 'node', target: 'node20' };

const BUNDLES: BuildOptions[] = [
  {
    ...NODE,
    entryPoints: {
      extension: 'src/extension/main.ts',
      server: 'server/lsp/main.ts',
      worker: 'server/node/worker.ts',
      library: 'server/node/library.ts',
      cli: 'src/cli/main.ts',
    },
    external: ['vscode'],
  },
  {
    entryPoints: { preview: 'src/webview/preview/main.tsx', measurement: 'src/webview/measurement/main.tsx' },
    platform: 'browser',
    target: 'es2022',
  },
];

/** Writes dist/: the bundles, and the notices of the packages that they contain. */
export async function buildBundles(): Promise<void> {
  const results = await Promise.all(
    BUNDLES.map((bundle) =>
      build({
        ...bundle,
        absWorkingDir: ROOT,
        outdir: 'dist',
        bundle: true,
        minify: true,
        metafile: true,
        write: false,
        logLevel: 'warning',
      }),
    ),
  );
  for (const { path, text } of results.flatMap((result) => result.outputFiles)) {
    if (basename(path) === 'cli.js') writeWhole(path, withShebang(text), 0o755);
    else writeWhole(path, text);
  }
  const metafiles = results.map((result) => result.metafile);
  writeWhole(inProject('dist', 'ThirdPartyNotices.txt'), thirdPartyNotices(metafiles, ROOT));
  writeDeclarations();
  await buildPngRenderer();
}

function withShebang(script: string): string {
  return script.startsWith('#!') ? script : `#!/usr/bin/env node\n${script}`;
}
