/** The ECD side bar: the workspace's measurements with their f0 and Q, its lots and its netlists. */
import { Disposable, EventEmitter, ThemeColor, ThemeIcon, TreeItem, Uri, window, workspace } from 'vscode';
import { LOT_ENDING, MEASUREMENT_ENDINGS, QUANTITIES, type MeasuredFile } from '../../server/protocol';
import { readingCell } from '../figures/tables/cells';
import type { Server } from './client/server';
import { measureParams } from './measurement/answer';
import { rememberedColumns, type ChoiceMemory } from './measurement/choiceMemory';
import { byName } from './measurement/files';
import { shortNames } from './measurement/names';
import { fileName } from './openDocuments';

/** What a file's row says. Null leaves the file out. */
type Describe = (uri: Uri, signal: AbortSignal) => Promise<Partial<TreeItem> | null>;

/** Each is measured, so a folder of thousands belongs in a lot. */
const MOST_FILES = 200;
const NOT_THE_USERS = '**/{node_modules,.git,.venv}/**';
/** Gathers the files of one copy into one search. */
const PAUSE_MS = 300;

export function registerSideBar(server: Server, memory: ChoiceMemory): Disposable[] {
  const measurements = fileList('ecd.measurementList', MEASUREMENT_ENDINGS, measuredRows(server, memory));
  return [
    measurements,
    memory.onDidChange(measurements.refresh),
    fileList('ecd.lotList', [LOT_ENDING]),
    fileList('ecd.netlistList', ['ecd']),
  ];
}

/** It looks for files only while it is in sight. */
function fileList(
  id: string,
  endings: readonly string[],
  describe: Describe = async () => ({}),
): Disposable & { refresh: () => void } {
  const pattern = `**/*.{${endings.flatMap((each) => [each, each.toUpperCase()]).join(',')}}`;
  const changes = new EventEmitter<void>();
  let items: TreeItem[] = [];
  let running = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const treeDataProvider = {
    onDidChangeTreeData: changes.event,
    getChildren: () => items,
    getTreeItem: (item: TreeItem) => item,
  };
  const view = window.createTreeView(id, { treeDataProvider, canSelectMany: false });

  async function fill(signal: AbortSignal): Promise<void> {
    const found = await workspace.findFiles(pattern, NOT_THE_USERS, MOST_FILES + 1);
    const files = found.sort((a, b) => byName(a.toString(), b.toString())).slice(0, MOST_FILES);
    view.message = found.length > MOST_FILES ? `Only ${MOST_FILES} of the files are listed.` : undefined;
    const listed: TreeItem[] = [];
    for (const uri of files) {
      // A folder's name would push f0 and Q out of sight, so it stands only where it tells two files apart.
      const namesakes = files.filter((other) => fileName(other) === fileName(uri));
      const label = shortNames(namesakes.map(String))[namesakes.indexOf(uri)];
      const details = await describe(uri, signal).catch(() => null);
      if (signal.aborted) return;
      const command = { command: 'vscode.open', title: 'Open', arguments: [uri] };
      if (details)
        listed.push(Object.assign(new TreeItem(uri), { label, id: uri.toString(), command }, details));
      // The first filling shows its progress. A later one must not make the list shrink and grow.
      if (listed.length > items.length) show(listed);
    }
    show(listed);
  }
  function show(listed: TreeItem[]): void {
    items = [...listed];
    changes.fire();
  }
  function stop(): void {
    running.abort();
    clearTimeout(timer);
  }
  function refresh(): void {
    stop();
    running = new AbortController();
    if (view.visible) timer = setTimeout(() => void fill(running.signal), items.length > 0 ? PAUSE_MS : 0);
  }

  const watcher = workspace.createFileSystemWatcher(pattern);
  const events = [
    watcher.onDidCreate,
    watcher.onDidChange,
    watcher.onDidDelete,
    view.onDidChangeVisibility,
    workspace.onDidChangeWorkspaceFolders,
  ];
  refresh();
  return Object.assign(
    Disposable.from(view, watcher, { dispose: stop }, ...events.map((event) => event(refresh))),
    { refresh },
  );
}

/** Each file as its view would read it, and only once while it, its reference and its choices stay the same. */
function measuredRows(server: Server, memory: ChoiceMemory): Describe {
  const known = new Map<string, { key: string; row: Partial<TreeItem> | null }>();
  return async (file, signal) => {
    const uri = file.toString();
    const choices = memory.of(uri);
    const inputs = [uri, choices.reference?.uri ?? [], choices.partner ?? []].flat();
    const times = await Promise.all(
      inputs.map((each) =>
        workspace.fs.stat(Uri.parse(each)).then(
          ({ mtime, size }) => [mtime, size],
          () => null,
        ),
      ),
    );
    const key = JSON.stringify([choices, times]);
    if (known.get(uri)?.key !== key) {
      const ask: Server['request'] = (method, params) => server.request(method, params, signal);
      const params = await measureParams(
        { kind: 'file', uris: [uri], ...choices },
        { ask, ...rememberedColumns(memory) },
      );
      const [measured] = (await ask('ecd/compare', { ...params, sources: [params] })).files;
      // Most tables and texts that cannot be read are no measurements at all.
      const isOther =
        measured.error !== undefined &&
        !Object.values(choices).some(Boolean) &&
        /\.(csv|txt|tsv|xlsx|raw)$/i.test(uri);
      known.set(uri, { key, row: isOther ? null : rowOf(measured, file) });
    }
    return known.get(uri)?.row ?? null;
  };
}

function rowOf({ error, results: { card }, doubts }: MeasuredFile, uri: Uri): Partial<TreeItem> {
  // As short as a table without errors has them, or shorter where the error is large.
  const [f0, q] = QUANTITIES.map(
    (quantity) =>
      [card, { f0: card?.f0 ?? null, q: card?.q ?? null }]
        .map((reading) => readingCell(reading, quantity).text)
        .sort((a, b) => a.length - b.length)[0],
  );
  const hasAnswer = typeof card?.f0 === 'number';
  const isDoubtful = error !== undefined || card?.trust === 'doubtful';
  const numbers = hasAnswer ? `${f0}, Q ${q}` : error === undefined ? 'no card' : 'cannot be read';
  return {
    description: hasAnswer && isDoubtful ? `doubtful: ${numbers}` : numbers,
    tooltip: [workspace.asRelativePath(uri), error ?? card?.reason ?? numbers, ...doubts].join('\n'),
    iconPath: isDoubtful
      ? new ThemeIcon('warning', new ThemeColor('list.warningForeground'))
      : new ThemeIcon('graph-line'),
    command: { command: 'ecd.openSweep', title: 'Open', arguments: [uri] },
  };
}
