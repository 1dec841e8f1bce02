import type { SimulationReport } from '../../../server/protocol';
import { formatQuantity } from '../../../server/units/format';
import { sweepBlocks } from '../export/sweepBlocks';
import { control, remarkBlocks, textBlocks, type Block } from '../reportDocument';
import { schematicBlock } from '../schematic/drawSchematic';
import { sigmaNotes } from '../tables/cells';
import { fixtureBlock } from '../tables/fixture';
import { EMPTY_VIEW, type Section, type View } from '../view';
import { circuitAnswer, voltage } from './circuitAnswer';
import { circuitCharts } from './simulationFigures';
import { measuredBlock, resultsBlock, tracesBlock } from './tables';

/** One circuit. With `showsMethods`, Z′ also carries the marks of each method. */
export function circuitView(report: SimulationReport, showsMethods: boolean, digits?: number): View {
  const { setup, schematic, traces } = report;
  const methods = { id: 'methods', title: 'Compare methods', blocks: methodBlocks(report) };
  return {
    ...EMPTY_VIEW,
    answer: [circuitAnswer(report, digits)],
    notes: [...measuredProblems(report), control('sliders')],
    charts: circuitCharts(report, showsMethods),
    sections: [
      ...measuredSection(report),
      { id: 'schematic', title: 'Schematic', blocks: [schematicBlock(schematic)], isOpen: true },
      ...(setup === 'reader-alone' ? [] : [methods]),
    ],
    data: [tracesBlock(traces), ...sweepBlocks(traces, 'simulated')],
  };
}

function methodBlocks({ results, carrier }: SimulationReport): Block[] {
  const sidebands = [carrier?.lowerSideband, carrier?.upperSideband].flatMap((each) =>
    each ? `${voltage(each)} at ${formatQuantity(each.f, 'Hz')}` : [],
  );
  return [
    resultsBlock(results),
    ...textBlocks('text', carrier ? [`U2 at the sidebands: ${sidebands.join(', ')}.`] : []),
  ];
}

function measuredProblems({ measured }: SimulationReport): Block[] {
  if (!measured) return [];
  const { file, result } = measured;
  if ('error' in result)
    return textBlocks('error', [`The measurement ${file} is not shown. ${result.error}`]);
  return textBlocks('warning', result.doubts);
}

function measuredSection({ measured, results, setup }: SimulationReport): Section[] {
  if (!measured || 'error' in measured.result) return [];
  const { result } = measured;
  const hasCard = setup !== 'reader-alone';
  const blocks = [
    control('measuredFile'),
    ...(hasCard ? [measuredBlock(results, result.results), ...textBlocks('hint', sigmaNotes([result]))] : []),
  ];
  const details = [
    ...remarkBlocks(
      result.warnings.filter((warning) => !result.doubts.includes(warning)),
      result.notices,
    ),
    ...(result.fixture ? [fixtureBlock(result.fixture)] : []),
  ];
  return [
    { id: 'measured', title: 'Measured', blocks, isOpen: true },
    ...(details.length > 0 ? [{ id: 'fixture', title: 'Its fixture and findings', blocks: details }] : []),
  ];
}
