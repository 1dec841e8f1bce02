/** A view's setup after a rename, and after a reload. */
import type { Choices, Reference, Setup, TypedLevel } from '../../webview/measurement/messages';
import { distinctFiles, type Renamed } from '../sameFile';
import { shortNames } from './names';

/** The same view of the same files, under their new names. */
export function renamedSetup(setup: Setup, renamed: Renamed): Setup {
  const uris = setup.uris.map(renamed);
  return {
    ...renamedChoices(setup, renamed),
    uris: distinctFiles(uris),
    baseline: setup.baseline && renamed(setup.baseline),
    typedLevels: setup.typedLevels?.map((level) => ({ ...level, uri: renamed(level.uri) })),
  };
}

export function renamedChoices<Chosen extends Choices>(choices: Chosen, renamed: Renamed): Chosen {
  const { reference, partner } = choices;
  return {
    ...choices,
    reference: reference && renamedReference(reference, renamed),
    partner: partner && renamed(partner),
  };
}

export function renamedReference(reference: Reference, renamed: Renamed): Reference {
  return { ...reference, uri: reference.uri && renamed(reference.uri) };
}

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
