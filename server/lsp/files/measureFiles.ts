/** Brings the files that a request names to the analysis of measurements. The command line comes here too. */
import { findSweep, isComplexImpedance } from '../../measurement/sweeps/chooseSweep';
import { compareLot } from '../../measurement/lots/compareLot';
import { checkDriveLevel, type LevelSweep } from '../../measurement/lots/driveLevel';
import type { DriveLevelReport, LotReport } from '../../measurement/lots/lotReport';
import { measure, type MeasureOptions } from '../../measurement/measure';
import { measureLotFile } from '../../measurement/lots/measureLotFile';
import type { MeasurementReport } from '../../measurement/report';
import type { Progress } from '../../simulation/progress';
import { sketchOf } from '../../formats/sketch';
import type { ReadError, SweepFile } from '../../formats/sweep';
import type {
  CompareParams,
  DriveLevelParams,
  MeasureChoices,
  MeasureParams,
  SweepList,
  SweepSource,
} from '../../protocol';
import { isSameUri } from './filePaths';
import { fileNameOf, loadSweeps } from './loadSweeps';

/** More curves than these cannot be told apart, and a large lot should keep only its results in memory. */
const MOST_OVERLAYS = 100;

type Opened = { file: SweepFile; options: MeasureOptions } | ReadError;

export function listSweeps(source: SweepSource): SweepList {
  const file = loadSweeps(source);
  if ('error' in file) return file;
  const sweep = source.columns === undefined ? undefined : findSweep(file, undefined, 'The file', false);
  return { sweeps: impedanceNames(file), ...(sweep && !('error' in sweep) && { sketch: sketchOf(sweep) }) };
}

/** A netlist's `.measured` asks for the same result twice at every keystroke. */
let latest: { files: unknown[]; choices: string; result: MeasurementReport | ReadError } | undefined;

export function measureFile(params: MeasureParams): MeasurementReport | ReadError {
  const opened = opener(params)(params);
  if ('error' in opened) return opened;
  const { file, options } = opened;
  const files = [file, options.reference?.file];
  const choices = JSON.stringify([
    options.sweep,
    options.band,
    options.reference?.sweep,
    options.connection,
    options.cable,
  ]);
  if (latest?.choices !== choices || latest.files.some((known, at) => known !== files[at])) {
    latest = { files, choices, result: measure(file, options) };
  }
  return latest.result;
}

export function compareFiles(params: CompareParams, progress: Progress): LotReport {
  const { sources } = params;
  const open = opener(params);
  const measured = sources.map((source, index) => {
    progress(index / sources.length);
    const opened = open(source);
    if ('error' in opened) return measureLotFile(nameOf(source), opened);
    return measureLotFile(nameOf(source), opened.file, { ...opened.options, overlay: index < MOST_OVERLAYS });
  });
  return compareLot(measured, params);
}

export function checkLevels(params: DriveLevelParams, progress: Progress): DriveLevelReport {
  const open = opener(params);
  const sources = withEachSweep(params);
  const sweeps = sources.map((source, index): LevelSweep => {
    progress(index / sources.length);
    const opened = open(source);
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
export function opener({
  reference,
  band,
  connection,
  cable,
}: MeasureChoices): (source: SweepSource) => Opened {
  const shared = reference?.uri === undefined ? null : { ...reference, uri: reference.uri };
  const sharedFile = shared && loadSweeps(shared);
  return (source) => {
    const file = loadSweeps(source);
    if ('error' in file) return file;
    if (shared && sharedFile && 'error' in sharedFile) {
      return { error: `The reference ${nameOf(shared)} cannot be read. ${sharedFile.error}` };
    }
    const choices = { sweep: source.sweep, band, connection, cable };
    if (!reference) return { file, options: choices };
    if (sharedFile && !('error' in sharedFile) && !isSameUri(shared.uri, source.uri)) {
      return {
        file,
        options: { ...choices, reference: { file: sharedFile, sweep: reference.sweep } },
      };
    }
    const names = impedanceNames(file);
    const others = names.filter((name) => name.toLowerCase() !== (source.sweep ?? names[0]).toLowerCase());
    if (reference.sweep === undefined && others.length > 1) {
      const listed = others.map((name) => `"${name}"`).join(', ');
      return { error: `The file holds several sweeps that could be the reference: name one of ${listed}.` };
    }
    return {
      file,
      options: { ...choices, reference: { file, sweep: reference.sweep ?? others.at(0) } },
    };
  };
}

/** The levels of one card are often the memories of one file. */
function withEachSweep({ sources, reference }: DriveLevelParams): DriveLevelParams['sources'] {
  const [only] = sources;
  const list = sources.length === 1 && only.sweep === undefined ? listSweeps(only) : null;
  if (!list || 'error' in list || list.sweeps.length < 2) return sources;
  const ownReference = isSameUri(reference?.uri ?? only.uri, only.uri)
    ? reference?.sweep?.toLowerCase()
    : undefined;
  return list.sweeps
    .filter((sweep) => sweep.toLowerCase() !== ownReference)
    .map((sweep) => ({ ...only, sweep, name: sweep }));
}

function impedanceNames({ sweeps }: SweepFile): string[] {
  return sweeps.filter(isComplexImpedance).map(({ name }) => name);
}

function nameOf({ uri, name }: SweepSource): string {
  return name ?? fileNameOf(uri);
}
