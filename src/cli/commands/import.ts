import { isAbsolute, relative } from 'node:path';
import { importDeck } from '../../../server/jobs/importDeck';
import { DISK, namedFile } from '../../../server/node/diskFiles';
import { printOrWrite, type OutOption } from '../printOrWrite';
import { EXIT, printMessage, type ExitStatus } from '../terminal';

export async function importSpice(deck: string, { out }: OutOption): Promise<ExitStatus> {
  const { uri } = namedFile(deck);
  // Included files are named in the manner of the deck: absolute, or from the working folder.
  const nameOf = (file: string): string =>
    isAbsolute(deck) ? DISK.nameOf(file) : relative('', DISK.nameOf(file));
  const imported = await importDeck({ uri }, { ...DISK, nameOf });
  if ('error' in imported) {
    const { file, line, error } = imported;
    printMessage(
      `${file === nameOf(uri) ? deck : file}${line === undefined ? '' : `:${line + 1}`}: error: ${error}`,
    );
    return EXIT.badInput;
  }
  await printOrWrite(imported.netlist, out, imported.inputs.with(0, deck));
  return EXIT.fine;
}
