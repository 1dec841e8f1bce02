import { exportDeck } from '../../../server/simulation/exportDeck';
import { openNetlist } from '../../../server/jobs/netlistFile';
import { DISK, namedFile } from '../../../server/node/diskFiles';
import { printProblems } from '../diagnostics';
import { printOrWrite, type OutOption } from '../printOrWrite';
import { EXIT, type ExitStatus } from '../terminal';

/** A missed limit or a missing measurement is reported, but takes nothing from the deck. */
export async function exportSpice(file: string, { out }: OutOption): Promise<ExitStatus> {
  const { diagnostics, model } = await openNetlist(namedFile(file), DISK);
  printProblems(diagnostics);
  if (!model) return EXIT.badInput;
  await printOrWrite(exportDeck(model), out, [file]);
  return EXIT.fine;
}
