import { isLotFile } from '../formats/fileEndings';
import type { DriveLevelParams, LotOptions, MeasureChoices, SavedLot, SweepSource } from '../protocol';
import type { Files } from './files';
import { loadSweeps } from './loadSweeps';
import { readLot } from './lotFile';
import { listSweeps } from './measureFiles';
import { readText } from './netlistFile';

export interface PathChoices
  extends Pick<MeasureChoices, 'band' | 'connection' | 'cable'>, Pick<LotOptions, 'limits' | 'strict'> {
  sweep?: string;
  reference?: string;
  referenceSweep?: string;
  columns?: string;
}

/** `saved` is the lot file that it came from. */
export type PathParams = DriveLevelParams & LotOptions & { saved?: { name: string; notes?: string } };

/** The request for measurements that a command line or a script names by their paths. A choice overrides a lot file's. */
export async function paramsForPaths(
  paths: string[],
  { sweep, reference, referenceSweep, columns, band, connection, cable, limits = [], strict }: PathChoices,
  fileAt: (path: string) => SweepSource,
  files: Files,
): Promise<PathParams> {
  const source = (path: string): SweepSource => ({ ...fileAt(path), columns });
  const chosen =
    (reference ?? referenceSweep) === undefined
      ? undefined
      : { ...(reference && source(reference)), sweep: referenceSweep };
  const lotPath = paths.find(isLotFile);
  if (lotPath === undefined) {
    const sources = await inPairs(
      paths.map((path) => ({ ...source(path), sweep })),
      files,
    );
    return { sources, reference: chosen, band, connection, cable, limits, strict };
  }
  if (paths.length > 1)
    throw new Error(`${lotPath} is a lot, and is measured by itself: leave out the other files.`);
  const { notes, baseline, ...lot } = await openLot(lotPath, fileAt(lotPath).uri, files);
  const named = <Source extends Partial<SweepSource>>(each: Source): Source => {
    const path = each.uri && files.pathTo(each.uri, fileAt('lot').uri);
    return { ...each, name: typeof path === 'string' ? path : undefined, columns: columns ?? each.columns };
  };
  const stated = lot.reference && named(lot.reference);
  const own = reference === undefined && chosen ? { ...stated, sweep: referenceSweep } : (chosen ?? stated);
  // As in the lot's view, an empty coil is no card, and a doubtful answer passes no limit.
  const empty = lot.sources.length > 1 ? await emptyCoils([stated, own], files) : [];
  const sources = lot.sources
    .filter(({ uri }) => !empty.some((each) => files.isSame(each, uri)))
    .map((each) => ({ ...named(each), sweep }));
  const all = [
    ...lot.limits.filter(({ quantity }) => !limits.some((limit) => limit.quantity === quantity)),
    ...limits,
  ];
  const index = sources.findIndex(({ uri }) => baseline !== undefined && files.isSame(uri, baseline));
  return {
    sources,
    reference: own,
    band: band ?? lot.band,
    connection: connection ?? lot.connection,
    cable: cable ?? lot.cable,
    knownReader: lot.knownReader,
    limits: all,
    strict: strict ?? all.length > 0,
    baseline: index < 0 ? 'median' : index,
    saved: { name: lotPath, notes },
  };
}

/** The files whose live sweep is one of these references. One that holds it as a memory still has a card. */
async function emptyCoils(references: MeasureChoices['reference'][], files: Files): Promise<string[]> {
  const uris: string[] = [];
  for (const { uri, sweep, ...rest } of references.map((each) => each ?? {})) {
    if (uri === undefined) continue;
    if (sweep === undefined || sweep === (await liveSweepOf({ ...rest, uri }, files))) uris.push(uri);
  }
  return uris;
}

async function liveSweepOf(source: SweepSource, files: Files): Promise<string | undefined> {
  const list = await listSweeps(source, files);
  return 'sweeps' in list ? list.sweeps[0] : undefined;
}

async function openLot(path: string, uri: string, files: Files): Promise<SavedLot> {
  const content = await readText(uri, files);
  const lot = 'error' in content ? content : readLot({ uri, ...content }, files);
  if ('error' in lot) throw new Error(`${path}: ${lot.error}`);
  if (lot.sources.length === 0) throw new Error(`${path}: The lot has no files.`);
  return lot;
}

/** If the first two files are magnitude and phase of one sweep, all are taken two by two. */
async function inPairs(sources: SweepSource[], files: Files): Promise<SweepSource[]> {
  if (sources.length % 2 === 1) return sources;
  const pairs = sources.flatMap((source, at) =>
    at % 2 === 0 ? { ...source, partnerUri: sources[at + 1].uri } : [],
  );
  return pairs.length === 0 || 'error' in (await loadSweeps(pairs[0], files)) ? sources : pairs;
}
