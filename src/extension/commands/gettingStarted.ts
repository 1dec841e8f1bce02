import { commands, Uri, ViewColumn, window, workspace, type Disposable, type QuickPickItem } from 'vscode';

interface Template extends QuickPickItem {
  /** A file of examples/ that names no other file. */
  example?: string;
}

const TEMPLATES: Template[] = [
  { label: '13.56 MHz card', detail: 'A card on a reader coil. Start here.', example: 'card.ecd' },
  { label: '125 kHz tag', detail: 'A key fob, with a limit on its f0.', example: 'tag-125khz.ecd' },
  {
    label: 'Card lying on the reader',
    detail: 'Close coupling, with the capacitance between the coils.',
    example: 'placements.ecd',
  },
  {
    label: 'Card at several distances',
    detail: 'The coupling follows the gap, from the sizes of the coils.',
    example: 'three-gaps.ecd',
  },
  { label: 'Two stacked cards', detail: 'Cards that detune each other.', example: 'stacked-cards.ecd' },
  {
    label: 'Study of method errors',
    detail: "How far each method misreads f0 and Q as the chip's resistance falls.",
    example: 'errors-over-load.ecd',
  },
  { label: 'Empty', detail: 'Build a circuit from snippets.' },
];

const EMPTY = '* Type reader, card and coupling, each on a new line, and accept each snippet with Tab.\n\n';

/** The commands that give a newcomer something to start from. The walkthrough links to them. */
export function registerGettingStarted(extension: Uri): Disposable[] {
  const examples = Uri.joinPath(extension, 'examples');

  async function newNetlist(example: unknown): Promise<void> {
    const template =
      TEMPLATES.find((each) => example !== undefined && each.example === example) ??
      (await window.showQuickPick(TEMPLATES, { placeHolder: 'Choose a template', matchOnDetail: true }));
    if (!template) return;
    const content = template.example ? await readText(Uri.joinPath(examples, template.example)) : EMPTY;
    const document = await workspace.openTextDocument({ language: 'ecd', content });
    await window.showTextDocument(document, ViewColumn.One);
    if (template.example) await commands.executeCommand('ecd.openPreview', document.uri);
    else await commands.executeCommand('cursorBottom');
  }

  async function openManual(): Promise<void> {
    const docs = Uri.joinPath(extension, 'docs');
    const files = (await workspace.fs.readDirectory(docs)).filter(([name]) => name.endsWith('.md'));
    const pages = files.map(async ([name]) => {
      const uri = Uri.joinPath(docs, name);
      return { uri, label: /^# (.*)/.exec(await readText(uri))?.[1] ?? name };
    });
    const page = await window.showQuickPick(Promise.all(pages), {
      placeHolder: 'Choose a page of the manual',
    });
    if (page) await commands.executeCommand('markdown.showPreview', page.uri);
  }

  const measurement = Uri.joinPath(examples, 'measurements', 'card-with-memory.bode3');
  return [
    commands.registerCommand('ecd.newNetlist', newNetlist),
    commands.registerCommand('ecd.openManual', openManual),
    commands.registerCommand('ecd.openExampleMeasurement', () =>
      commands.executeCommand('ecd.openMeasurement', {
        uri: measurement,
        reference: { sweep: 'Reader alone' },
      }),
    ),
  ];
}

async function readText(uri: Uri): Promise<string> {
  return new TextDecoder().decode(await workspace.fs.readFile(uri));
}
