import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { ecd, folder, write } from './run';

const EXAMPLE = readFileSync(join(__dirname, '..', '..', 'examples', 'noise-trials.ecd'), 'utf8');
const textOf = (name: string) => readFileSync(join(folder, name), 'utf8');

test('the JSON, the CSV and the page state the trials alike', () => {
  const netlist = write('noise.ecd', EXAMPLE.replace('.trials 200', '.trials 20'));
  const { json } = ecd('simulate', netlist, '--json', '--csv', 'noise.csv', '--report', 'noise.html');
  const [{ trials, bound, noise }] = json.runs;
  const scatter = { bias: expect.any(Number), rms: expect.any(Number) };
  expect(Object.keys(trials)).toEqual(['fit', 'real', 'magnitude', 'energy']);
  expect(trials.fit).toEqual({ f0: scatter, q: scatter, failed: 0 });
  expect(bound).toEqual({ f0: expect.closeTo(1160, -1), q: expect.closeTo(0.0335, 4) });
  expect(Papa.parse(textOf('noise.csv'), { header: true, dynamicTyping: true }).data[0]).toMatchObject({
    'noise (Ω)': noise,
    'f0 bound (Hz)': bound.f0,
    'fit f0 RMS error (Hz)': trials.fit.f0.rms,
    'magnitude Q bias': trials.magnitude.q.bias,
    'energy failed': trials.energy.failed,
  });
  expect(textOf('noise.html')).toMatch(/RMS error of Q.*20 trials with 94\.4 mΩ of noise.*1\.16 kHz/s);
});

test('the terminal gets a table for each step', () => {
  const netlist = write('steps.ecd', EXAMPLE.replace('.trials 200', '.step RL list 4k 7950\n.trials 3'));
  const { stdout } = ecd('simulate', netlist);
  expect(stdout.match(/(?<=^3 trials .* at ).*/gm)).toEqual(['RL = 4 kΩ', 'RL = 7.95 kΩ']);
  expect(stdout).toMatch(/^Cramér–Rao bound +1\.16 kHz +0\.0335$/m);
});

test('a card without loss gets a reason, and no failed trials', () => {
  const card = '.transponder chip 0\nL2 s 0 4.4uH\nR2 s chip 0\nC2 chip 0 31.3pF\n.trials 10 noise=1%\n';
  const { stdout } = ecd('simulate', write('lossless.ecd', card));
  expect(stdout).toMatch(/\nNo trials: no loss, so Q is unbounded\n$/);
  const stepped = write('some-loss.ecd', `${card}.step R2 list 0 3`);
  expect(ecd('simulate', stepped, '--json', '--report', 'some-loss.html').json.runs).toMatchObject([
    { trials: { fit: { failed: 0 } }, trialsReason: 'no loss, so Q is unbounded' },
    { trials: { fit: { q: { rms: expect.any(Number) } } } },
  ]);
  expect(textOf('some-loss.html')).not.toMatch(/NaN|Infinity/);
});
