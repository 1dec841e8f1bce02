/** Brings measurement files to the circuit fit. The command line comes here too. */
import { createNetlist } from '../../fitting/createNetlist';
import { fitCircuit, NOTHING_TO_FIT } from '../../fitting/fitCircuit';
import type { MeasuredNames } from '../../fitting/netlistText';
import type { CircuitFitResult, CreatedNetlist } from '../../fitting/report';
import { analyseMeasurement, type Measurement } from '../../measurement/measure';
import type { Progress } from '../../simulation/progress';
import type { Model } from '../../simulation/model';
import { parseNetlist } from '../../netlist/syntax/parseNetlist';
import type { CreateNetlistParams, MeasureParams } from '../../protocol';
import { isSameUri, pathOf } from './filePaths';
import { measuredSource } from './measuredLine';
import { opener } from './measureFiles';
import { pathToWrite } from './netlistPaths';

/** A netlist has no escapes, and reads a backslash in a path as a separator. */
const UNQUOTABLE = /["\p{Cc}\u2028\u2029]/u;

export function fitNetlist(model: Model, text: string, uri: string, progress: Progress): CircuitFitResult {
  const { measured, fit } = model.design;
  if (!measured || !fit) return { error: NOTHING_TO_FIT };
  const source = measuredSource(measured, uri);
  const measurement = 'error' in source ? source : analyse(source);
  if ('error' in measurement) return { error: `${measured.file.text}: ${measurement.error}` };
  return fitCircuit({ model, tree: parseNetlist(text) }, measurement, progress);
}

export function createNetlistFor(
  params: CreateNetlistParams,
  progress: Progress,
): CreatedNetlist | { error: string } {
  const names = measuredNames(params);
  if ('error' in names) return names;
  const measurement = analyse(params);
  if ('error' in measurement) return { error: measurement.error };
  return createNetlist(measurement, params.known, withReferenceSweep(names, params, measurement), progress);
}

function analyse(params: MeasureParams): Measurement | { error: string } {
  const opened = opener(params)(params);
  return 'error' in opened ? opened : analyseMeasurement(opened.file, opened.options);
}

function measuredNames(params: CreateNetlistParams): MeasuredNames | { error: string } {
  const { uri, sweep, reference, connection, cable, netlistUri } = params;
  const sources = [params, { ...reference, uri: reference?.uri ?? uri }];
  const paths = sources.flatMap((source) => (source.text === undefined ? (pathOf(source.uri) ?? []) : []));
  if (paths.length < sources.length) {
    return { error: 'A netlist can name only a file on disk. Save the measurement first.' };
  }
  if (sources.some(({ columns }) => columns !== undefined)) {
    return {
      error: 'A netlist cannot say what the columns of a table hold. Give the file a header that names them.',
    };
  }
  if (sources.some(({ partnerUri }) => partnerUri !== undefined))
    return { error: 'A netlist names one file for a sweep. Export this one as Touchstone, and open that.' };
  const [file, referenceFile] = paths.map((path) => pathToWrite(path, netlistUri));
  if (typeof file !== 'string') return file;
  if (typeof referenceFile !== 'string') return referenceFile;
  const unusable =
    [file, referenceFile].find((path) => UNQUOTABLE.test(path) || path.includes('\\')) ??
    [sweep, reference?.sweep].find((name) => name !== undefined && UNQUOTABLE.test(name));
  if (unusable !== undefined) {
    return {
      error: `A netlist cannot name ${JSON.stringify(unusable)}, which has a quote, a backslash or a control character in it. Rename it.`,
    };
  }
  return {
    file,
    sweep,
    reference: isSameUri(sources[1].uri, uri) ? undefined : referenceFile,
    reference_sweep: reference?.sweep,
    connection: connection === 'auto' ? undefined : connection,
    cable:
      typeof cable === 'number'
        ? `${Number((cable * 1e9).toPrecision(9))}ns`
        : cable === 'none'
          ? cable
          : undefined,
  };
}

/** A reference that is the file's only other sweep needs no name in a request, but does in a netlist. */
function withReferenceSweep(
  names: MeasuredNames,
  { reference }: MeasureParams,
  { summary }: Measurement,
): MeasuredNames {
  if (!reference || (names.reference ?? names.reference_sweep) !== undefined) return names;
  const name = summary.referenceSweep ?? '';
  return name === '' || UNQUOTABLE.test(name)
    ? { ...names, reference: names.file }
    : { ...names, reference_sweep: name };
}
