/** The jobs that the language server gives its threads. Inputs and outputs are plain data. */
import { codeLensesOf } from '../language/codeLenses';
import { hoverAt } from '../language/hover';
import type { Lines, Position } from '../language/lines';
import { simulatedFixes } from '../language/quickFixes';
import { tuningAt, type TuningRequest } from '../language/tuning';
import { compareLot } from '../measurement/lots/compareLot';
import type { Diagnostic } from '../netlist/diagnostic';
import { packReport } from '../packedReport';
import type { JudgeLotParams, NetlistParams, Requests, SimulateParams, SimulationReport } from '../protocol';
import { compileNetlist, modelAt, type Model } from '../simulation/model';
import type { Progress } from '../simulation/progress';
import { exportDeck, simulate } from '../simulation/simulate';
import { slide, type Slide } from '../simulation/slide';
import { checkPhysics } from '../simulation/study/checkPhysics';
import { runStudy } from '../simulation/study/runStudy';
import { standardStudies, withStandardStudy } from '../simulation/study/standardStudies';
import { comparePlacements, sweepFamily } from '../simulation/study/variants';
import type { Files } from './files';
import { createNetlistFor, fitNetlist } from './fitFiles';
import { importDeck } from './importDeck';
import { readLot, writeLot } from './lotFile';
import { checkMeasured, readMeasured } from './measuredLine';
import { checkLevels, compareFiles, listSweeps, measureFile } from './measureFiles';
import { suggestReference } from './suggestReference';

type WithText<Params> = Params & { text: string };
type Netlist = WithText<NetlistParams>;
type Answer<Report> = { report: Report } | { errors: Diagnostic[] };
export type Job<Input, Output> = (input: Input, files: Files, progress: Progress) => Output | Promise<Output>;
/** Each request has a job that gives its result. The version of a netlist is added outside. */
type RequestJobs = {
  [Name in keyof Requests]: Job<WithText<Requests[Name]['params']>, Unversioned<Requests[Name]['result']>>;
};
type Unversioned<Result> = Result extends { version: number } ? Omit<Result, 'version'> : Result;

export const JOBS = {
  checkPhysics: async ({ text, uri }: Netlist, files: Files, progress: Progress) => {
    const { model } = compileNetlist(text);
    return model ? [...checkPhysics(model, progress), ...(await checkMeasured(model, uri, files))] : [];
  },
  'ecd/simulate': simulateJob,
  'ecd/preview': async (input: Netlist, files: Files) => {
    const simulated = await simulateJob(input, files);
    if ('errors' in simulated) return simulated;
    const { report } = simulated;
    return { report: { packed: packReport(report), measured: report.measured?.source ?? null } };
  },
  'ecd/slide': (input: Netlist & Slide) => {
    const model = compile(input);
    return 'errors' in model ? model : slide(model, input);
  },
  'ecd/study': onModel(({ design }, progress, { text }) => ({
    ...runStudy(design, progress),
    standard: standardStudies(text),
  })),
  'ecd/family': onModel(sweepFamily),
  'ecd/placements': onModel(comparePlacements),
  'ecd/fit': async ({ text, uri }: Netlist, files: Files, progress: Progress) => {
    const model = compile({ text, uri });
    return 'errors' in model ? model : { report: await fitNetlist({ model, uri }, files, progress) };
  },
  'ecd/spice': onModel(exportDeck),
  'ecd/tune': (input: Netlist & TuningRequest, _: Files, progress: Progress) =>
    tuningAt(compileNetlist(input.text), input, progress),
  hover: ({ text, position }: WithText<{ position: Position }>) => hoverAt(compileNetlist(text), position),
  codeLenses: ({ text }: { text: string }, _: Files, progress: Progress) =>
    codeLensesOf(compileNetlist(text), progress),
  simulatedFixes: ({ text, lines }: WithText<{ lines: Lines }>, _: Files, progress: Progress) =>
    simulatedFixes(compileNetlist(text), lines, progress),
  'ecd/createNetlist': createNetlistFor,
  'ecd/importSpice': importDeck,
  'ecd/sweeps': listSweeps,
  'ecd/suggestReference': suggestReference,
  'ecd/readLot': readLot,
  'ecd/writeLot': writeLot,
  'ecd/measure': measureFile,
  'ecd/compare': compareFiles,
  'ecd/judgeLot': ({ files, ...options }: JudgeLotParams) => compareLot(files, options),
  'ecd/driveLevel': checkLevels,
} satisfies RequestJobs & Record<string, unknown>;

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

async function simulateJob(input: WithText<SimulateParams>, files: Files): Promise<Answer<SimulationReport>> {
  const written = compile(input);
  if ('errors' in written) return written;
  const { design } = written;
  const step = Object.entries(input.step ?? {}).filter(([key]) =>
    design.steps.some(({ name }) => name === key),
  );
  const model = step.length > 0 ? modelAt(design, Object.fromEntries(step)) : written;
  if ('errors' in model) return model;
  return { report: { ...simulate(model), measured: await readMeasured(design, input.uri, files) } };
}

/** A job that needs only a netlist with no errors. */
function onModel<Report>(
  report: (model: Model, progress: Progress, input: Netlist) => Report,
): Job<Netlist, Answer<Report>> {
  return (input, _, progress) => {
    const model = compile(input);
    return 'errors' in model ? model : { report: report(model, progress, input) };
  };
}

function compile({ text, standardStudy }: Netlist): Model | { errors: Diagnostic[] } {
  const { model, diagnostics } = compileNetlist(
    standardStudy ? withStandardStudy(text, standardStudy) : text,
  );
  return model ?? { errors: diagnostics.filter(({ severity }) => severity === 'error') };
}
