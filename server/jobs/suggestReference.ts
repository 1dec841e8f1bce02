/** Looks for the sweep of the empty coil that belongs to a card. */
import { hasMeasurementEnding } from '../formats/fileEndings';
import { analyseMeasurement } from '../measurement/measure';
import { prepareSweeps } from '../measurement/sweeps/prepareSweeps';
import { findResonances } from '../methods/measured/findResonances';
import { median } from '../numeric/statistics';
import type { SuggestedReference, SuggestionParams } from '../protocol';
import type { Files } from './files';
import { opener } from './measureFiles';

/** Each of the first is read, and each of the second fitted. */
const MOST = { files: 200, trials: 5 };
const LIKELY_NAME = /read|ref|empty|alone|coil|leer|spule/i;
/** Off its resonance a card changes the coil's impedance by some per cent, and another coil or cable by more. */
const MOST_DIFFERENCE = 0.5;
const MISMATCHES = ['other-coil', 'card-in-reference', 'misfit'];

/** From the card's own file, its folder or the last one used. Only one that the fit shows to be this coil is given. */
export async function suggestReference(
  params: SuggestionParams,
  files: Files,
): Promise<SuggestedReference | null> {
  const own = await opener(params, files)(params);
  const alone = 'error' in own ? own : prepareSweeps(own.file, own.options);
  if ('error' in own || 'error' in alone) return null;
  const peaks = findResonances(alone.zprime).length;

  const ranked: { reference: SuggestedReference; rank: number }[] = [];
  const memories = own.file.sweeps
    .filter(({ name }) => name !== alone.sweep)
    .map(({ name }) => ({ sweep: name }));
  for (const reference of [...memories, ...(await filesNear(params, files))]) {
    const opened = await opener({ ...params, reference }, files)(params);
    const sweeps = 'error' in opened ? opened : prepareSweeps(opened.file, opened.options);
    if ('error' in sweeps || !sweeps.zref) continue;
    const { zin, zprime, zref } = sweeps;
    const difference = median(
      zin.f.map((_, i) => Math.hypot(zprime.re[i], zprime.im[i]) / Math.hypot(zin.re[i], zin.im[i])),
    );
    // A weak card shows no peak of its own, so one with as many peaks is tried too, but later.
    const surplus = findResonances(zref).length - peaks;
    if (difference > 0 && difference < MOST_DIFFERENCE && surplus <= 0)
      ranked.push({ reference, rank: surplus + difference });
  }
  for (const { reference } of ranked.sort((a, b) => a.rank - b.rank).slice(0, MOST.trials)) {
    const opened = await opener({ ...params, reference }, files)(params);
    const read = 'error' in opened ? opened : analyseMeasurement(opened.file, opened.options);
    if ('error' in read || read.summary.results.card.f0 === null || read.bench?.best.residuals.length !== 2)
      continue;
    if (!read.summary.findings.some(({ code }) => MISMATCHES.includes(code))) return reference;
  }
  return null;
}

async function filesNear({ uri, lastUsed }: SuggestionParams, files: Files): Promise<SuggestedReference[]> {
  const folder = files.locate('.', uri);
  const entries = 'error' in folder ? [] : await files.list(folder.uri);
  const names = entries
    .filter(({ name, isFolder }) => !isFolder && hasMeasurementEnding(name))
    .map(({ name }) => name)
    .sort((a, b) => Number(LIKELY_NAME.test(b)) - Number(LIKELY_NAME.test(a)));
  const beside = names.slice(0, MOST.files).flatMap((name) => {
    const located = files.locate(name, uri);
    return 'error' in located ? [] : located.uri;
  });
  const others = lastUsed && !beside.some((each) => files.isSame(each, lastUsed)) ? [lastUsed] : [];
  return [...beside, ...others].filter((each) => !files.isSame(each, uri)).map((each) => ({ uri: each }));
}
