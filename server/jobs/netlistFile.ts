/** A netlist outside an editor: read from its file, with its diagnostics by line and column. */
import { decodeText } from '../formats/decodeText';
import { error, START_OF_TEXT, type Diagnostic } from '../netlist/diagnostic';
import { compileNetlist, type Model } from '../simulation/model';
import { UNWATCHED } from '../simulation/progress';
import { checkPhysics } from '../simulation/study/checkPhysics';
import type { Files } from './files';
import { checkMeasured } from './measuredLine';
import type { FileDiagnostic } from './publicTypes';

interface NetlistSource {
  uri: string;
  /** What diagnostics call it. */
  name: string;
  /** In place of the file's. */
  text?: string;
}

export interface NetlistFile extends Required<NetlistSource> {
  /** All that the editor would show. */
  diagnostics: FileDiagnostic[];
  model: Model | null;
}

/** `check` simulates. By default it goes through every step. */
export async function openNetlist(
  { uri, name, text }: NetlistSource,
  files: Files,
  check = (model: Model): Diagnostic[] => checkPhysics(model, UNWATCHED),
): Promise<NetlistFile> {
  const content = text === undefined ? await readText(uri, files) : { text };
  if ('error' in content) {
    const unreadable = error('unreadable-file', START_OF_TEXT, content.error);
    return { uri, name, text: '', model: null, diagnostics: inFile(name, [unreadable]) };
  }
  const { diagnostics, model } = compileNetlist(content.text);
  const simulated = model ? [...check(model), ...(await checkMeasured(model, uri, files))] : [];
  return { uri, name, ...content, model, diagnostics: inFile(name, [...diagnostics, ...simulated]) };
}

export async function readText(uri: string, files: Files): Promise<{ text: string } | { error: string }> {
  const content = await files.read(uri);
  return 'error' in content ? content : { text: decodeText(content.bytes) };
}

/** Counted from 1 and in the order of the text, among those that are `known` already. */
export function inFile(file: string, more: Diagnostic[], known: FileDiagnostic[] = []): FileDiagnostic[] {
  const located = more.map(({ span, severity, code, message }) => {
    return { file, line: span.line + 1, column: span.start + 1, severity, code, message };
  });
  return [...known, ...located].sort((a, b) => a.line - b.line || a.column - b.column);
}
