import { isAbsolute, relative } from 'node:path';
import { importDeck } from '../../../server/jobs/importDeck';
import { openNetlist } from '../../../server/jobs/netlistFile';
import { DISK, namedFile } from '../../../server/node/diskFiles';
import { exportDeck } from '../../../server/simulation/simulate';
import { checkConvertedOutput } from '../checkReplaceable';
import { EXIT, print, printMessage, printProblems, type ExitStatus } from '../terminal';
import type { ExportOptions } from '../options';
import { writeOutputs } from '../writeOutputs';

/** A missed limit or a missing measurement is reported, but takes nothing from the deck. */
export async function exportSpice(file: string, { out }: ExportOptions): Promise<ExitStatus> {
  const { diagnostics, model } = await openNetlist(namedFile(file), DISK);
  printProblems(diagnostics);
  if (!model) return EXIT.badInput;
  await printOrWrite(exportDeck(model), out, [file]);
  return EXIT.fine;
}

export async function importSpice(deck: string, { out }: ExportOptions): Promise<ExitStatus> {
  const { uri } = namedFile(deck);
  // Included files are named in the manner of the deck: absolute, or from the working folder.
  const nameOf = (file: string): string =>
    isAbsolute(deck) ? DISK.nameOf(file) : relative('', DISK.nameOf(file));
  const imported = await importDeck({ uri }, { ...DISK, nameOf });
  if ('error' in imported) {
    const { file, line, error } = imported;
    const place = `${file === nameOf(uri) ? deck : file}${line === undefined ? '' : `:${line + 1}`}`;
    printMessage(`${place}: error: ${error}`);
    return EXIT.badInput;
  }
  await printOrWrite(imported.netlist, out, imported.inputs.with(0, deck));
  return EXIT.fine;
}

/** Prints a deck or a netlist, or writes it to `out` in UTF-8, where the `>` of PowerShell would write UTF-16. */
async function printOrWrite(text: string, out: string | undefined, inputs: string[]): Promise<void> {
  if (out === undefined) for (const line of text.trimEnd().split('\n')) print(line);
  else
    await writeOutputs(
      [{ path: out, make: () => text, check: () => checkConvertedOutput(out, text) }],
      inputs,
    );
}
