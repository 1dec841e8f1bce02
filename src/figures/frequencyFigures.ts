/** The plots over frequency. A simulation and a measurement share them. */
import type {
  Carrier,
  ComplexSeries,
  Drive,
  MeasurementReport,
  Reading,
  Results,
  Series,
  SimulationReport,
} from '../../server/protocol';
import { formatF0, formatQ, formatQuantity } from '../../server/units/format';
import type { Hertz } from '../../server/units/quantity';
import type { FigureSpec, Guide, PointMark, ShadeMark, Trace, WidthMark } from './plot/figureSpec';
import { METHOD_STYLES, type Style } from './style';

/** What the plots of one report have in common. */
interface Sweep {
  f: Hertz[];
  scale: 'lin' | 'log';
  sampled: boolean;
  guides: Guide[];
}

type Marks = Pick<FigureSpec, 'points' | 'widths'>;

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

export function measurementFigures({ traces, results, scale }: MeasurementReport): FigureSpec[] {
  const sweep = { f: traces.f, scale, sampled: true, guides: [] };
  const { zprime, zin, zref } = traces;
  return [
    transformedImpedance(
      sweep,
      zprime,
      results,
      zref ? '= Zin − Zref' : '= Zin as measured, with no reference',
    ),
    zref ? inputImpedance(sweep, zin, zref, results) : inputMagnitude(sweep, zin, results),
  ];
}

function transformedImpedance(
  sweep: Sweep,
  z: ComplexSeries,
  results: Results,
  subtitle: string,
): FigureSpec {
  const real = peakMarks('zprime.re', results.real, 'Re Z′');
  const magnitude = peakMarks('zprime.abs', results.magnitude, '|Z′|');
  const zeroCrossing = results.energy?.f0;
  return {
    ...emptyFigure(sweep, 'zprime', 'Z′', subtitle),
    aspect: 0.48,
    traces: complexTraces(sweep, 'zprime', 'Z′', z),
    points: [
      ...real.points,
      ...magnitude.points,
      ...(zeroCrossing ? [{ trace: 'zprime.im', x: zeroCrossing, y: 0 }] : []),
    ],
    widths: [...real.widths, ...magnitude.widths],
  };
}

function chipVoltage(sweep: Sweep, { traces, results, drive, carrier }: SimulationReport): FigureSpec {
  // At constant current this curve is the one that defines the true value.
  const style = METHOD_STYLES[drive.kind === 'current' ? 'definition' : 'driven'];
  const peak = peakMarks('u2.abs', results.driven, 'peak');
  return {
    ...emptyFigure(sweep, 'u2', 'U2', `chip voltage (RMS) ${describeDrive(drive)}`),
    y: { unit: 'V', scale: 'lin' },
    traces: [createTrace(sweep, 'u2.abs', '|U2|', style, magnitudes(traces.u2))],
    points: [...peak.points, ...carrierMarks('u2.abs', carrier)],
    widths: peak.widths,
  };
}

function inputImpedance(
  sweep: Sweep,
  zin: ComplexSeries,
  zref: ComplexSeries | null,
  results: Results,
): FigureSpec {
  const faint: Style = { ink: 'grey', shape: 'cross', thin: true };
  const reference = zref
    ? [
        createTrace(sweep, 'zref.re', 'Re Zref', faint, zref.re),
        createTrace(sweep, 'zref.im', 'Im Zref', { ...faint, dashes: '2 3' }, zref.im),
      ]
    : [];
  return {
    ...emptyFigure(sweep, 'zin', 'Zin', 'impedance at the reader’s port'),
    traces: [...complexTraces(sweep, 'zin', 'Zin', zin), ...reference],
    shades: bandwidthShades(results),
  };
}

/** Shows on any plot where the resonance lies. */
export function bandwidthShades({ real }: Results): ShadeMark[] {
  return real?.band && real.f0 !== null
    ? [{ ...real.band, x: real.f0, style: METHOD_STYLES.real, label: 'Δf of Re Z′' }]
    : [];
}

export function residualFigure(
  id: string,
  { f, re, im }: ComplexSeries & { f: Hertz[] },
  scale: Sweep['scale'],
): FigureSpec {
  const sweep = { f, scale, sampled: false, guides: [] };
  const style: Style = { ...METHOD_STYLES.fit, dashes: undefined, thin: true };
  return {
    ...emptyFigure(sweep, id, 'Residual', 'measured − fitted'),
    aspect: 0.3,
    traces: [
      createTrace(sweep, `${id}.re`, 'Re', style, re),
      createTrace(sweep, `${id}.im`, 'Im', { ...style, ink: 'grey' }, im),
    ],
  };
}

/** Where Z′ is Zin, the same plot again would say nothing new. A log axis shows what the peak dwarfs. */
function inputMagnitude(sweep: Sweep, zin: ComplexSeries, { magnitude }: Results): FigureSpec {
  return {
    ...emptyFigure(sweep, 'zin', 'Zin', 'magnitude on a logarithmic axis'),
    y: { unit: 'Ω', scale: 'log' },
    traces: [createTrace(sweep, 'zin.abs', '|Zin|', METHOD_STYLES.magnitude, magnitudes(zin))],
    ...peakMarks('zin.abs', magnitude, 'peak'),
  };
}

function emptyFigure({ scale, guides }: Sweep, id: string, title: string, subtitle: string): FigureSpec {
  const axes = { x: { unit: 'Hz', scale }, y: { unit: 'Ω', scale: 'lin' } } as const;
  return {
    id,
    title,
    subtitle,
    ...axes,
    aspect: 0.36,
    traces: [],
    points: [],
    widths: [],
    shades: [],
    guides,
  };
}

function complexTraces(sweep: Sweep, id: string, symbol: string, z: ComplexSeries): Trace[] {
  return [
    createTrace(sweep, `${id}.re`, `Re ${symbol}`, METHOD_STYLES.real, z.re),
    createTrace(sweep, `${id}.im`, `Im ${symbol}`, METHOD_STYLES.energy, z.im),
    createTrace(sweep, `${id}.abs`, `|${symbol}|`, METHOD_STYLES.magnitude, magnitudes(z)),
  ];
}

function createTrace({ f, sampled }: Sweep, key: string, label: string, style: Style, y: Series): Trace {
  return { key, label, style, x: f, y, sampled };
}

export function magnitudes({ re, im }: ComplexSeries): Series {
  return re.map((real, i) => {
    const imaginary = im[i];
    return real === null || imaginary === null ? null : Math.hypot(real, imaginary);
  });
}

export function peakMarks(trace: string, reading: Reading | undefined, name: string): Marks {
  if (!reading?.band || reading.f0 === null) return { points: [], widths: [] };
  const { height, level, lower, upper } = reading.band;
  const width: WidthMark = { trace, x: reading.f0, y: level, lower, upper };
  if (lower !== null && upper !== null && reading.q !== null) {
    width.label = `Δf ${formatQuantity(upper - lower, 'Hz', { padded: true })}, Q ${formatQ(reading.q)}`;
  }
  return {
    points: [{ trace, x: reading.f0, y: height, label: `${name} ${formatF0(reading.f0)}` }],
    widths: [width],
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
