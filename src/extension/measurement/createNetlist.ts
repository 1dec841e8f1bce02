import { commands, InputBoxValidationSeverity, Uri, ViewColumn, window } from 'vscode';
import type { KnownValue } from '../../../server/protocol';
import { describeOrigin } from '../../figures/measurement/wording';
import type { Setup } from '../../webview/measurement/messages';
import type { Server } from '../client/server';
import { describeFileFailure, tell } from '../notifications';
import { measureParams } from './answer';
import { rememberedColumns, type ChoiceMemory } from './choiceMemory';
import { describeKnownValue, parseKnownValue } from './knownValue';
import { referenceName, titleOf } from './names';
import { withoutOption } from './withoutOption';
import { writeNetlistBeside } from './writeNetlistBeside';

/** Fits the usual circuit to one measurement, saves it beside that file, and opens it with its preview. */
export async function createNetlist(setup: Setup, server: Server, memory: ChoiceMemory): Promise<void> {
  const known = await askKnownValue(setup);
  if (!known) return;
  const [uri] = setup.uris;
  try {
    const params = await measureParams(setup, {
      ask: server.request.bind(server),
      ...rememberedColumns(memory),
    });
    // Only the folder counts, for the paths in the netlist.
    const created = await server.requestInView('Fitting the circuit', 'ecd/createNetlist', {
      ...params,
      known,
      netlistUri: uri,
    });
    if (!created) return;
    if ('error' in created) throw new Error(withoutOption(created.error));
    const netlist = Uri.file(await writeNetlistBeside(Uri.parse(uri).fsPath, created.text));
    await window.showTextDocument(netlist, { preview: false, viewColumn: ViewColumn.One });
    await commands.executeCommand('ecd.openPreview', netlist);
    for (const warning of created.warnings) tell('warning', warning);
  } catch (cause) {
    tell('error', `No netlist was created. ${describeFileFailure(cause)}`);
  }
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
