import {
  METHODS,
  QUANTITIES,
  QUANTITY_NAMES,
  TOLERATED_ERROR,
  type Finding,
  type MeasurementReport,
} from '../../../server/protocol';
import { formatDeviation } from '../../../server/units/format';
import { sweepBlocks } from '../export/sweepBlocks';
import {
  control,
  figureBlock,
  textBlocks,
  type AnswerBlock,
  type Block,
  type DataBlock,
  type TableBlock,
} from '../reportDocument';
import { ESTIMATE_COLUMNS, estimateCells, NOTE_COLUMN, sigmaNotes } from '../tables/cells';
import { fixtureBlock } from '../tables/fixture';
import { resultsTable, rowLook } from '../tables/resultsTable';
import { seriesBlock } from '../tables/seriesBlock';
import type { View } from '../view';
import { REMEDIES } from './remedies';
import { overviewFigure, sweepCharts, type ChartOptions } from './sweepFigures';
import { describeOrigin, describeSweep, type Origin } from './wording';

const GOOD = 'The truth lies within 4σ, or within 0.1 % in f0 and 2 % in Q.';

/** One measured sweep. */
export function measurementView(
  report: MeasurementReport,
  origin: Origin & { name: string },
  options: ChartOptions = {},
): View {
  const { findings, fixture, resonances, results } = report;
  const onAnswer = findings.filter((each) => isAboutAnswer(each, report));
  const rest = (severity: Finding['severity']): Block[] =>
    findings.filter((each) => each.severity === severity && !onAnswer.includes(each)).map(findingBlock);
  return {
    title: `Measurement of ${origin.name}`,
    subtitle: describeOrigin(origin),
    answer: [cardAnswer(report, origin)],
    notes: onAnswer.map(findingBlock),
    charts: sweepCharts(report, options),
    sections: [
      {
        id: 'range',
        title: resonances.length > 1 ? `Search range: ${resonances.length} resonances` : 'Search range',
        blocks: [control('range')],
        isOpen: origin.band !== undefined,
      },
      {
        id: 'methods',
        title: 'Other methods',
        blocks: [readingsTable(report), ...rest('warning'), ...textBlocks('hint', sigmaNotes([{ results }]))],
      },
      {
        id: 'fixture',
        title: 'Fixture',
        blocks: [...(fixture ? [fixtureBlock(fixture)] : []), control('overrides')],
      },
      {
        id: 'sweep',
        title: 'Sweep',
        blocks: [{ kind: 'text', text: describeSweep(report) }, ...rest('info')],
      },
      { id: 'record', title: 'Notes for the report', blocks: [control('record')] },
    ],
    data: [
      figureBlock(overviewFigure(report, origin.band)),
      tracesTable(report),
      ...sweepBlocks(report.traces, 'measured', report.connection),
      ...(report.atReader ? sweepBlocks(report.atReader, 'corrected', report.connection) : []),
    ],
  };
}

function cardAnswer({ results, ...report }: MeasurementReport, { band }: Origin = {}): AnswerBlock {
  const { card } = results;
  if (card.f0 === null) {
    const title = `No f0 or Q in this ${band ? 'search range' : 'sweep'}`;
    return { kind: 'answer', title, values: [], remarks: [`${sentenceOf(card.reason ?? 'no resonance')}.`] };
  }
  const shifts = shiftsOnCoil({ results, ...report });
  return {
    kind: 'answer',
    title: METHODS.card.label,
    status:
      card.trust === 'good'
        ? { text: 'Good', tone: 'good', explanation: GOOD }
        : { text: 'Doubtful', tone: 'warning', explanation: 'The warnings say why, and what to do.' },
    values: QUANTITIES.map((quantity) => {
      const [value, sigma] = estimateCells(card, quantity);
      return { label: QUANTITY_NAMES[quantity], text: value.text, detail: sigma.text };
    }),
    remarks: shifts ? [`On the coil: ${shifts}`] : [],
  };
}

/** How far the fixture moves the resonance that the analyser sees. Null with no fixture, or no trusted fit of that resonance. */
function shiftsOnCoil({ results: { card, fit }, fixture, findings }: MeasurementReport): string | null {
  const isFitInDoubt = findings.some(
    ({ severity, affects }) => severity === 'warning' && affects.includes('fit'),
  );
  if (!fixture?.inductance || isFitInDoubt || !card.f0 || !card.q || !fit?.f0 || !fit.q) return null;
  const [f0, q] = [fit.f0 / card.f0 - 1, fit.q / card.q - 1];
  return `${formatDeviation(f0)} in f0${Math.abs(q) > TOLERATED_ERROR ? `, ${formatDeviation(q)} in Q` : ''}`;
}

/** A warning about another method stands with that method's number, and a mere note under Sweep. */
function isAboutAnswer({ code, severity, affects }: Finding, { results }: MeasurementReport): boolean {
  if (severity === 'info') return results.card.f0 === null || REMEDIES[code] !== undefined;
  return affects.length === 0 || affects.includes('card');
}

function findingBlock({ code, severity, message }: Finding): Block {
  return { kind: severity === 'warning' ? 'warning' : 'text', text: message, remedy: REMEDIES[code] };
}

function sentenceOf(phrase: string): string {
  return phrase.charAt(0).toUpperCase() + phrase.slice(1);
}

function readingsTable({ results }: MeasurementReport): TableBlock {
  const { rows } = resultsTable(results);
  return {
    kind: 'table',
    id: 'results',
    title: 'f0 and Q by method',
    columns: [{ label: 'Method' }, ...ESTIMATE_COLUMNS, NOTE_COLUMN],
    rows: rows.map((row) => [
      row.label,
      ...QUANTITIES.flatMap((quantity) => estimateCells(row.reading, quantity)),
      row.note,
    ]),
    looks: rows.map(({ method, recommended }) => rowLook(method, recommended)),
  };
}

function tracesTable({ traces: { f, zin, zref, zprime }, reader }: MeasurementReport): DataBlock {
  return seriesBlock('traces', 'Traces', f, [
    { symbol: 'Z′', unit: 'Ω', z: zprime },
    { symbol: 'Zin', unit: 'Ω', z: zin },
    { symbol: 'Zref', unit: 'Ω', z: zref },
    { label: 'Series inductance', unit: 'H', values: reader.inductance },
  ]);
}
