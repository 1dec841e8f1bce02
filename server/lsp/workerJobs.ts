/** The work that runs in a worker thread. Inputs and outputs are plain data. */
import { compareLot } from '../measurement/lots/compareLot';
import type { Progress } from '../simulation/progress';
import { exportDeck } from '../simulation/exportDeck';
import { compileNetlist, modelAt, type Model } from '../simulation/model';
import { simulate } from '../simulation/simulate';
import { slide, type Slide } from '../simulation/slide';
import { checkPhysics } from '../simulation/study/checkPhysics';
import { runStudy } from '../simulation/study/runStudy';
import { standardStudies, withStandardStudy } from '../simulation/study/standardStudies';
import { comparePlacements, sweepFamily } from '../simulation/study/variants';
import { codeLensesOf } from '../language/codeLenses';
import { hoverAt } from '../language/hover';
import type { Position } from '../language/position';
import { simulatedFixes, type Lines } from '../language/quickFixes';
import { tuningAt, type TuningRequest } from '../language/tuning';
import type { Diagnostic } from '../netlist/diagnostic';
import { packReport } from '../packedReport';
import type { JudgeLotParams, NetlistParams, Requests, SimulateParams, SimulationReport } from '../protocol';
import { createNetlistFor, fitNetlist } from './files/fitFiles';
import { importDeckAt } from './files/importDeck';
import { checkMeasured, readMeasured } from './files/measuredLine';
import { checkLevels, compareFiles, listSweeps, measureFile } from './files/measureFiles';

type WithText<Params> = Params & { text: string };
type Answer<Report> = { report: Report } | { errors: Diagnostic[] };
/** Each request has a job that gives its result. The version of a netlist is added outside. */
type RequestJobs = {
  [Name in keyof Requests]: (
    input: WithText<Requests[Name]['params']>,
    progress: Progress,
  ) => Unversioned<Requests[Name]['result']>;
};
type Unversioned<Result> = Result extends { version: number } ? Omit<Result, 'version'> : Result;

export const JOBS = {
  checkPhysics: ({ text, uri }: WithText<NetlistParams>, progress: Progress) => {
    const { model } = compileNetlist(text);
    return model ? [...checkPhysics(model, progress), ...checkMeasured(model, uri)] : [];
  },
  'ecd/simulate': simulateJob,
  'ecd/preview': (input: WithText<NetlistParams>) => {
    const simulated = simulateJob(input);
    if ('errors' in simulated) return simulated;
    const { report } = simulated;
    return { report: { packed: packReport(report), measured: report.measured?.source ?? null } };
  },
  'ecd/slide': (input: WithText<NetlistParams & Slide>) => {
    const model = compile(input);
    return 'errors' in model ? model : slide(model, input);
  },
  'ecd/study': (input: WithText<NetlistParams>, progress: Progress) =>
    answer(compile(input), ({ design }) => ({
      ...runStudy(design, progress),
      standard: standardStudies(input.text),
    })),
  'ecd/family': (input: WithText<NetlistParams>, progress: Progress) =>
    answer(compile(input), (model) => sweepFamily(model, progress)),
  'ecd/placements': (input: WithText<NetlistParams>, progress: Progress) =>
    answer(compile(input), (model) => comparePlacements(model, progress)),
  'ecd/fit': ({ text, uri }: WithText<NetlistParams>, progress: Progress) =>
    answer(compile({ text, uri }), (model) => fitNetlist(model, text, uri, progress)),
  'ecd/spice': (input: WithText<NetlistParams>) => answer(compile(input), exportDeck),
  'ecd/tune': (input: WithText<NetlistParams & TuningRequest>, progress: Progress) =>
    tuningAt(compileNetlist(input.text), input, progress),
  hover: ({ text, position }: WithText<{ position: Position }>) => hoverAt(compileNetlist(text), position),
  codeLenses: ({ text }: { text: string }, progress: Progress) =>
    codeLensesOf(compileNetlist(text), progress),
  simulatedFixes: ({ text, lines }: WithText<{ lines: Lines }>, progress: Progress) =>
    simulatedFixes(compileNetlist(text), lines, progress),
  'ecd/createNetlist': createNetlistFor,
  'ecd/importSpice': importDeckAt,
  'ecd/sweeps': listSweeps,
  'ecd/measure': measureFile,
  'ecd/compare': compareFiles,
  'ecd/judgeLot': ({ files, ...options }: JudgeLotParams) => compareLot(files, options),
  'ecd/driveLevel': checkLevels,
} satisfies RequestJobs & Record<string, unknown>;

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobOutput<Name extends JobName> = ReturnType<(typeof JOBS)[Name]>;

function simulateJob(input: WithText<SimulateParams>): Answer<SimulationReport> {
  const model = compile(input);
  if ('errors' in model) return model;
  const stepped = new Set(model.design.steps.map(({ name }) => name));
  const step = Object.entries(input.step ?? {}).filter(([name]) => stepped.has(name));
  return answer(step.length > 0 ? modelAt(model.design, Object.fromEntries(step)) : model, (picked) => ({
    ...simulate(picked),
    measured: readMeasured(model.design, input.uri),
  }));
}

function compile({ text, standardStudy }: WithText<NetlistParams>): Model | { errors: Diagnostic[] } {
  const { model, diagnostics } = compileNetlist(
    standardStudy ? withStandardStudy(text, standardStudy) : text,
  );
  return model ?? { errors: diagnostics.filter(({ severity }) => severity === 'error') };
}

function answer<Report>(
  model: Model | { errors: Diagnostic[] },
  report: (model: Model) => Report,
): Answer<Report> {
  return 'errors' in model ? model : { report: report(model) };
}
