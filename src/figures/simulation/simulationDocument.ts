import type {
  CircuitFitResult,
  Run,
  FamilyReport,
  PlacementReport,
  SimulationReport,
  StudyReport,
} from '../../../server/protocol';
import { sweepBlocks } from '../export/sweepBlocks';
import { formatStep } from '../../../server/units/formatStep';
import { describeCarrier } from './CarrierReadout';
import { sigmaNotes } from '../tables/cells';
import { cropFigure } from '../plot/figureSpec';
import { fixtureBlock } from '../tables/fixture';
import {
  figureBlock,
  remarkBlocks,
  type Block,
  type ReportDocument,
  type TextBlock,
} from '../reportDocument';
import { schematicBlock } from '../schematic/drawSchematic';
import { describeFinding, studyFindings, type StudyFinding } from './findings';
import { fitBlocks } from './fitDocument';
import { noiseCharts } from './noiseCharts';
import { explainTrials, noiseBlock } from './noiseTable';
import { curveFigures, measurementOf } from './simulationFigures';
import { describeOmission, studyFigures } from './studyFigures';
import {
  measuredBlock,
  placementsBlock,
  resultsBlock,
  runsBlock,
  tracesBlock,
  withStepColumn,
} from './tables';
import { familyFigures, familyFocus, placementFigures } from './variantFigures';

export interface Simulated {
  fileName: string;
  simulation: SimulationReport;
  study?: StudyReport;
  placements?: PlacementReport;
  /** Drawn only together with its study, which names the steps. */
  family?: FamilyReport;
  fit?: CircuitFitResult;
  netlistText?: string;
}

/** More would bury the plots. The table of runs has all the numbers. */
const MOST_PLACES = 20;

/** Every table and figure of the preview. Without a study, the table `runs` has the one run as written. */
export function simulationDocument({
  fileName,
  simulation,
  study,
  placements,
  family,
  fit,
  netlistText,
}: Simulated): ReportDocument {
  const single = {
    axes: [],
    runs: [{ step: {}, results: simulation.results }],
    thresholds: [],
    loadingThresholds: [],
  };
  return {
    title: simulation.title || fileName,
    subtitle: [fileName, simulation.measured?.file].filter(Boolean).join(', '),
    blocks: [
      ...circuitBlocks(simulation),
      ...(study && study.axes.length > 0 ? studyBlocks(study, family) : []),
      ...(study?.axes.length === 0 ? trialBlocks(study.runs[0]) : []),
      ...(fit ? [text('heading', 'Fit'), ...fitBlocks(fit, measurementOf(simulation))] : []),
      ...(placements && placements.variants.length > 0
        ? [
            text('heading', 'Placements of the coupling capacitance'),
            placementsBlock(placements),
            ...placementFigures(placements).map(figureBlock),
          ]
        : []),
      runsBlock(study ?? single),
      tracesBlock(simulation.traces),
      ...sweepBlocks(simulation.traces, 'simulated'),
      ...(netlistText === undefined ? [] : [text('heading', 'Netlist'), text('listing', netlistText)]),
    ],
  };
}

function circuitBlocks(simulation: SimulationReport): Block[] {
  const { setup, results, carrier } = simulation;
  return [
    text('heading', 'The circuit as written'),
    setup === 'reader-alone'
      ? text('text', 'This is the reader alone, so it has no f0 or Q.')
      : resultsBlock(results),
    ...(carrier ? [text('text', describeCarrier(carrier))] : []),
    ...measuredBlocks(simulation),
    schematicBlock(simulation.schematic),
    ...curveFigures(simulation).map(figureBlock),
  ];
}

function measuredBlocks({ measured, results, setup }: SimulationReport): Block[] {
  if (!measured) return [];
  const { file, result } = measured;
  if ('error' in result) return [text('warning', `The measurement ${file} is not shown. ${result.error}`)];
  return [
    ...(setup === 'reader-alone' ? [] : [measuredBlock(results, result.results)]),
    ...(result.fixture ? [fixtureBlock(result.fixture)] : []),
    ...(setup === 'reader-alone' ? [] : sigmaNotes([result]).map((note) => text('text', note))),
    ...remarkBlocks(result.warnings, result.notices),
  ];
}

function studyBlocks(study: StudyReport, family: FamilyReport | undefined): Block[] {
  const { errors, loading, gaps } = studyFindings(study);
  const sentence = (finding: StudyFinding): Block => text('text', describeFinding(finding, MOST_PLACES));
  const omission = describeOmission(study);
  const noisy = study.runs.find(({ noise }) => noise);
  const at = noisy ? formatStep(noisy.step, study.axes) : '';
  return [
    text('heading', `Method errors over ${study.axes.map(({ name }) => name).join(', ')}`),
    ...(noisy ? [text('text', 'Without noise:')] : []),
    ...[...errors, ...loading, ...gaps].map(sentence),
    ...(omission ? [text('text', omission)] : []),
    ...(noisy?.noise
      ? [withStepColumn(noiseBlock(noisy.noise, at), at), text('text', explainTrials(noisy.noise))]
      : []),
    ...studyFigures(study).map(figureBlock),
    ...(family
      ? familyFigures(family, study.axes).map((spec) => figureBlock(cropFigure(spec, familyFocus(family))))
      : []),
  ];
}

function trialBlocks(run: Run): Block[] {
  if (!run.noise) return [];
  return [
    text('heading', 'Errors under noise'),
    noiseBlock(run.noise),
    text('text', explainTrials(run.noise)),
    ...noiseCharts(run),
  ];
}

function text(kind: TextBlock['kind'], words: string): Block {
  return { kind, text: words };
}
