import { isAbsolute, relative } from 'node:path';
import { decodeText } from '../../formats/decodeText';
import { convertDeck } from '../../spice/convertDeck';
import type { DeckFiles } from '../../spice/includeFiles';
import type { ImportedDeck } from '../../protocol';
import { pathOf, uriOf } from './filePaths';
import { locate } from './netlistPaths';
import { NOT_ON_DISK, readFile } from './readFile';

/** The netlist of a deck on disk. Files are named in the manner of `deck`: absolute, or from the working folder. */
export function importDeck(deck: string): ImportedDeck {
  const content = readFile(deck);
  if ('error' in content) return { error: content.error, file: deck };
  const inputs = [deck];
  const files: DeckFiles = {
    deck: isAbsolute(deck) ? deck : relative('', deck),
    open(written, from) {
      const located = locate(written, uriOf(from));
      if ('error' in located) return located;
      const path = pathOf(located.uri);
      if (path === null) return { error: NOT_ON_DISK };
      const included = readFile(path);
      if ('error' in included) return included;
      const name = isAbsolute(deck) ? path : relative('', path);
      inputs.push(name);
      return { name, text: decodeText(included.bytes) };
    },
  };
  const conversion = convertDeck(decodeText(content.bytes), files);
  if ('netlist' in conversion) return { netlist: conversion.netlist, inputs };
  return { error: conversion.refusal, file: conversion.file ?? deck, line: conversion.line };
}

export function importDeckAt({ uri }: { uri: string }): ImportedDeck {
  const path = pathOf(uri);
  return path === null ? { error: NOT_ON_DISK, file: uri } : importDeck(path);
}
