/** Between what a lot's file holds and what its view is of. */
import { Uri } from 'vscode';
import type { SavedLot, SweepSource } from '../../../server/protocol';
import type { Choices, Setup } from '../../webview/measurement/messages';
import { fileKey, type Renamed } from '../sameFile';
import type { Tables } from './answer';
import type { ChoiceMemory } from './choiceMemory';

type Table = Pick<Choices, 'columns' | 'partner'>;

/** The columns and other halves as the file states them, so that the view reads what the command would. */
export class StatedTables implements Tables {
  private tables = new Map<string, Table & { uri: string }>();

  constructor(private readonly memory: ChoiceMemory) {}

  readonly columnsOf = (uri: string): string | undefined => this.of(uri).columns;
  readonly partnerOf = (uri: string): string | undefined => this.of(uri).partner;

  load(lot: SavedLot): void {
    const { sources, reference = {} } = withUris(lot, String);
    this.tables.clear();
    for (const { uri, columns, partnerUri } of [...sources, reference])
      if (uri) this.set(uri, { columns, partner: partnerUri });
  }

  /** Takes over what the user has just changed in a card's own view, and returns whether the lot changes by it. */
  follow(uri: string, before: Table): boolean {
    const now = this.memory.of(uri);
    const isNew = (old: Table): boolean => old.columns !== now.columns || old.partner !== now.partner;
    if (!isNew(before) || !isNew(this.of(uri))) return false;
    this.set(uri, now);
    return true;
  }

  rename(renamed: Renamed): void {
    for (const { uri, columns, partner } of [...this.tables.values()])
      this.set(renamed(uri), { columns, partner: partner && renamed(partner) });
  }

  /** A file that has just been added brings what is remembered of it. */
  private of(uri: string): Table {
    return this.tables.get(fileKey(uri)) ?? this.memory.of(uri);
  }

  private set(uri: string, { columns, partner }: Table): void {
    this.tables.set(fileKey(uri), { uri, columns, partner });
  }
}

export function lotOf(setup: Setup, { columnsOf, partnerOf }: Tables): SavedLot {
  const { uris, reference, band, connection, cable, knownReader, limits = [], baseline, notes } = setup;
  const sourceOf = (uri: string): SweepSource => ({
    uri,
    columns: columnsOf(uri),
    partnerUri: partnerOf?.(uri),
  });
  return {
    sources: uris.map(sourceOf),
    reference: reference && { ...(reference.uri && sourceOf(reference.uri)), sweep: reference.sweep },
    baseline: uris.find((uri) => uri === baseline),
    ...{ band, connection, cable, knownReader, limits, notes },
  };
}

export function setupOf(lot: SavedLot): Setup {
  const { sources, reference, ...rest } = withUris(lot, String);
  const uris = sources.map(({ uri }) => uri);
  return {
    ...rest,
    kind: 'lot',
    uris,
    reference: reference && { uri: reference.uri, sweep: reference.sweep },
  };
}

/** Each URI as the editor writes it, which is not as the server does, and then `renamed`. */
export function withUris(lot: SavedLot, renamed: Renamed): SavedLot {
  const moved = (uri: string): string => renamed(Uri.parse(uri).toString());
  const source = <Source extends Partial<SweepSource>>(each: Source): Source => ({
    ...each,
    uri: each.uri && moved(each.uri),
    partnerUri: each.partnerUri && moved(each.partnerUri),
  });
  const { sources, reference, baseline } = lot;
  return {
    ...lot,
    sources: sources.map(source),
    reference: reference && source(reference),
    baseline: baseline && moved(baseline),
  };
}
