import type { Model } from '../../server/simulation/model';
import { readCircuit } from '../../server/simulation/readCircuit';
import { carrierOf } from '../../server/simulation/simulate';
import { METHODS, type MeasuredOverlay, type StudyReport } from '../../server/protocol';
import { formatF0, formatQ, formatQuantity } from '../../server/units/format';
import { formatStep, formatStepValue } from '../../server/units/formatStep';
import { resultsTable } from '../figures/tables/resultsTable';
import { describeFinding, studyFindings, type StudyFinding } from '../figures/simulation/findings';
import { explainTrials, noiseBlock } from '../figures/simulation/noiseTable';
import { measuredBlock, placementsBlock } from '../figures/simulation/tables';
import type { Outcome } from '../../server/jobs/simulateNetlist';
import { sigmaNotes } from '../figures/tables/cells';
import { fixtureLines, orMissing, resultsLines, tableLines } from './results';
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
  return asParagraphs(sections);
}

function noiseLines({ axes, runs }: StudyReport): string[] {
  const tables = runs.flatMap(({ step, noise }) => {
    if (!noise) return [];
    const table = noiseBlock(noise, formatStep(step, axes));
    return [...(noise.count > 0 ? tableLines(table) : [table.title]), ''];
  });
  const tried = runs.find(({ noise }) => noise?.count)?.noise;
  return tried ? [...tables, explainTrials(tried)] : tables.slice(0, -1);
}

function measuredLines(model: Model, { file, result }: MeasuredOverlay): string[] {
  if ('error' in result) return [];
  const table = measuredBlock(readCircuit(model), result.results);
  return [
    ...tableLines({ ...table, title: `${file} against the circuit as written` }),
    '',
    ...fixtureLines(result),
    ...sigmaNotes([result]),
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

function studyLines(study: StudyReport): string[] {
  const { axes, runs } = study;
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
  const { errors, loading, gaps } = studyFindings(study);
  // The findings judge the methods, and the card alone is none.
  const reasons = new Set(runs.flatMap(({ results }) => results.isolated?.reason ?? []));
  return asParagraphs([
    alignColumns([header, ...rows], 'r'.repeat(header.length)),
    [...errors, ...loading].flatMap(findingLines),
    [
      ...gaps.flatMap(findingLines),
      ...[...reasons].map((reason) => `${METHODS.isolated.label}, where a number is missing: ${reason}.`),
    ],
  ]);
}

function asParagraphs(sections: string[][]): string[] {
  return sections.flatMap((lines) => (lines.length > 0 ? ['', ...lines] : [])).slice(1);
}

/** Where the lines of a family differ, each gets one of the terminal's. */
function findingLines(finding: StudyFinding): string[] {
  const { claim, places } = finding;
  return places.length > 1 ? [claim, ...places.map((place) => `  ${place}`)] : [describeFinding(finding)];
}
