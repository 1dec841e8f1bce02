import type { Setup, TypedLevel } from '../../webview/measurement/messages';
import { shortNames } from './names';

/** A view that an earlier version saved has its typed levels by the names of their rows. */
export type SavedSetup = Setup & { levels?: [name: string, dBm: number][] };

export function restoredSetup({ levels, ...setup }: SavedSetup): Setup {
  if (!levels) return setup;
  const { uris, reference } = setup;
  const cards = uris.length === 1 ? uris : uris.filter((uri) => uri !== reference?.uri);
  const typedLevels = levels.flatMap(([name, dBm]): TypedLevel[] => {
    // The reference's file has a row only if one of its memories is the reference.
    const uri = cards[shortNames(cards).indexOf(name)] ?? uris[shortNames(uris).indexOf(name)];
    if (uri) return [{ uri, dBm }];
    return cards.length === 1 ? [{ uri: cards[0], sweep: name, dBm }] : [];
  });
  return { ...setup, typedLevels };
}
