/** How far each method errs: over a study's steps, under noise, or for the one circuit. */
import type { FamilyReport, SimulationReport, StepValues, StudyReport } from '../../../server/protocol';
import { formatStep } from '../../../server/units/formatStep';
import { control, figureBlock, textBlocks, type Block } from '../reportDocument';
import { EMPTY_VIEW, type Chart, type Section, type View } from '../view';
import { describeFinding, studyFindings } from './findings';
import { noiseCharts } from './noiseCharts';
import { explainTrials, noiseBlock } from './noiseTable';
import { circuitCharts } from './simulationFigures';
import { describeOmission, studyCharts } from './studyFigures';
import { agreesWith } from './studyLines';
import { resultsBlock, runsBlock, savedAtStep, withStepColumn } from './tables';
import { TOLERANCE } from './thresholdWords';
import { familyFigures, familyFocus } from './variantFigures';

export interface Studied {
  study: StudyReport;
  /** The step that the user has picked. */
  step?: StepValues;
  /** The circuit at a step or, without one, as written. */
  circuit?: { report: SimulationReport; step?: StepValues };
  family?: FamilyReport;
}

/** More would bury the plots. The table of runs has all the numbers. */
const MOST_PLACES = 20;

export function studyView({ study, step, circuit, family }: Studied): View {
  const { axes, runs } = study;
  const { errors, loading, gaps } = studyFindings(study);
  const sentences = [...errors, ...loading, ...gaps].map((finding) => describeFinding(finding, MOST_PLACES));
  const noisy = runs.find((run) => run.noise && agreesWith(run.step, step ?? {}));
  const over = axes.length > 0 ? ` over ${axes.map(({ name }) => name).join(', ')}` : '';
  const hints = [noisy && `The ${TOLERANCE} limits are without noise.`, describeOmission(study)];
  const at = circuit?.step && formatStep(circuit.step, axes);
  const trials = axes.length === 0 && noisy ? noiseCharts(noisy) : [];
  const allSteps: Chart = {
    id: 'family',
    label: 'All steps',
    blocks: family ? familyFigures(family, axes).map(figureBlock) : [],
    focus: family && familyFocus(family),
  };
  const methods = circuit && {
    id: 'methods',
    title: at ? `Methods at ${at}` : 'Methods at the values as written',
    blocks: [savedAtStep(resultsBlock(circuit.report.results), at)],
    isOpen: axes.length === 0 || at !== undefined,
  };
  return {
    ...EMPTY_VIEW,
    title: `Method errors${over}`,
    notes: [
      control('steps'),
      { kind: 'list', id: 'findings', items: sentences },
      ...textBlocks(
        'hint',
        hints.flatMap((hint) => hint || []),
      ),
    ],
    charts: [
      ...studyCharts(study, step),
      ...(trials.length > 0 ? [{ id: 'noise', label: 'Noise', blocks: trials }] : []),
      ...(circuit ? [stepChart(circuit.report, at)] : []),
      ...(axes.length > 0 ? [allSteps] : []),
    ],
    sections: [
      ...(noisy ? noiseSection(noisy, formatStep(noisy.step, axes)) : []),
      ...(methods ? [methods] : []),
    ],
    data: [runsBlock(study)],
  };
}

/** A figure that leaves the view must name its step. */
function stepChart(report: SimulationReport, at: string | undefined): Chart {
  const [{ blocks }] = circuitCharts(report, true);
  return {
    id: 'step',
    label: at ? 'This step' : 'As written',
    blocks: blocks.map((block) =>
      at && block.kind === 'figure'
        ? figureBlock({ ...block.spec, subtitle: `${block.spec.subtitle}, with ${at}` })
        : block,
    ),
  };
}

function noiseSection({ noise }: StudyReport['runs'][number], at: string): Section[] {
  if (!noise) return [];
  const table = noiseBlock(noise, at);
  const blocks: Block[] = [
    at ? withStepColumn(table, at) : table,
    { kind: 'hint', text: explainTrials(noise) },
  ];
  return [{ id: 'noise', title: table.title, blocks, isOpen: true }];
}
