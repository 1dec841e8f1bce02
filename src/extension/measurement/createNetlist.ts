import { commands, InputBoxValidationSeverity, Uri, ViewColumn, window, workspace } from 'vscode';
import type { KnownValue } from '../../../server/protocol';
import { describeOrigin } from '../../figures/measurement/wording';
import type { Setup } from '../../webview/measurement/messages';
import type { Server } from '../client/server';
import { describeFileFailure, tell } from '../notifications';
import { fileName } from '../openDocuments';
import { isInstalled, refuseInstalled } from '../userFolder';
import { measureParams } from './answer';
import { rememberedColumns, type ChoiceMemory } from './choiceMemory';
import { describeKnownValue, parseKnownValue } from './knownValue';
import { referenceName, titleOf } from './names';
import { renamedSetup } from './setups';
import { withoutOption } from './withoutOption';
import { writeNetlistBeside, writeNewFile } from './writeNetlistBeside';

/** Fits the usual circuit to one measurement, saves it beside that file, and opens it with its preview. */
export async function createNetlist(
  measured: Setup,
  { server, memory, extension }: { server: Server; memory: ChoiceMemory; extension: Uri },
): Promise<void> {
  const known = await askKnownValue(measured);
  if (!known) return;
  try {
    const setup = await withExamplesCopied(measured, extension);
    if (!setup) return;
    const [uri] = setup.uris;
    const params = await measureParams(setup, {
      ask: server.request.bind(server),
      ...rememberedColumns(memory),
    });
    // Only the folder counts, for the paths in the netlist.
    const created = await server.requestInView('Fitting the circuit', 'ecd/createNetlist', {
      ...params,
      // The netlist has the reader's values among those that it fits.
      knownReader: undefined,
      known,
      netlistUri: uri,
    });
    if (!created) return;
    if ('error' in created) throw new Error(withoutOption(created.error));
    const netlist = Uri.file(await writeNetlistBeside(Uri.parse(uri).fsPath, created.text));
    await window.showTextDocument(netlist, { preview: false, viewColumn: ViewColumn.One });
    // It opens on the fit, with its warnings.
    await commands.executeCommand('ecd.openPreview', netlist);
  } catch (cause) {
    tell('error', `No netlist was created. ${describeFileFailure(cause)}`);
  }
}

/** The netlist of an example goes to the user's folder, with copies of its files. Nothing if the user backs out. */
async function withExamplesCopied(setup: Setup, extension: Uri): Promise<Setup | undefined> {
  const examples = [setup.uris[0], setup.reference?.uri ?? []]
    .flat()
    .filter((uri) => isInstalled(Uri.parse(uri), extension));
  if (examples.length === 0) return setup;
  const options = {
    title: 'Choose a Folder for the Example and Its Netlist',
    canSelectFolders: true,
    canSelectFiles: false,
  };
  const folder = workspace.workspaceFolders?.[0]?.uri ?? (await window.showOpenDialog(options))?.[0];
  if (!folder) return undefined;
  const copies = new Map<string, string>();
  for (const example of new Set(examples)) {
    const target = Uri.joinPath(folder, fileName(Uri.parse(example)));
    refuseInstalled(target, extension);
    const path = await writeNewFile(target.fsPath, await workspace.fs.readFile(Uri.parse(example)));
    copies.set(example, Uri.file(path).toString());
  }
  return renamedSetup(setup, (uri) => copies.get(uri) ?? uri);
}

async function askKnownValue(setup: Setup): Promise<KnownValue | undefined> {
  const { reference, band } = setup;
  const origin = describeOrigin({ reference: reference ? referenceName(reference, setup) : null, band });
  const text = await window.showInputBox({
    title: `Netlist from ${titleOf(setup)} · ${origin}`,
    prompt: 'A contactless sweep cannot part the card’s coil L2 from its capacitance C2. Give one of them.',
    placeHolder: 'L2 = 4.4uH, or C2 = 31.3pF',
    ignoreFocusOut: true,
    validateInput: (typed) => {
      const parsed = parseKnownValue(typed);
      return 'message' in parsed
        ? parsed.message
        : { message: describeKnownValue(parsed), severity: InputBoxValidationSeverity.Info };
    },
  });
  const known = text === undefined ? undefined : parseKnownValue(text);
  return known && 'value' in known ? known : undefined;
}
