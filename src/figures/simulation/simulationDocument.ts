import type {
  CircuitFitResult,
  FamilyReport,
  PlacementReport,
  SimulationReport,
  StudyReport,
} from '../../../server/protocol';
import { textBlocks, type ReportDocument } from '../reportDocument';
import { documentOf } from '../view';
import { circuitView } from './circuitView';
import { fitView } from './fitView';
import { placementsView } from './placementsView';
import { measurementOf } from './simulationFigures';
import { studyView } from './studyView';
import { runsBlock } from './tables';

export interface Simulated {
  fileName: string;
  simulation: SimulationReport;
  study?: StudyReport;
  placements?: PlacementReport;
  /** Drawn only together with its study, which names the steps. */
  family?: FamilyReport;
  fit?: CircuitFitResult;
  netlistText?: string;
  digits?: number;
}

/** All tabs of the preview. Without a study, the table `runs` has the one run as written. */
export function simulationDocument(simulated: Simulated): ReportDocument {
  const { fileName, simulation, study, placements, family, fit, netlistText, digits } = simulated;
  const { results, title, measured } = simulation;
  const isStudied = study && (study.axes.length > 0 || study.runs[0].noise);
  const views = [
    { ...circuitView(simulation, true, digits), title: 'The circuit as written' },
    isStudied && studyView({ study, family }),
    fit && fitView(fit, measurementOf(simulation), digits),
    placements && placements.variants.length > 0 && placementsView(placements),
  ].flatMap((view) => view || []);
  const single = { axes: [], runs: [{ step: {}, results }], thresholds: [], loadingThresholds: [] };
  return {
    title: title || fileName,
    subtitle: [fileName, measured?.file].filter(Boolean).join(', '),
    blocks: [
      ...views.flatMap((view) => [...textBlocks('heading', [view.title]), ...documentOf(view).blocks]),
      ...(isStudied ? [] : [runsBlock(study ?? single)]),
      ...(netlistText === undefined
        ? []
        : [...textBlocks('heading', ['Netlist']), ...textBlocks('listing', [netlistText])]),
    ],
  };
}
