/** The plots of one circuit over frequency. */
import {
  METHODS,
  type Carrier,
  type Drive,
  type MeasurementReport,
  type SimulationReport,
} from '../../../server/protocol';
import { formatQuantity } from '../../../server/units/format';
import {
  createTrace,
  emptyFigure,
  inputImpedance,
  inputMagnitude,
  magnitudes,
  peakMarks,
  transformedImpedance,
  type Sweep,
} from '../frequencyFigures';
import type { FigureSpec, Guide, PointMark, Trace } from '../plot/figureSpec';
import type { Style } from '../style';

const MEASURED: Style = { ink: 'text', shape: 'circle', thin: true };

export function simulationFigures(report: SimulationReport): FigureSpec[] {
  const { traces, results, setup, scale } = report;
  const sweep = { f: traces.f, scale, sampled: false, guides: carrierGuides(report.carrier) };
  if (setup === 'reader-alone') return [inputImpedance(sweep, traces.zin, null, results)];
  const isWired = setup === 'wired';
  return [
    transformedImpedance(
      sweep,
      traces.zprime,
      results,
      isWired ? '= Zin, wired across the chip' : '= Zin − Zref',
    ),
    chipVoltage(sweep, report),
    isWired
      ? inputMagnitude(sweep, traces.zin, results)
      : inputImpedance(sweep, traces.zin, traces.zref, results),
  ];
}

function chipVoltage(sweep: Sweep, { traces, results, drive, carrier }: SimulationReport): FigureSpec {
  // At constant current this curve is the one that defines the true value.
  const style = METHODS[drive.kind === 'current' ? 'definition' : 'driven'].style;
  const peak = peakMarks('u2.abs', results.driven, 'peak');
  return {
    ...emptyFigure(sweep, 'u2', 'U2', `chip voltage (RMS) ${describeDrive(drive)}`),
    y: { unit: 'V', scale: 'lin' },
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

function describeDrive(drive: Drive): string {
  if (drive.kind === 'current') return `at a port current of ${formatQuantity(drive.current, 'A')}`;
  const level =
    drive.dBm === undefined ? formatQuantity(drive.voltage, 'V') : formatQuantity(drive.dBm, 'dBm');
  return drive.resistance === 0
    ? `from an ideal source of ${level}`
    : `from ${level} behind ${formatQuantity(drive.resistance, 'Ω')}`;
}

/** The plots of one circuit, with the sweep of `.measured` over the one that shows the same quantity. */
export function curveFigures(report: SimulationReport): FigureSpec[] {
  const figures = simulationFigures(report);
  const measurement = measurementOf(report);
  if (!measurement) return figures;
  const { f, zin, zref, zprime } = measurement.atReader ?? measurement.traces;
  const isInput = report.setup === 'reader-alone' || (report.setup === 'contactless' && !zref);
  const [id, symbol, z] = isInput ? ['zin', 'Zin', zin] : ['zprime', 'Z′', zprime];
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
  return figures.map((figure) =>
    figure.id === id ? { ...figure, traces: [...figure.traces, ...traces] } : figure,
  );
}

/** Null without a `.measured` line, or if its file cannot be read. */
export function measurementOf({ measured }: Pick<SimulationReport, 'measured'>): MeasurementReport | null {
  return measured && !('error' in measured.result) ? measured.result : null;
}
