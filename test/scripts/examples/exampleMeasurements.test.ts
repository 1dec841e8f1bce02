import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { exampleMeasurements } from '../../../scripts/examples/exampleMeasurements';
import { readSweeps } from '../../support/readSweeps';

const FOLDER = join(__dirname, '..', '..', '..', 'examples', 'measurements');

test('the example measurements hold what `npm run examples` writes, and read without a warning', () => {
  const files = exampleMeasurements();
  expect(readdirSync(FOLDER).sort()).toEqual([...files.keys()].sort());
  for (const [name, bytes] of files) {
    expect(readSweeps(readFileSync(join(FOLDER, name)))).toEqual({ ...readSweeps(bytes), warnings: [] });
  }
});
