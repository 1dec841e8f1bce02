/** The plots of one circuit over frequency. */
import {
  METHODS,
  type Carrier,
  type MeasurementReport,
  type SimulationReport,
} from '../../../server/protocol';
import { formatQuantity } from '../../../server/units/format';
import {
  answerShades,
  createTrace,
  emptyFigure,
  inputImpedance,
  inputMagnitude,
  magnitudes,
  peakMarks,
  transformedImpedance,
  withMethodMarks,
  type Sweep,
} from '../frequencyFigures';
import type { FigureSpec, Guide, PointMark, Trace } from '../plot/figureSpec';
import { portCharts } from '../portCharts';
import { figureBlock } from '../reportDocument';
import type { Style } from '../style';
import type { Chart } from '../view';
import { describeDrive } from './circuitAnswer';

const MEASURED: Style = { ink: 'text', shape: 'circle', thin: true };

/** Z′ above U2, and then the port. The sweep of `.measured` lies over the plot of the same quantity. */
export function circuitCharts(report: SimulationReport, showsMethods: boolean): Chart[] {
  const { traces, results, setup, scale } = report;
  const sweep = { f: traces.f, scale, sampled: false, guides: carrierGuides(report.carrier) };
  const zref = setup === 'contactless' ? traces.zref : null;
  const zin = setup === 'wired' ? inputMagnitude(sweep, traces.zin) : inputImpedance(sweep, traces.zin, zref);
  const impedance = withMeasured(zin, report);
  const port = portCharts({
    sweep,
    zin: traces.zin,
    zref,
    impedance,
    answer: results.definition,
    focus: null,
  });
  if (setup === 'reader-alone') return port;
  const subtitle = setup === 'wired' ? '= Zin, wired across the chip' : '= Zin − Zref';
  const zprime = withMeasured(transformedImpedance(sweep, traces.zprime, subtitle), report);
  const marked = showsMethods
    ? withMethodMarks(zprime, results)
    : { ...zprime, shades: answerShades(results.definition) };
  return [
    { id: 'zprime', label: 'Z′ and U2', blocks: [marked, chipVoltage(sweep, report)].map(figureBlock) },
    ...port,
  ];
}

function chipVoltage(sweep: Sweep, { traces, results, drive, carrier }: SimulationReport): FigureSpec {
  // At constant current this curve is the one that defines the true value.
  const style = METHODS[drive.kind === 'current' ? 'definition' : 'driven'].style;
  const peak = peakMarks('u2.abs', results.driven, 'peak');
  return {
    ...emptyFigure(sweep, 'u2', 'U2', `chip voltage (RMS), ${describeDrive(drive)}`),
    y: { unit: 'V', scale: 'lin' },
    aspect: 0.4,
    traces: [createTrace(sweep, 'u2.abs', '|U2|', style, magnitudes(traces.u2))],
    points: [...peak.points, ...carrierMarks('u2.abs', carrier)],
    widths: peak.widths,
  };
}

function carrierGuides(report: Carrier | null): Guide[] {
  if (!report) return [];
  const { carrier, lowerSideband, upperSideband } = report;
  const offset = formatQuantity(upperSideband.f - carrier.f, 'Hz');
  return [
    { x: carrier.f, label: formatQuantity(carrier.f, 'Hz') },
    { x: lowerSideband.f, label: `−${offset}`, minor: true },
    { x: upperSideband.f, label: `+${offset}`, minor: true },
  ];
}

function carrierMarks(trace: string, report: Carrier | null): PointMark[] {
  if (!report) return [];
  return [report.carrier, report.lowerSideband, report.upperSideband].flatMap((point) => {
    if (point.u2 === null) return [];
    const label =
      point === report.carrier
        ? `${formatQuantity(point.u2, 'V', { padded: true })} at the carrier`
        : undefined;
    return { trace, x: point.f, y: point.u2, label, hollow: true };
  });
}

function withMeasured(figure: FigureSpec, report: SimulationReport): FigureSpec {
  const measurement = measurementOf(report);
  if (!measurement) return figure;
  const { f, zin, zref, zprime } = measurement.atReader ?? measurement.traces;
  const isInput = report.setup === 'reader-alone' || (report.setup === 'contactless' && !zref);
  const [id, symbol, z] = isInput ? ['zin', 'Zin', zin] : ['zprime', 'Z′', zprime];
  if (figure.id !== id) return figure;
  const traces: Trace[] = [
    { key: 'measured.re', label: `Re ${symbol} measured`, style: MEASURED, y: z.re },
    {
      key: 'measured.im',
      label: `Im ${symbol} measured`,
      style: { ...MEASURED, dashes: '8 3 1 3' },
      y: z.im,
    },
    {
      key: 'measured.abs',
      label: `|${symbol}| measured`,
      style: { ...MEASURED, dashes: '3 3' },
      y: magnitudes(z),
    },
  ].map((trace) => ({ ...trace, x: f, sampled: true }));
  return { ...figure, traces: [...figure.traces, ...traces] };
}

/** Null without a `.measured` line, or if its file cannot be read. */
export function measurementOf({ measured }: Pick<SimulationReport, 'measured'>): MeasurementReport | null {
  return measured && !('error' in measured.result) ? measured.result : null;
}
