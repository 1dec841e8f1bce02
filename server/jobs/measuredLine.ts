/** The files of a netlist's `.measured` line: where they are, what they hold, and what is wrong with them. */
import { COLUMNS_ADVICE } from '../formats/columnRoles';
import { violationOf } from '../measurement/limits';
import { RECOMMENDED_METHOD } from '../methods/all';
import type { Design, Measured, Text } from '../netlist/design';
import { error, warning, type Diagnostic } from '../netlist/diagnostic';
import type { Model } from '../simulation/model';
import type { MeasuredOverlay } from '../simulation/simulate';
import type { Files } from './files';
import { loadSweeps } from './loadSweeps';
import { measureFile } from './measureFiles';

export type NamedFile = Text & ({ uri: string } | { error: string });

/** The measured file, then the reference if it is one. */
export function namedFiles(measured: Measured | null, netlistUri: string, files: Files): NamedFile[] {
  const paths = [measured?.file, measured?.reference].flatMap((path) => path ?? []);
  return paths.map((path) => ({ ...path, ...files.locate(path.text, netlistUri) }));
}

export async function readMeasured(
  { measured }: Design,
  netlistUri: string,
  files: Files,
): Promise<MeasuredOverlay | undefined> {
  if (!measured) return undefined;
  const file = measured.file.text;
  const source = measuredSource(measured, netlistUri, files);
  if ('error' in source) return { file, source: null, result: source };
  const result = await measureFile(source, files);
  return { file, source, result: 'error' in result ? { error: forNetlist(result.error) } : result };
}

/** A netlist has no `--columns`, so its advice is to mend the file. */
function forNetlist(message: string): string {
  return message.replace(
    COLUMNS_ADVICE,
    'give the file a header such as "Frequency (Hz),Real (Ω),Imaginary (Ω)"',
  );
}

export function measuredSource(
  measured: Measured,
  netlistUri: string,
  files: Files,
): NonNullable<MeasuredOverlay['source']> | { error: string } {
  const uris: string[] = [];
  for (const named of namedFiles(measured, netlistUri, files)) {
    if ('error' in named) return { error: named.error };
    uris.push(named.uri);
  }
  const { connection, cable } = measured;
  const hasReference = measured.reference ?? measured.referenceSweep;
  const reference = hasReference ? { uri: uris.at(1), sweep: measured.referenceSweep?.text } : undefined;
  return { uri: uris[0], sweep: measured.sweep?.text, reference, connection, cable };
}

export async function checkMeasured(
  { design, values }: Model,
  netlistUri: string,
  files: Files,
): Promise<Diagnostic[]> {
  const { measured } = design;
  if (!measured) return [];
  const unreadable: Diagnostic[] = [];
  for (const named of namedFiles(measured, netlistUri, files)) {
    const content = 'error' in named ? named : await loadSweeps({ uri: named.uri }, files);
    if ('error' in content)
      unreadable.push(error('unreadable-file', named.span, `${named.text}: ${forNetlist(content.error)}`));
  }
  const result = unreadable.length === 0 && (await readMeasured(design, netlistUri, files))?.result;
  if (!result) return unreadable;
  if ('error' in result) return [error('unreadable-file', measured.span, result.error)];
  return [
    ...result.doubts.map((message) => warning('doubtful-measurement', measured.file.span, message)),
    ...values.limits.flatMap((limit) => {
      const violation = violationOf(result.results[RECOMMENDED_METHOD], limit);
      return violation ? warning('limit-missed', limit.span, `In ${measured.file.text}: ${violation}.`) : [];
    }),
  ];
}
