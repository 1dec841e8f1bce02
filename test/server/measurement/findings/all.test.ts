import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inProject } from '../../../../scripts/support/paths';
import { findingsOf, RULES } from '../../../../server/measurement/findings/all';
import { remarksOf } from '../../../../server/measurement/findings/finding';
import { changed } from '../../../support/changed';
import { CLEAN, connected } from './check';

test('every rule in the folder is in the list, under the name of its file', async () => {
  const declared: string[] = [];
  for (const name of readdirSync(inProject('server', 'measurement', 'findings'))) {
    const exported = await import(`../../../../server/measurement/findings/${name.replace('.ts', '')}.ts`);
    if (Object.values(exported).some((each) => 'check' in Object(each))) declared.push(name);
  }
  const fileOf = (code: string) => `${code.replace(/-(.)/g, (_, letter) => letter.toUpperCase())}.ts`;
  expect(RULES.map(({ code }) => fileOf(code)).sort()).toEqual(declared.sort());
});

test('a clean result has no finding', () => {
  expect(findingsOf(CLEAN)).toEqual([]);
});

test("a finding holds nothing of its rule but the code, the severity and what it's about", () => {
  expect(findingsOf(changed(CLEAN, { file: { warnings: ['Row 7.'] } }))).toEqual([
    { code: 'file', severity: 'warning', affects: [], message: 'Row 7.' },
  ]);
});

test('warnings on the card and on the files are doubts, and those on other methods are not', () => {
  const findings = findingsOf(
    changed(
      CLEAN,
      { isConjugated: true, file: { warnings: ['Row 7.'] }, methods: { reactance: 1 } },
      { resonances: [{ f: 17e6 }] },
      connected('shunt'),
    ),
  );
  const [ofCard, ofFile, ofMethods, ...notices] = findings.map(({ message }) => message);
  expect(notices).toHaveLength(2);
  expect(remarksOf(findings)).toEqual({
    warnings: [ofCard, ofFile, ofMethods],
    doubts: [ofCard, ofFile],
    notices,
  });
});
