import { basename } from 'node:path';
import { allTraces, simulate } from '../../server/simulation/simulate';
import { sweepFamily } from '../../server/simulation/study/variants';
import { pathOf, uriOf } from '../../server/lsp/files/filePaths';
import { namedFiles, readMeasured } from '../../server/lsp/files/measuredLine';
import type { CircuitFitReport } from '../../server/protocol';
import { sweepBlocks } from '../figures/export/sweepBlocks';
import type { Block, ReportDocument } from '../figures/reportDocument';
import { measurementOf } from '../figures/simulation/curveFigures';
import { fitBlocks, fittedBlock } from '../figures/simulation/fitDocument';
import { simulationDocument } from '../figures/simulation/simulationDocument';
import { placementsBlock, runsBlock } from '../figures/simulation/tables';
import { exportDocument } from './exportDocument';
import type { Outcome } from './netlistFile';
import type { ExportOptions } from './options';
import { withProgress } from './progressLine';

export function exportSimulation(outcome: Outcome, options: ExportOptions): Promise<void> {
  const { file, model, study, placements } = outcome;
  const job = {
    document: () => documentOf(outcome),
    mainTable: () => (placements ? placementsBlock(placements) : runsBlock(study)),
    sweeps: () => sweepBlocks(allTraces(model), 'simulated'),
    inputs: inputsOf(file, model),
  };
  return exportDocument(job, options);
}

export function exportFit(
  { file, text, model }: Pick<Outcome, 'file' | 'text' | 'model'>,
  fit: CircuitFitReport,
  options: ExportOptions,
): Promise<void> {
  const document = (): ReportDocument => {
    const measured = readMeasured(model.design, uriOf(file));
    return {
      title: model.design.title || basename(file),
      subtitle: `${basename(file)}, fitted to ${measured?.file}`,
      blocks: [
        ...fitBlocks(fit, measurementOf({ measured })),
        { kind: 'heading', text: 'Netlist, with the start values' },
        { kind: 'listing', text },
      ],
    };
  };
  return exportDocument(
    { document, mainTable: () => fittedBlock(fit), inputs: inputsOf(file, model) },
    options,
  );
}

function inputsOf(file: string, { design: { measured } }: Outcome['model']): string[] {
  const named = measured ? namedFiles(measured, uriOf(file)) : [];
  return [file, ...named.flatMap((each) => ('uri' in each ? (pathOf(each.uri) ?? []) : []))];
}

function documentOf({
  file,
  text,
  diagnostics,
  model,
  study,
  measured,
  placements,
}: Outcome): ReportDocument {
  const document = simulationDocument({
    fileName: basename(file),
    netlistText: text,
    simulation: { ...simulate(model), measured },
    study,
    placements,
    family:
      study.axes.length > 0 ? withProgress('Drawing', (progress) => sweepFamily(model, progress)) : undefined,
  });
  // The reader of a report has no Problems panel, and must not miss that a limit was missed.
  const problems = diagnostics
    .filter(({ severity, code }) => severity !== 'info' && code !== 'doubtful-measurement')
    .map(({ line, message }): Block => ({ kind: 'warning', text: `Line ${line}: ${message}` }));
  return { ...document, blocks: [...problems, ...document.blocks] };
}
