import type { DriveLevelParams, MeasureChoices, SweepSource } from '../protocol';
import type { Files } from './files';
import { loadSweeps } from './loadSweeps';

export interface PathChoices extends Pick<MeasureChoices, 'band' | 'connection' | 'cable'> {
  sweep?: string;
  reference?: string;
  referenceSweep?: string;
  columns?: string;
}

/** The request for measurements that a command line or a script names by their paths. */
export async function paramsForPaths(
  paths: string[],
  { sweep, reference, referenceSweep, columns, band, connection, cable }: PathChoices,
  fileAt: (path: string) => SweepSource,
  files: Files,
): Promise<DriveLevelParams> {
  const source = (path: string): SweepSource => ({ ...fileAt(path), columns });
  const singles = paths.map((path) => ({ ...source(path), sweep }));
  const params = { sources: await inPairs(singles, files), band, connection, cable };
  if ((reference ?? referenceSweep) === undefined) return params;
  return { ...params, reference: { ...(reference && source(reference)), sweep: referenceSweep } };
}

/** If the first two files are magnitude and phase of one sweep, all are taken two by two. */
async function inPairs(sources: SweepSource[], files: Files): Promise<SweepSource[]> {
  if (sources.length % 2 === 1) return sources;
  const pairs = sources.flatMap((source, at) =>
    at % 2 === 0 ? { ...source, partnerUri: sources[at + 1].uri } : [],
  );
  return pairs.length === 0 || 'error' in (await loadSweeps(pairs[0], files)) ? sources : pairs;
}
