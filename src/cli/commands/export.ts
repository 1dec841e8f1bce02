import { exportDeck } from '../../../server/simulation/exportDeck';
import { describeDiagnostic, openNetlist } from '../netlistFile';
import { printOrWrite, type OutOption } from '../printOrWrite';
import { EXIT, printMessage, type ExitStatus } from '../terminal';

/** A missed limit or a missing measurement is reported, but takes nothing from the deck. */
export async function exportSpice(file: string, { out }: OutOption): Promise<ExitStatus> {
  const { diagnostics, model } = openNetlist(file);
  for (const diagnostic of diagnostics) {
    if (diagnostic.severity !== 'info') printMessage(describeDiagnostic(diagnostic));
  }
  if (!model) return EXIT.badInput;
  await printOrWrite(exportDeck(model), out, [file]);
  return EXIT.fine;
}
