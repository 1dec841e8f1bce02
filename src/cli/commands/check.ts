import { openNetlist } from '../../../server/jobs/netlistFile';
import type { FileDiagnostic } from '../../../server/jobs/publicTypes';
import { DISK, namedFile } from '../../../server/node/diskFiles';
import { describeDiagnostic, print, printJson, statusOf, type ExitStatus } from '../terminal';
import { expandWildcards } from '../wildcards';

export async function check(files: string[], { json }: { json?: boolean }): Promise<ExitStatus> {
  let diagnostics: FileDiagnostic[] = [];
  for (const file of expandWildcards(files))
    diagnostics = diagnostics.concat((await openNetlist(namedFile(file), DISK)).diagnostics);
  if (json) printJson({ diagnostics });
  else if (diagnostics.length === 0) print('No problems.');
  else for (const diagnostic of diagnostics) print(describeDiagnostic(diagnostic));
  return statusOf(diagnostics);
}
