import { commands, InputBoxValidationSeverity, ProgressLocation, window, type Disposable } from 'vscode';
import { formatField, readField } from '../../../server/units/readField';
import { isNetlist, type Server } from '../client/server';
import { tell } from '../notifications';
import { applyEdits } from '../openDocuments';
import { readSettings } from '../settings';

/** Asks for a frequency, and tunes the coil or capacitor at the cursor to it as one edit. */
export function registerTuning(server: Server): Disposable {
  return commands.registerCommand('ecd.tuneCapacitor', async () => {
    const editor = window.activeTextEditor;
    if (!editor || !isNetlist(editor.document))
      return tell('warning', 'Open an .ecd netlist, and put the cursor on a coil or capacitor.');
    const { document, selection } = editor;
    const f0 = await askFrequency();
    if (f0 === null) return;

    const params = { uri: document.uri.toString(), line: selection.start.line, f0 };
    const options = { location: ProgressLocation.Window, title: 'Tuning' };
    const answer = await window.withProgress(options, () => server.request('ecd/tune', params));
    if (answer?.version !== document.version)
      return tell('warning', 'The netlist has changed meanwhile: tune it again.');
    if ('problem' in answer) return tell('warning', `${answer.problem}.`);
    if (answer.edits.length === 0)
      return tell('warning', `${answer.name} is tuned to that frequency already.`);
    if (!(await applyEdits(document, answer)))
      return tell('warning', 'The netlist has changed or cannot be edited.');
  });
}

async function askFrequency(): Promise<number | null> {
  const { carrier } = readSettings();
  const read = (input: string): ReturnType<typeof readField> => readField(input, 'Hz', carrier ?? undefined);
  const text = await window.showInputBox({
    title: 'Tune Coil or Capacitor',
    prompt: 'The f0 that the card is to have',
    value: formatField(carrier ?? undefined, 'Hz'),
    validateInput(input) {
      const parsed = read(input);
      if ('message' in parsed) return parsed.message;
      if (parsed.value <= 0) return 'The frequency must be above zero';
      return {
        message: `f0 = ${formatField(parsed.value, 'Hz')}`,
        severity: InputBoxValidationSeverity.Info,
      };
    },
  });
  const parsed = read(text ?? '');
  return 'value' in parsed ? parsed.value : null;
}
