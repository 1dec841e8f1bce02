import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import ts from 'typescript';
import { writeWhole } from '../support/files';
import { inProject } from '../support/paths';

/** The library's signatures name no type from any other file. */
const SOURCES = ['server/node/library.ts', 'server/jobs/publicTypes.ts'];

/** Writes the types of the library entry to dist/. */
export function writeDeclarations(): void {
  for (const source of SOURCES) {
    const { outputText } = ts.transpileDeclaration(readFileSync(inProject(source), 'utf8'), {});
    writeWhole(inProject('dist', `${basename(source, '.ts')}.d.ts`), outputText.replaceAll('../jobs/', './'));
  }
}
