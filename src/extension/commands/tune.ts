import { commands, ProgressLocation, Range, window, workspace, WorkspaceEdit, type Disposable } from 'vscode';
import { parseQuantity } from '../../../server/units/parse';
import { isNetlist, type Server } from '../client/server';

/** Asks for a frequency, and tunes the capacitor at the cursor to it as one edit. */
export function registerTuning(server: Server): Disposable {
  return commands.registerCommand('ecd.tuneCapacitor', async () => {
    const editor = window.activeTextEditor;
    if (!editor || !isNetlist(editor.document))
      return tell('Open an .ecd netlist, and put the cursor on a capacitor');
    const { document, selection } = editor;
    const f0 = await askFrequency();
    if (f0 === null) return;

    const params = { uri: document.uri.toString(), line: selection.start.line, f0 };
    const options = { location: ProgressLocation.Window, title: 'Tuning' };
    const answer = await window.withProgress(options, () =>
      server.request('ecd/tune', params, new AbortController().signal),
    );
    if (answer?.version !== document.version) return tell('The netlist has changed meanwhile: tune it again');
    if ('problem' in answer) return tell(answer.problem);
    if (answer.edits.length === 0) return tell(`${answer.name} is tuned to that frequency already`);
    const edit = new WorkspaceEdit();
    for (const { span, text } of answer.edits) {
      edit.replace(document.uri, new Range(span.line, span.start, span.line, span.end), text);
    }
    await workspace.applyEdit(edit);
  });
}

async function askFrequency(): Promise<number | null> {
  const text = await window.showInputBox({
    title: 'Tune Capacitor',
    prompt: 'The f0 that the card is to have',
    value: '13.56 MHz',
    validateInput(input) {
      const parsed = parseQuantity(input, 'Hz');
      if ('message' in parsed) return parsed.message;
      if (/^[\d.\s]+$/.test(input)) return 'Add the unit, as in 14.2 MHz';
      return parsed.value > 0 ? null : 'The frequency must be above zero';
    },
  });
  const parsed = parseQuantity(text ?? '', 'Hz');
  return 'value' in parsed ? parsed.value : null;
}

function tell(message: string): void {
  void window.showWarningMessage(`${message}.`);
}
