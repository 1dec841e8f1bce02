import { grammarFile } from './grammar';
import { pagesWithTables } from './tables';

/** The files that follow from the declarations in server/, each by its path in the project. */
export async function generatedFiles(): Promise<[path: string, text: string][]> {
  return [...(await pagesWithTables()), await grammarFile()];
}
