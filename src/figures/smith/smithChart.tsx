import { line } from 'd3-shape';
import type { VNode } from 'preact';
import { METHODS, type ComplexSeries } from '../../../server/protocol';
import { formatF0, formatNumber, formatQuantity } from '../../../server/units/format';
import type { Hertz, Ohms } from '../../../server/units/quantity';
import { drawing, legendRows, ROW_HEIGHT, type Drawn } from '../drawing/Drawing';
import type { Palette } from '../palette';
import type { Range } from '../plot/figureSpec';
import { BASELINE, type Pixel } from '../plot/labels';
import { Marker, Stroke } from '../plot/Marker';
import type { DrawingBlock, PictureView } from '../reportDocument';
import type { Style } from '../style';
import { chartImpedance, reflection, reflectionAt, sampleOf, type Complex } from './geometry';

export interface PortCurves {
  f: Hertz[];
  zin: ComplexSeries;
  zref: ComplexSeries | null;
}

interface Disc {
  centre: Pixel;
  radius: number;
  z0: Ohms;
  place(z: Complex): Pixel;
}

interface Spot {
  name: string;
  f: Hertz;
  style: Style;
  hollow?: boolean;
}

const ZIN: Style = { ink: 'blue', shape: 'circle' };
const ZREF: Style = { ink: 'grey', shape: 'cross', dashes: '2 3', thin: true };
/** As multiples of Z0. */
const GRID = [0.2, 0.5, 1, 2, 5];
const READOUT_WIDTH = 190;
const READOUT_HEIGHT = 2 * ROW_HEIGHT;
/** Around the disc, for the names of the reactances. */
const RIM = { x: 38, y: 20 };
const RADII = { least: 60, beside: 105, most: 190 };

/** Zin around its resonance at `f0`, which is marked. */
export function smithBlock(curves: PortCurves, f0: Hertz | null): DrawingBlock {
  const atResonance = curves.f.findIndex((f) => f >= (f0 ?? Infinity));
  const z0 = chartImpedance(sampleOf(curves.zin, atResonance));
  const title = `Smith chart of Zin at ${formatQuantity(z0, 'Ω')}`;
  const draw: DrawingBlock['draw'] = (width, palette, view) =>
    smithChart({ ...curves, f0, z0, title }, palette, { ...view, width });
  return { kind: 'drawing', id: 'smith', title, draw };
}

/** What lies outside `range` is drawn faintly. */
function smithChart(
  { f, zin, zref, f0, z0, title }: PortCurves & { f0: Hertz | null; z0: Ohms; title: string },
  palette: Palette,
  { width, height, range, markers = [] }: PictureView & { width: number; height?: number },
): Drawn {
  const legend = legendRows(
    [{ label: 'Zin', style: ZIN }, ...(zref ? [{ label: 'Zref', style: ZREF }] : [])],
    width,
    palette,
  );
  const isBeside = (width - READOUT_WIDTH) / 2 - RIM.x >= RADII.beside;
  const room = (width - (isBeside ? READOUT_WIDTH : 0)) / 2 - RIM.x;
  const spots: Spot[] = [
    ...(f0 === null ? [] : [{ name: 'f0', f: f0, style: METHODS.card.style }]),
    ...markers.map(({ name, x }) => ({ name, f: x, style: ZIN, hollow: true })),
  ];
  const below = isBeside ? 0 : ROW_HEIGHT + (spots.length + 1) * READOUT_HEIGHT;
  const most = height === undefined ? RADII.most : (height - legend.height - below) / 2 - RIM.y;
  const disc = createDisc(Math.max(Math.min(room, most), RADII.least), legend.height, z0);
  const bottom = disc.centre[1] + disc.radius + RIM.y;
  const corner: Pixel = isBeside
    ? [2 * disc.centre[0] + 12, legend.height + RIM.y]
    : [8, bottom + ROW_HEIGHT];

  const trace = (z: ComplexSeries, style: Style, [from, to]: Range = [0, Infinity]): VNode => {
    const points = f
      .map((each, i) => (each >= from && each <= to ? sampleOf(z, i) : null))
      .map((each) => each && disc.place(each));
    const path = line<Pixel | null>(
      (point) => point?.[0] ?? 0,
      (point) => point?.[1] ?? 0,
    ).defined((point) => point?.every(Number.isFinite) ?? false);
    return <Stroke style={style} palette={palette} path={path.digits(1)(points) ?? ''} />;
  };
  const mark = ({ name, f: at, style, hollow }: Spot, row: number): VNode | null => {
    const gamma = reflectionAt(f, zin, at, disc.z0);
    if (!gamma) return null;
    const [x, y] = [disc.centre[0] + disc.radius * gamma[0], disc.centre[1] - disc.radius * gamma[1]];
    // Between samples no impedance was measured, so none is stated.
    const z = sampleOf(zin, f.indexOf(at));
    return (
      <g data-spot={name}>
        <Marker style={style} palette={palette} x={x} y={y} hollow={hollow} />
        <g transform={`translate(${corner[0]} ${corner[1] + row * READOUT_HEIGHT})`}>
          <Marker style={style} palette={palette} x={0} y={0} hollow={hollow} />
          <text x={12} y={BASELINE}>{`${name} ${formatF0(at)}`}</text>
          <text x={12} y={BASELINE + 15} fill={palette.grey}>
            {z && formatImpedance(z)}
          </text>
        </g>
      </g>
    );
  };

  const size = {
    width,
    height: Math.ceil(Math.max(bottom, corner[1] + (spots.length + 1) * READOUT_HEIGHT)),
  };
  const chart = drawing(size, title, palette, [
    legend.svg,
    <Grid disc={disc} palette={palette} />,
    zref && trace(zref, ZREF, range),
    range && <g opacity={0.3}>{trace(zin, { ...ZIN, thin: true })}</g>,
    <g data-trace="smith.zin">{trace(zin, ZIN, range)}</g>,
    ...spots.map(mark),
  ]);
  const cursorAt = (at: Hertz): VNode =>
    drawing(size, 'Cursor', palette, mark({ name: 'cursor', f: at, style: ZIN }, spots.length)).svg;
  return { ...chart, cursorAt };
}

function createDisc(radius: number, top: number, z0: Ohms): Disc {
  const centre: Pixel = [Math.round(radius + RIM.x), Math.round(top + RIM.y + radius)];
  const place = (z: Complex): Pixel => {
    const [re, im] = reflection(z, z0);
    return [centre[0] + radius * re, centre[1] - radius * im];
  };
  return { centre, radius, z0, place };
}

/** Circles of constant resistance and arcs of constant reactance, which all meet at the open circuit. */
function Grid({ disc: { centre, radius, z0, place }, palette }: { disc: Disc; palette: Palette }): VNode {
  const [x, y] = centre;
  const resistances = GRID.map((multiple) => multiple * z0);
  const name = (ohms: Ohms): string => formatQuantity(Math.abs(ohms), 'Ω').replace(/[ Ω]/g, '');
  const reactances = resistances.flatMap((ohms) => [ohms, -ohms]);
  const arcs = reactances.map((ohms) => {
    const bend = ((radius * z0) / Math.abs(ohms)).toFixed(1);
    return `M${place([0, ohms]).map((each) => each.toFixed(1))}A${bend},${bend} 0 0 ${ohms > 0 ? 0 : 1} ${x + radius},${y}`;
  });
  return (
    <g>
      <g fill="none" stroke={palette.text} opacity={0.18}>
        {resistances.map((ohms) => {
          const size = (radius * z0) / (ohms + z0);
          return <circle cx={(x + radius - size).toFixed(1)} cy={y} r={size.toFixed(1)} />;
        })}
        <path d={`M${x - radius},${y}H${x + radius}${arcs.join('')}`} />
      </g>
      <circle cx={x} cy={y} r={radius} fill="none" stroke={palette.text} opacity={0.45} />
      <g fill={palette.grey} font-size={10} text-anchor="middle">
        {resistances.map((ohms) => (
          <text x={Math.round(place([ohms, 0])[0]) + 2} y={y - 3} text-anchor="start">
            {name(ohms)}
          </text>
        ))}
        {reactances.map((ohms) => {
          const [re, im] = reflection([0, ohms], z0);
          return (
            <text x={Math.round(x + (radius + 19) * re)} y={Math.round(y - (radius + 10) * im) + BASELINE}>
              {`${ohms < 0 ? '−' : '+'}j${name(ohms)}`}
            </text>
          );
        })}
      </g>
    </g>
  );
}

function formatImpedance([re, im]: Complex): string {
  const isLarge = Math.hypot(re, im) >= 1e4;
  const part = (value: number): string => formatNumber(isLarge ? value / 1e3 : value, { padded: true });
  return `${part(re)} ${im < 0 ? '−' : '+'} j${part(Math.abs(im))} ${isLarge ? 'kΩ' : 'Ω'}`;
}
