/** The JSON of measured files, as `ecd measure` prints it and a script gets it. */
import type { LotReport, MeasuredFile, Results } from '../protocol';
import type { ByMethod, Lot, MeasuredCard, Reading } from './publicTypes';

export function lotJson(lot: LotReport): Lot & { baseline: string | null } {
  const { files, baseline, statistics, cpk, pass } = lot;
  return {
    files: files.map(fileJson),
    baseline: files[baseline ?? -1]?.file ?? null,
    statistics,
    yield: lot.yield,
    cpk,
    pass,
  };
}

export function fileJson<File extends MeasuredFile>(
  file: File,
): File & Pick<MeasuredCard, 'card' | 'results'> {
  const { card = { reason: 'the file cannot be read' }, ...results } = file.results;
  return {
    ...file,
    card: { f0: null, q: null, f0Sigma: null, qSigma: null, trust: null, ...card },
    results: resultsJson(results),
    overlay: undefined,
    doubts: undefined,
  };
}

/** Without what only a plot needs. */
export function resultsJson(results: Results): ByMethod<Reading> {
  return Object.fromEntries(
    Object.entries(results).map(([method, reading]) => [method, { ...reading, band: undefined }]),
  );
}
