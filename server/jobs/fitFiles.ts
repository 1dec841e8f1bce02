/** Brings measurement files to the circuit fit. */
import { createNetlist } from '../fitting/createNetlist';
import { fitCircuit, NOTHING_TO_FIT } from '../fitting/fitCircuit';
import type { MeasuredNames } from '../fitting/netlistText';
import type { CircuitFitResult, CreatedNetlist } from '../fitting/report';
import { analyseMeasurement, type Measurement } from '../measurement/measure';
import type { CreateNetlistParams, MeasureParams } from '../protocol';
import type { Model } from '../simulation/model';
import type { Progress } from '../simulation/progress';
import { NOT_SAVED, type Files } from './files';
import { measuredSource } from './measuredLine';
import { opener } from './measureFiles';

/** A netlist has no escapes, and reads a backslash in a path as a separator. */
const UNQUOTABLE = /["\p{Cc}\u2028\u2029]/u;

export async function fitNetlist(
  { model, uri }: { model: Model; uri: string },
  files: Files,
  progress: Progress,
): Promise<CircuitFitResult> {
  const { measured, fit, tree } = model.design;
  if (!measured || !fit) return { error: NOTHING_TO_FIT };
  const source = measuredSource(measured, uri, files);
  const measurement = 'error' in source ? source : await analyse(source, files);
  if ('error' in measurement) return { error: `${measured.file.text}: ${measurement.error}` };
  return fitCircuit({ model, tree }, measurement, progress);
}

export async function createNetlistFor(
  params: CreateNetlistParams,
  files: Files,
  progress: Progress,
): Promise<CreatedNetlist | { error: string }> {
  const names = measuredNames(params, files);
  if ('error' in names) return names;
  const measurement = await analyse(params, files);
  if ('error' in measurement) return { error: measurement.error };
  return createNetlist(measurement, params.known, withReferenceSweep(names, params, measurement), progress);
}

async function analyse(params: MeasureParams, files: Files): Promise<Measurement | { error: string }> {
  const opened = await opener(params, files)(params);
  return 'error' in opened ? opened : analyseMeasurement(opened.file, opened.options);
}

function measuredNames(params: CreateNetlistParams, files: Files): MeasuredNames | { error: string } {
  const { uri, sweep, reference, connection, cable, netlistUri } = params;
  const sources = [params, { ...reference, uri: reference?.uri ?? uri }];
  if (sources.some(({ text }) => text !== undefined)) return { error: NOT_SAVED };
  if (sources.some(({ columns }) => columns !== undefined)) {
    return {
      error: 'A netlist cannot say what the columns of a table hold. Give the file a header that names them.',
    };
  }
  if (sources.some(({ partnerUri }) => partnerUri !== undefined))
    return { error: 'A netlist names one file for a sweep. Export this one as Touchstone, and open that.' };
  const [file, referenceFile] = sources.map((source) => files.pathTo(source.uri, netlistUri));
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
  const delay = typeof cable === 'number' ? `${Number((cable * 1e9).toPrecision(9))}ns` : cable;
  return {
    file,
    sweep,
    reference: files.isSame(sources[1].uri, uri) ? undefined : referenceFile,
    reference_sweep: reference?.sweep,
    connection: connection === 'auto' ? undefined : connection,
    cable: cable === 'auto' ? undefined : delay,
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
