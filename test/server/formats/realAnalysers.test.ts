import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readSweeps } from '../../support/readSweeps';
import { measure } from '../../../server/measurement/measure';
import { complex } from '../../../server/numeric/complex';
import { hasRealData, realFile } from '../../support/realData';
import { pointsOf } from './support';
import { size } from './analyserFiles';

describe.skipIf(!hasRealData)('real files', () => {
  const bytesOf = (name: string) => readFileSync(realFile(`analysers/${name}`));
  const PAIRS = [
    ['ena-coil-mag.csv', 'ena-coil-phase.csv'],
    ['fieldfox-db.csv', 'fieldfox-phase.csv'],
  ];
  function readReal(name: string) {
    const other = PAIRS.find((pair) => pair.includes(name))?.find((each) => each !== name);
    const file = readSweeps(bytesOf(name), {
      name,
      partner: other ? { bytes: bytesOf(other), name: other } : undefined,
    });
    if ('error' in file) throw new Error(file.error);
    return file;
  }

  test('each gives the values of an independent parser', () => {
    const rows = bytesOf('TRUTH.tsv').toString().trim().split('\n').slice(1);
    expect(rows.length).toBeGreaterThan(10);
    for (const [name, holds, ...numbers] of rows.map((row) => row.split('\t'))) {
      const [points, first, re, im, mean] = numbers.map(Number);
      const [sweep] = readReal(name).sweeps;
      const values = pointsOf(sweep).map(([, re, im]) => complex(re, im));
      expect([name, sweep.quantity, values.length, sweep.f[0]]).toEqual([
        name,
        holds === 'transmission' ? 'gain' : 'impedance',
        points,
        first,
      ]);
      expect(Math.hypot(values[0].re - re, values[0].im - im) / Math.hypot(re, im)).toBeLessThan(1e-8);
      expect(values.reduce((sum, value) => sum + size(value), 0) / points / mean).toBeCloseTo(1, 8);
    }
  });

  test.each([
    ['npl-reflection.txt', 862],
    ['npl-transmission.txt', 7454],
  ])('%s has the Q of NPL report MAT 58', (name, q) => {
    expect(measure(readReal(name))).toMatchObject({
      results: { card: { q: expect.toSatisfy((value) => Math.abs(value / q - 1) < 0.01) } },
    });
  });
});
