/** Brings the files that a request names to the analysis of measurements. */
import { sketchOf } from '../formats/sketch';
import type { ReadError, SweepFile } from '../formats/sweep';
import { compareLot } from '../measurement/lots/compareLot';
import { checkDriveLevel, type LevelSweep } from '../measurement/lots/driveLevel';
import type { DriveLevelReport, LotReport } from '../measurement/lots/lotReport';
import { measureLotFile } from '../measurement/lots/measureLotFile';
import { measure, type MeasureOptions } from '../measurement/measure';
import type { MeasurementReport } from '../measurement/report';
import { findSweep, isComplexImpedance } from '../measurement/sweeps/chooseSweep';
import type {
  CompareParams,
  DriveLevelParams,
  MeasureChoices,
  MeasureParams,
  SweepList,
  SweepSource,
} from '../protocol';
import { UNWATCHED, type Progress } from '../simulation/progress';
import type { Files } from './files';
import { checksumsOf, fileNameOf, loadSweeps } from './loadSweeps';

/** More curves than these cannot be told apart, and a large lot should keep only its results in memory. */
const MOST_OVERLAYS = 100;

type Opened = { file: SweepFile; options: MeasureOptions } | ReadError;

export async function listSweeps(source: SweepSource, files: Files): Promise<SweepList> {
  const file = await loadSweeps(source, files);
  if ('error' in file) return file;
  const sweep = source.columns === undefined ? undefined : findSweep(file, undefined, 'The file', false);
  return { sweeps: impedanceNames(file), ...(sweep && !('error' in sweep) && { sketch: sketchOf(sweep) }) };
}

/** A netlist's `.measured` asks for the same result twice at every keystroke. */
let latest: { inputs: unknown[]; choices: string; result: MeasurementReport | ReadError } | undefined;

export async function measureFile(
  params: MeasureParams,
  files: Files,
): Promise<MeasurementReport | ReadError> {
  const opened = await opener(params, files)(params);
  if ('error' in opened) return opened;
  const { file, options } = opened;

  const { sweep, band, reference, connection, cable, knownReader } = options;
  const choices = JSON.stringify([sweep, band, reference?.sweep, connection, cable, knownReader]);
  const inputs = [file, reference?.file];
  if (latest?.choices !== choices || latest.inputs.some((known, at) => known !== inputs[at])) {
    const named = async (role: string, read: SweepFile): Promise<NonNullable<MeasurementReport['sources']>> =>
      (await checksumsOf(read)).map((each) => ({ role, ...each }));
    const sources = [
      ...(await named('File', file)),
      ...(reference && reference.file !== file ? await named('Reference', reference.file) : []),
    ];
    const result = measure(file, options);
    latest = { inputs, choices, result: 'error' in result ? result : { ...result, sources } };
  }
  return latest.result;
}

export async function compareFiles(
  params: CompareParams,
  files: Files,
  progress = UNWATCHED,
): Promise<LotReport> {
  const measured = await inTurn(params, files, progress, (source, opened, index) => {
    if ('error' in opened) return measureLotFile(nameOf(source), opened);
    return measureLotFile(nameOf(source), opened.file, { ...opened.options, overlay: index < MOST_OVERLAYS });
  });
  return compareLot(measured, params);
}

export async function checkLevels(
  params: DriveLevelParams,
  files: Files,
  progress = UNWATCHED,
): Promise<DriveLevelReport> {
  const sources = await withEachSweep(params, files);
  const sweeps = await inTurn({ ...params, sources }, files, progress, (source, opened): LevelSweep => {
    const named = { name: nameOf(source), sweep: source.sweep, levelDbm: source.levelDbm };
    return 'error' in opened
      ? { ...named, file: opened }
      : { ...named, file: opened.file, ...opened.options };
  });
  if (params.reference?.uri === undefined) return checkDriveLevel(sweeps);
  // A named file gives all levels the same sweep, also where it is one of them and so stands for its memory.
  const reference = sweeps.find((sweep) => sweep.reference)?.reference;
  return checkDriveLevel(sweeps.map((sweep) => ({ ...sweep, reference })));
}

/** Reads the reference once, for any number of files. */
export function opener(
  { reference, band, connection, cable, knownReader }: MeasureChoices,
  files: Files,
): (source: SweepSource) => Promise<Opened> {
  const shared = reference?.uri === undefined ? null : { ...reference, uri: reference.uri };
  const loading = shared && loadSweeps(shared, files);
  return async (source) => {
    const sharedFile = await loading;
    const file = await loadSweeps(source, files);
    if ('error' in file) return file;
    if (shared && sharedFile && 'error' in sharedFile) {
      return { error: `The reference ${nameOf(shared)} cannot be read. ${sharedFile.error}` };
    }
    const choices = { sweep: source.sweep, band, connection, cable, knownReader };
    if (!reference) return { file, options: choices };
    if (shared && sharedFile && !('error' in sharedFile) && !files.isSame(shared.uri, source.uri)) {
      return { file, options: { ...choices, reference: { file: sharedFile, sweep: reference.sweep } } };
    }
    const names = impedanceNames(file);
    const others = names.filter((name) => name.toLowerCase() !== (source.sweep ?? names[0]).toLowerCase());
    if (reference.sweep === undefined && others.length > 1) {
      const listed = others.map((name) => `"${name}"`).join(', ');
      return { error: `The file holds several sweeps that could be the reference: name one of ${listed}.` };
    }
    return { file, options: { ...choices, reference: { file, sweep: reference.sweep ?? others.at(0) } } };
  };
}

/** The levels of one card are often the memories of one file. */
async function withEachSweep(
  { sources, reference }: DriveLevelParams,
  files: Files,
): Promise<DriveLevelParams['sources']> {
  const [only] = sources;
  const list = sources.length === 1 && only.sweep === undefined ? await listSweeps(only, files) : null;
  if (!list || 'error' in list || list.sweeps.length < 2) return sources;
  const ownReference = files.isSame(reference?.uri ?? only.uri, only.uri)
    ? reference?.sweep?.toLowerCase()
    : undefined;
  return list.sweeps
    .filter((sweep) => sweep.toLowerCase() !== ownReference)
    .map((sweep) => ({ ...only, sweep, name: sweep }));
}

/** One at a time, so that a lot never has all its files in memory. */
async function inTurn<Result>(
  params: DriveLevelParams,
  files: Files,
  progress: Progress,
  work: (source: DriveLevelParams['sources'][number], opened: Opened, index: number) => Result,
): Promise<Result[]> {
  const open = opener(params, files);
  const results: Result[] = [];
  for (const [index, source] of params.sources.entries()) {
    progress(index / params.sources.length);
    results.push(work(source, await open(source), index));
  }
  return results;
}

function impedanceNames({ sweeps }: SweepFile): string[] {
  return sweeps.filter(isComplexImpedance).map(({ name }) => name);
}

function nameOf({ uri, name }: SweepSource): string {
  return name ?? fileNameOf(uri);
}
