import { basename } from 'node:path';
import { namedFiles, readMeasured } from '../../server/jobs/measuredLine';
import type { Outcome } from '../../server/jobs/simulateNetlist';
import { DISK } from '../../server/node/diskFiles';
import type { CircuitFitReport } from '../../server/protocol';
import { allTraces, simulate } from '../../server/simulation/simulate';
import { sweepFamily } from '../../server/simulation/study/variants';
import { sweepBlocks } from '../figures/export/sweepBlocks';
import type { Block, ReportDocument } from '../figures/reportDocument';
import { fittedBlock, fitView } from '../figures/simulation/fitView';
import { simulationDocument } from '../figures/simulation/simulationDocument';
import { measurementOf } from '../figures/simulation/simulationFigures';
import { placementsBlock, runsBlock } from '../figures/simulation/tables';
import { documentOf as unfolded } from '../figures/view';
import { exportDocument } from './exportDocument';
import type { ExportOptions } from './options';
import { withProgress } from './terminal';

export function exportSimulation(outcome: Outcome, options: ExportOptions): Promise<void> {
  const { model, study, placements } = outcome;
  const job = {
    document: () => documentOf(outcome),
    mainTable: () => (placements ? placementsBlock(placements) : runsBlock(study)),
    sweeps: () => sweepBlocks(allTraces(model), 'simulated'),
    inputs: inputsOf(outcome),
  };
  return exportDocument(job, options);
}

export function exportFit(
  netlist: Pick<Outcome, 'name' | 'uri' | 'text' | 'model'>,
  fit: CircuitFitReport,
  options: ExportOptions,
): Promise<void> {
  const { name: file, uri, text, model } = netlist;
  const document = async (): Promise<ReportDocument> => {
    const measured = await readMeasured(model.design, uri, DISK);
    return {
      title: model.design.title || basename(file),
      subtitle: `${basename(file)}, fitted to ${measured?.file}`,
      blocks: [
        ...unfolded(fitView(fit, measurementOf({ measured }))).blocks,
        { kind: 'heading', text: 'Netlist, with the start values' },
        { kind: 'listing', text },
      ],
    };
  };
  return exportDocument({ document, mainTable: () => fittedBlock(fit), inputs: inputsOf(netlist) }, options);
}

function inputsOf({ name, uri, model }: Pick<Outcome, 'name' | 'uri' | 'model'>): string[] {
  const named = namedFiles(model.design.measured, uri, DISK);
  return [name, ...named.flatMap((each) => ('uri' in each ? DISK.nameOf(each.uri) : []))];
}

async function documentOf(outcome: Outcome): Promise<ReportDocument> {
  const { name: file, text, diagnostics, model, study, measured, placements } = outcome;
  const document = simulationDocument({
    fileName: basename(file),
    netlistText: text,
    simulation: { ...simulate(model), measured },
    study,
    placements,
    family:
      study.axes.length > 0
        ? await withProgress('Drawing', (progress) => sweepFamily(model, progress))
        : undefined,
  });
  // The reader of a report has no Problems panel, and must not miss that a limit was missed.
  const problems = diagnostics
    .filter(({ severity, code }) => severity !== 'info' && code !== 'doubtful-measurement')
    .map(({ line, message }): Block => ({ kind: 'warning', text: `Line ${line}: ${message}` }));
  return { ...document, blocks: [...problems, ...document.blocks] };
}
