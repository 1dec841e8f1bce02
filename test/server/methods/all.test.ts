import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { IMPEDANCE_METHODS, METHODS } from '../../../server/methods/all';

test('the methods that share a plot can be told apart without colour', () => {
  const looks = IMPEDANCE_METHODS.map((key) => `${METHODS[key].style.shape} ${METHODS[key].style.dashes}`);
  expect(new Set(looks).size).toBe(looks.length);
});

test('a view gets the words of the methods without the code that reads them', () => {
  const { metafile } = buildSync({
    stdin: { contents: "export { METHODS } from './server/methods/all';", resolveDir: process.cwd() },
    bundle: true,
    write: false,
    metafile: true,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const bundled = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
  expect(bundled).toContain('server/methods/realPartMethod.ts');
  expect(bundled.filter((path) => /walk|peakAndBandwidth|poleModel|leastSquares/.test(path))).toEqual([]);
});
