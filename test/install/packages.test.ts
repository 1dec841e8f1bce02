import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, posix, sep } from 'node:path';
import { strFromU8, unzipSync, type Unzipped } from 'fflate';
import { beforeAll, describe, expect, test } from 'vitest';
import { contributes, icon, main, name, version } from '../../package.json';
import { removeFolder } from '../../scripts/support/files';
import { inProject } from '../../scripts/support/paths';
import { testInstalledCommand } from './installedCommand';
import { copyProject, scratch, shell } from './project';

const prefix = join(scratch, 'prefix');
const scripts = join(scratch, 'scripts');
let vsix: Unzipped;

beforeAll(async () => {
  const project = copyProject('project');
  await shell(project, 'npm', 'pack');
  await shell(scratch, 'npm', 'install', '-g', '--prefix', prefix, join(project, `${name}-${version}.tgz`));
  await shell(scratch, 'npm', 'install', '--prefix', scripts, join(project, `${name}-${version}.tgz`));
  await shell(project, 'npm', 'run', 'package');
  vsix = unzipSync(readFileSync(join(project, 'ecd-lab.vsix')));
  removeFolder(project);
});

describe('ecd from the tarball', () => testInstalledCommand(prefix));

describe('the library from the tarball', () => {
  const USE = `simulate('node_modules/ecd-lab/examples/card.ecd').then(({ runs }) => console.log(runs[0].results.isolated?.q?.toFixed(1)));
measure('node_modules/ecd-lab/examples/measurements/card-1.csv').then(({ files }) => console.log(files[0].card.trust));`;
  const IMPORT = "import { measure, simulate } from 'ecd-lab';";

  test.each([
    ['script.mjs', IMPORT],
    ['script.cjs', "const { measure, simulate } = require('ecd-lab');"],
  ])('runs in %s', async (script, head) => {
    writeFileSync(join(scripts, script), `${head}\n${USE}`);
    expect((await shell(scripts, process.execPath, script)).trim().split(/\s+/).sort()).toEqual([
      '22.0',
      'good',
    ]);
  });

  test('has its types', async () => {
    const misuse = "// @ts-expect-error: no such option\nmeasure('card.csv', { limits: [] });";
    writeFileSync(join(scripts, 'script.mts'), `${IMPORT}\n${USE}\n${misuse}`);
    const tsc = inProject('node_modules', 'typescript', 'bin', 'tsc');
    const flags = ['--strict', '--noEmit', '--module', 'nodenext'];
    expect(await shell(scripts, process.execPath, tsc, ...flags, 'script.mts')).toBe('');
  });
});

describe('the .vsix', () => {
  const NODE_BUNDLES = [main, 'dist/server.js', 'dist/worker.js'];
  const missing = (files: string[]) => files.filter((file) => !vsix[posix.join('extension', file)]?.length);

  test('holds every file that the manifest names', () => {
    const named = [...JSON.stringify(contributes).matchAll(/"([\w./-]+\/[\w.-]+\.\w+)"/g)].map(
      ([, file]) => file,
    );
    expect(named).toContain('./syntaxes/ecd.tmLanguage.json');
    expect(missing([main, icon, ...named])).toEqual([]);
  });

  test('holds the bundles, their notices, and the folders that they read', () => {
    const built = ['dist/preview.js', 'dist/measurement.js', 'dist/ThirdPartyNotices.txt'];
    expect(missing([...NODE_BUNDLES, ...built, ...['docs', 'examples', 'media'].flatMap(filesIn)])).toEqual(
      [],
    );
  });

  test('holds no packages, sources or tests', () => {
    const strays = Object.keys(vsix).filter((file) =>
      /node_modules|\.(m?ts|tsx|map)$|^extension\/test\//.test(file),
    );
    expect(strays).toEqual([]);
  });

  test.each(NODE_BUNDLES)('%s loads only Node and VS Code', (bundle) => {
    const calls = strFromU8(vsix[`extension/${bundle}`]).matchAll(/\brequire\("([^"]+)"\)/g);
    const modules = [...calls].map(([, module]) => module);
    expect(modules).not.toEqual([]);
    expect(modules.filter((module) => module !== 'vscode' && !isBuiltin(module))).toEqual([]);
  });
});

function filesIn(folder: string) {
  return readdirSync(inProject(folder), { recursive: true, encoding: 'utf8' })
    .map((file) => `${folder}/${file.replaceAll(sep, '/')}`)
    .filter((file) => statSync(inProject(file)).isFile() && !file.endsWith('.DS_Store'));
}
