import type { Model } from '../../server/analysis/model';
import { readCircuit } from '../../server/analysis/simulation/readCircuit';
import { carrierOf } from '../../server/analysis/simulation/simulate';
import type { MeasuredOverlay, StudyReport } from '../../server/protocol';
import { formatF0, formatQ, formatQuantity } from '../../server/units/format';
import { formatStep, formatStepValue } from '../../server/units/formatStep';
import { resultsTable } from '../figures/tables/resultsTable';
import { explainTrials, noiseBlock } from '../figures/simulation/noiseTable';
import { measuredBlock, placementsBlock } from '../figures/simulation/tables';
import { describeThresholds } from '../figures/simulation/thresholdWords';
import type { Outcome } from './netlistFile';
import { fixtureLines, orMissing, resultsLines, sigmaNote, tableLines } from './results';
import { alignColumns } from './terminal';

/** What `ecd simulate` prints for people. */
export function outcomeLines({ model, study, measured, placements }: Outcome): string[] {
  const sections = [
    model.design.title ? [model.design.title] : [],
    study.axes.length > 0 ? studyLines(study) : circuitLines(model),
    noiseLines(study),
    measured ? measuredLines(model, measured) : [],
    placements?.variants.length ? tableLines(placementsBlock(placements)) : [],
  ];
  return sections.flatMap((lines) => (lines.length > 0 ? ['', ...lines] : [])).slice(1);
}

function noiseLines({ axes, runs }: StudyReport): string[] {
  const tables = runs.flatMap(({ step, noise }) =>
    noise ? [...tableLines(noiseBlock(noise, formatStep(step, axes))), ''] : [],
  );
  const first = runs.find(({ noise }) => noise)?.noise;
  return first ? [...tables, explainTrials(first)] : [];
}

function measuredLines(model: Model, { file, result }: MeasuredOverlay): string[] {
  if ('error' in result) return [];
  const table = measuredBlock(readCircuit(model), result.results);
  return [
    ...tableLines({ ...table, title: `${file} against the circuit as written` }),
    '',
    ...fixtureLines(result),
    ...sigmaNote([result]),
    ...result.notices,
  ];
}

function circuitLines(model: Model): string[] {
  const results = readCircuit(model);
  const carrier = carrierOf(model, results)?.carrier;
  if (!carrier) return resultsLines(results);
  const u2 = orMissing(carrier.u2, (volts) => formatQuantity(volts, 'V'));
  return [...resultsLines(results), `U2 at the ${formatQuantity(carrier.f, 'Hz')} carrier: ${u2}`];
}

function studyLines({ axes, runs, thresholds, loadingThresholds }: StudyReport): string[] {
  const methods = [
    ...new Set(runs.flatMap(({ results }) => resultsTable(results).rows.map(({ method }) => method))),
  ];
  const header = [...axes.map(({ name }) => name), ...methods.flatMap((method) => [`${method} f0`, 'Q'])];
  const rows = runs.map(({ step, results }) => [
    ...axes.map((axis) => formatStepValue(step[axis.name], axis.kind === 'value' ? axis.unit : '')),
    ...methods.flatMap((method) => [
      orMissing(results[method]?.f0, formatF0),
      orMissing(results[method]?.q, formatQ),
    ]),
  ]);
  const reasons = new Set(
    runs.flatMap(({ results }) =>
      methods.flatMap((method) => (results[method]?.reason ? `${method}: ${results[method].reason}` : [])),
    ),
  );
  const findings = describeThresholds([...thresholds, ...loadingThresholds], axes);
  return [
    ...alignColumns([header, ...rows], 'r'.repeat(header.length)),
    ...(reasons.size > 0
      ? ['', 'Where a number is missing:', ...[...reasons].map((reason) => `  ${reason}`)]
      : []),
    ...(findings.length > 0 ? ['', ...findings] : []),
  ];
}
