/** What a reference says by itself. A lot shares its reference, so this is found once. */
import type { CableChoice } from '../../units/parse';
import type { Candidate } from './fitBench';
import { isWhite, settle } from './fittedBench';
import type { Observation } from './observation';
import { isNeeded, withOneMore } from './resonators';
import { startsFor } from './starts';

export interface KnownReference {
  observed: Observation;
  /** The most promising first. */
  starts: Candidate[];
}

const known = new WeakMap<Observation, KnownReference & { cable: CableChoice }>();

export function knownReference(observed: Observation, cable: CableChoice): KnownReference {
  let entry = known.get(observed);
  if (entry?.cable !== cable) known.set(observed, (entry = { cable, ...examine(observed, cable) }));
  return entry;
}

function examine(observed: Observation, cable: CableChoice): KnownReference {
  const starts = startsFor(observed, true, cable);
  const fitted = starts.length > 0 ? settle(starts[0], [observed]) : null;
  if (!fitted || !isWhite(fitted) || withOneMore(fitted, isNeeded)) return { observed, starts };
  const { bench, hypothesis } = fitted;
  return { observed: { ...observed, isEmpty: true }, starts: starts.with(0, { bench, hypothesis }) };
}
