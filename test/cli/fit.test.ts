import { chmodSync, cpSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { replaceText } from '../../src/cli/replaceText';
import { ecd, folder, write } from './run';

const EXAMPLES = join(__dirname, '..', '..', 'examples');
const EXAMPLE = readFileSync(join(EXAMPLES, 'fit-card.ecd'), 'utf8');
cpSync(join(EXAMPLES, 'measurements'), join(folder, 'measurements'), { recursive: true });

const bytesOf = (name: string) => readFileSync(join(folder, name));

test('the example finds the values that its measurement was simulated with', () => {
  const { status, json } = ecd('fit', write('card.ecd', EXAMPLE), '--json');
  expect(status).toBe(0);
  for (const [name, truth] of Object.entries({ C2: 30.9e-12, RL: 9.2e3, K1: 0.1 })) {
    const { value, sigma } = json.parameters[name];
    expect(Math.abs(value - truth)).toBeLessThan(3 * sigma);
    expect(sigma / truth).toBeLessThan(0.002);
  }
  expect(json).toMatchObject({ ambiguous: [], residual: expect.closeTo(0.02, 2), warnings: [] });
  expect(ecd('fit', 'card.ecd').stdout).toMatch(/^C2 +47 pF +30\.\d+ pF +± 0\.000\d+ pF$/m);
  expect(bytesOf('card.ecd').toString()).toBe(EXAMPLE);
});

test('the residual is the RMS of the modulus, as the words say', () => {
  const { stdout } = ecd('fit', write('left.ecd', EXAMPLE), '--figures', 'left');
  const [, ...rows] = bytesOf('left/fit-traces.csv').toString().trim().split('\r\n');
  const squares = rows.map((row) => Math.hypot(...row.split(',').slice(-2).map(Number)) ** 2);
  const rms = Math.sqrt(squares.reduce((sum, each) => sum + each) / squares.length);
  expect(Number(/^Residual: ([\d.]+) mΩ/m.exec(stdout)?.[1])).toBeCloseTo(1000 * rms, 1);
  expect(stdout).toContain('RMS of |measured − fitted|');
});

test.each<[string, (text: string) => Buffer]>([
  ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['Windows-1252', (text) => Buffer.from(text.replace('€', '\x80'), 'latin1')],
])('--write keeps %s and its line ends', (_, encode) => {
  const dressed = (text: string) => encode(`* 5 € für µ\n${text}`.replaceAll('\n', '\r\n'));
  ecd('fit', write('plain.ecd', EXAMPLE), '--write');
  const written = bytesOf('plain.ecd').toString();
  expect(written).toMatch(/^(?=.{20};)C2 chip 0 30\.\d+pF +; fitted$/m);
  expect(ecd('fit', write('dressed.ecd', dressed(EXAMPLE)), '--write').status).toBe(0);
  expect(bytesOf('dressed.ecd')).toEqual(dressed(written));
});

test.skipIf(process.platform === 'win32')('--write keeps a link and the permissions', () => {
  chmodSync(join(folder, write('target.ecd', EXAMPLE)), 0o666);
  symlinkSync('target.ecd', join(folder, 'link.ecd'));
  expect(ecd('fit', 'link.ecd', '--write').stderr).toBe('Wrote the fitted values to link.ecd.\n');
  expect(lstatSync(join(folder, 'link.ecd')).isSymbolicLink()).toBe(true);
  expect(statSync(join(folder, 'target.ecd')).mode & 0o777).toBe(0o666);
  expect(ecd('fit', 'link.ecd', '--write').stderr).toBe('There is nothing to change in link.ecd.\n');
});

test.each([
  ['.fit RL', /No fit was found.*Nothing was written/, []],
  ['.fit L2 C2 RL K1', /cannot part L2, C2 and RL[^]*Nothing was written/, [['L2', 'C2', 'RL']]],
  ['', /names nothing to fit/, []],
  ['.fit C3', /There is no parameter or element C3/, []],
])('with "%s", nothing is written', (line, message, ambiguous) => {
  const text = EXAMPLE.replace('.fit C2 RL K1', line);
  const { status, stderr, json } = ecd('fit', write('kept.ecd', text), '--write', '--json');
  expect([status, json.ambiguous]).toEqual([1, ambiguous]);
  expect(stderr).toMatch(message);
  expect(bytesOf('kept.ecd').toString()).toBe(text);
});

test('a file that changed during the fit is left alone', async () => {
  const path = join(folder, write('changed.ecd', 'newer'));
  await expect(replaceText(path, 'older', 'fitted')).rejects.toThrow('it changed during the fit');
  expect(bytesOf('changed.ecd').toString()).toBe('newer');
  expect(readdirSync(folder).filter((name) => name.endsWith('.partial'))).toEqual([]);
});

test('the values, the page and the figures are exported, but never over the measurement', () => {
  const exports = ['--csv', 'fit.csv', '--report', 'fit.html', '--figures', 'fit'];
  const { status, json } = ecd('fit', write('shown.ecd', EXAMPLE), '--json', ...exports);
  const { value, sigma } = json.parameters.C2;
  expect(status).toBe(0);
  expect(bytesOf('fit.csv').toString().split('\r\n').slice(0, 2)).toEqual([
    '\ufeffName,Start,Fitted,Standard error,Unit,Note',
    `C2,4.7e-11,${value},${sigma},F,`,
  ]);
  expect(bytesOf('fit.html').toString()).toMatch(/Fitted values.*30\.\d+ pF.*Residual: /s);
  expect(readdirSync(join(folder, 'fit')).sort()).toEqual([
    'fit-curves.svg',
    'fit-residual.svg',
    'fit-traces.csv',
    'fit.csv',
  ]);
  expect(ecd('fit', 'shown.ecd', '--csv', 'measurements/reader.csv').stderr).toMatch(
    /would replace the input/,
  );
});
