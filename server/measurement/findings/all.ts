import { cable } from './cable';
import { calibration } from './calibration';
import { cardInReference } from './cardInReference';
import { corrected } from './corrected';
import { fewPoints } from './fewPoints';
import { file } from './file';
import type { Finding, Finished, Rule } from './finding';
import { fragileEnergy } from './fragileEnergy';
import { interpolated } from './interpolated';
import { knownReader } from './knownReader';
import { loadedQ } from './loadedQ';
import { maybeReader } from './maybeReader';
import { misfit } from './misfit';
import { narrowSweep } from './narrowSweep';
import { neighbour } from './neighbour';
import { noise } from './noise';
import { noReference } from './noReference';
import { oppositePhase } from './oppositePhase';
import { otherCoil } from './otherCoil';
import { otherResonances } from './otherResonances';
import { outliers } from './outliers';
import { outsideSweep } from './outsideSweep';
import { overdrive } from './overdrive';
import { peakAtEdge } from './peakAtEdge';
import { reactanceUnderPeak } from './reactanceUnderPeak';
import { resistanceUnderPeak } from './resistanceUnderPeak';
import { settings } from './settings';
import { shortSweep } from './shortSweep';
import { tunedReader } from './tunedReader';
import { twoPorts } from './twoPorts';
import { uncertain } from './uncertain';
import { unknownFixture } from './unknownFixture';
import { whichSweep } from './whichSweep';
import { wired } from './wired';

/** In the order in which they are shown. After a change, `npm run generate` rewrites docs/findings.md. */
export const RULES: Rule[] = [
  oppositePhase,
  calibration,
  cardInReference,
  otherCoil,
  knownReader,
  overdrive,
  misfit,
  unknownFixture,
  maybeReader,
  loadedQ,
  neighbour,
  uncertain,
  outsideSweep,
  shortSweep,
  file,
  settings,
  tunedReader,
  resistanceUnderPeak,
  reactanceUnderPeak,
  fewPoints,
  peakAtEdge,
  noise,
  fragileEnergy,
  cable,
  narrowSweep,
  corrected,
  twoPorts,
  wired,
  noReference,
  interpolated,
  outliers,
  otherResonances,
  whichSweep,
];

export function findingsOf(result: Finished): Finding[] {
  return RULES.flatMap(({ code, severity, affects, check }) =>
    [check(result) ?? []].flat().map((message) => ({ code, severity, affects, message })),
  );
}
