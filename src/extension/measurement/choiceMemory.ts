import type { Disposable, Memento } from 'vscode';
import type { Choices, Reference } from '../../webview/measurement/messages';
import { fileKey, isSameFile, type Renamed } from '../sameFile';
import type { Tables } from './answer';
import { renamedChoices, renamedReference } from './setups';

const FILES = 'measurement.choices';
const LAST_REFERENCE = 'measurement.lastReference';
const REMEMBERED_FILES = 2000;

type Listener = (uri: string, before: Choices) => void;

/** What the user chose for each file, and the reference last used. It outlasts the window. */
export class ChoiceMemory {
  /** A lot asks for each of its files, and a key costs too much to make for every comparison. */
  private readonly indexes = new WeakMap<object, Map<string, Choices>>();

  private readonly listeners = new Set<Listener>();

  constructor(private readonly storage: Pick<Memento, 'get' | 'update'>) {}

  onDidChange(listener: Listener): Disposable {
    this.listeners.add(listener);
    return { dispose: () => this.listeners.delete(listener) };
  }

  of(uri: string): Choices {
    const { files } = this;
    const index =
      this.indexes.get(files) ??
      new Map(files.toReversed().map(([file, choices]) => [fileKey(file), choices]));
    this.indexes.set(files, index);
    return index.get(fileKey(uri)) ?? {};
  }

  keep(
    uri: string,
    { sweep, reference, band, columns, partner, connection, cable, knownReader, notes }: Choices,
  ): void {
    const before = this.of(uri);
    const others = this.files.filter(([other]) => !isSameFile(other, uri));
    const latest = [uri, { sweep, reference, band, columns, partner, connection, cable, knownReader, notes }];
    void this.storage.update(FILES, [latest, ...others].slice(0, REMEMBERED_FILES));
    for (const listener of this.listeners) listener(uri, before);
  }

  get lastReference(): Reference | undefined {
    return this.storage.get(LAST_REFERENCE);
  }

  keepReference(reference: Reference): void {
    void this.storage.update(LAST_REFERENCE, reference);
  }

  /** A file takes its choices along, in place of those of a file that once had its new name. */
  rename(renamed: Renamed): void {
    const taken = new Set(this.files.flatMap(([uri]) => (renamed(uri) === uri ? [] : fileKey(renamed(uri)))));
    const files = this.files
      .filter(([uri]) => !taken.has(fileKey(uri)) || renamed(uri) !== uri)
      .map(([uri, choices]) => [renamed(uri), renamedChoices(choices, renamed)]);
    void this.storage.update(FILES, files);
    if (this.lastReference) this.keepReference(renamedReference(this.lastReference, renamed));
  }

  /** The latest first. */
  private get files(): [string, Choices][] {
    return this.storage.get(FILES) ?? [];
  }
}

export function rememberedColumns(memory: ChoiceMemory): Tables {
  return { columnsOf: (uri) => memory.of(uri).columns, partnerOf: (uri) => memory.of(uri).partner };
}
