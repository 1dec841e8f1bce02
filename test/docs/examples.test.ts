import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { makeTemporaryFolder, removeFolder } from '../../scripts/support/files';
import { inProject } from '../../scripts/support/paths';
import { checkNetlist } from '../../server/netlist/checkNetlist';
import { BLOCKS, PAGES, SPANS } from './pages';

const ECD = /^(?:ecd|node dist\/cli\.js) (?!fragment$)/;

/** The table of docs/formats.md: MHz, a column to skip, magnitude and degrees. */
const SWEEP = Array.from({ length: 50 }, (_, index) => `${10 + index / 10} 7 ${40 + index} 85\n`).join('');

const blocks = (...kinds: string[]) => BLOCKS.filter(({ kind }) => kinds.includes(kind));

test('every block says what it holds, so that none escapes these tests', () => {
  const kinds = new Set(BLOCKS.map(({ kind }) => kind));
  expect([...kinds].sort()).toEqual(['console', 'ecd', 'ecd fragment', 'sh', 'text', 'ts']);
});

test.each(blocks('ecd', 'ecd fragment'))('$page: the netlist $start simulates', ({ kind, code }) => {
  const folder = copyExamples();
  const host = kind === 'ecd' ? '' : readFileSync(inProject('examples', 'card.ecd'), 'utf8');
  writeFileSync(join(folder, 'examples', 'shown.ecd'), host + code);
  const { runs, diagnostics } = JSON.parse(ecd(folder, ['simulate', 'examples/shown.ecd', '--json']));
  expect(diagnostics.filter(({ severity }) => severity !== 'info')).toEqual([]);
  expect(runs[0].results.definition.f0).toBeGreaterThan(0);
});

const shownScripts = [
  ...blocks('sh').filter(({ code }) => code.split('\n').some((line) => ECD.test(line))),
  ...SPANS.filter(({ code }) => ECD.test(code) && code.includes('examples/')),
];

// Lines for other programs are passed over: the tests of server/spice run the decks.
test.each(shownScripts)('$page: $code runs', ({ code }) => {
  let folder = copyExamples();
  for (const line of code.split('\n')) {
    if (line.startsWith('cd ')) folder = join(folder, line.slice(3));
    if (!ECD.test(line)) continue;
    const args = argumentsOf(line);
    expect(ecd(folder, args)).not.toBe('');
    const outputs = args.filter((_, index) => /^--(csv|report|figures|out)$/.test(args[index - 1]));
    expect(outputs.filter((output) => !existsSync(join(folder, output)))).toEqual([]);
  }
});

test.each(blocks('console'))('$page: $start prints what is shown', ({ code, start }) => {
  const printed = ecd(copyExamples(), argumentsOf(start.replace('$ ', '')));
  expect(`${start}\n${printed}`).toBe(code);
});

test('the commands and options that sentences name exist, and cli.md names them all', () => {
  const help = (...command: string[]) => ecd(inProject(), [...command, '--help']);
  const options = (text: string) => text.match(/(?<![\w-])--[a-z][\w-]*/gi) ?? [];
  const commands = [...help().matchAll(/^ {2}([a-z]+) /gm)].map(([, name]) => name);
  const usage = new Map(commands.map((name) => [name, options(name === 'help' ? help() : help(name))]));
  usage.set('--version', ['--version']);

  for (const { code } of SPANS.filter(({ code }) => ECD.test(code))) {
    expect(usage.get(argumentsOf(code)[0]), code).toEqual(expect.arrayContaining(options(code)));
  }
  const { text } = PAGES.find(({ page }) => page === 'docs/cli.md')!;
  const named = options(text.replace(/`npm [^`]*`/g, ''));
  expect(new Set([...named, '--help'])).toEqual(new Set([...usage.values()].flat()));
});

test('the netlist lines within sentences are well formed, but for those shown as mistakes', () => {
  const isLine = (code: string) =>
    /^(\.[a-z]+|[RLCKV]\w+) \S+ \S/.test(code) && !/…|[A-Z]{3}| = | [A-Z]\b/.test(code);
  const isMalformed = (code: string) =>
    checkNetlist(`.transponder a b\n${code}\n`).diagnostics.some((each) => each.code === 'syntax');
  const lines = SPANS.map(({ code }) => code).filter(isLine);
  expect(lines.filter(isMalformed)).toEqual([
    'L2 s 0 4.4 uH',
    'L2 s 0 4,4uH',
    'RL chip 0 load',
    'RL chip 0 2*load',
    'R2 s 3',
    'V1 in 0 AC 1',
  ]);
});

function copyExamples() {
  const folder = makeTemporaryFolder('docs');
  onTestFinished(() => removeFolder(folder));
  cpSync(inProject('examples'), join(folder, 'examples'), { recursive: true });
  writeFileSync(join(folder, 'sweep.txt'), SWEEP);
  return folder;
}

/** Without a redirection or a comment. */
function argumentsOf(line: string) {
  return line
    .replace(ECD, '')
    .replace(/ +[>#] .*/, '')
    .split(/ +/);
}

function ecd(cwd: string, args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [inProject('dist', 'cli.js'), ...args], {
    cwd,
    encoding: 'utf8',
  });
  expect(status, stderr).toBe(0);
  return stdout;
}
