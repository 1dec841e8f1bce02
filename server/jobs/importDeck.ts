import type { ImportedDeck } from '../protocol';
import { convertDeck } from '../spice/convertDeck';
import { loadingOnDemand, type Files } from './files';
import { readText } from './netlistFile';

/** The netlist of a SPICE deck and of the files that it includes. */
export async function importDeck({ uri }: { uri: string }, files: Files): Promise<ImportedDeck> {
  const deck = files.nameOf(uri);
  const content = await readText(uri, files);
  if ('error' in content) return { error: content.error, file: deck };
  const uris = new Map([[deck, uri]]);
  const conversion = await loadingOnDemand(
    (included) => readText(included, files),
    { text: '' },
    (textOf) =>
      convertDeck(content.text, {
        deck,
        open(path, from) {
          const located = files.locate(path, uris.get(from) ?? uri);
          if ('error' in located) return located;
          const name = files.nameOf(located.uri);
          uris.set(name, located.uri);
          return { name, ...textOf(located.uri) };
        },
      }),
  );
  if ('netlist' in conversion) return { netlist: conversion.netlist, inputs: [...uris.keys()] };
  return { error: conversion.refusal, file: conversion.file ?? deck, line: conversion.line };
}
