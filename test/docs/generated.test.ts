import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generatedFiles } from '../../scripts/reference/generatedFiles';
import { inProject } from '../../scripts/support/paths';

test.each(await generatedFiles())('%s agrees with the declarations', (path, text) => {
  expect(readFileSync(inProject(path), 'utf8'), 'Run "npm run generate".').toBe(text);
});
