import type { ComponentChildren, SVGAttributes, VNode } from 'preact';
import type { Schematic, SchematicElement, SchematicResult } from '../../../server/protocol';
import { BASELINE, FONT_SIZE, LINE_HEIGHT, type Box, type Pixel } from '../plot/labels';
import type { Drawn } from '../drawing/Drawing';
import type { Palette } from '../palette';
import type { Block } from '../reportDocument';
import { boundsOf, layOutSchematic } from './layOutSchematic';
import { HALF_WIDTH, valueText } from './placeGroup';
import { boxAround, cornersOf, type Sheet, type Words, type PlacedPart, type Wire } from './sheet';

/** Makes the symbols into controls, by giving the attributes of each. */
export type Controls = (element: SchematicElement) => SVGAttributes<SVGGElement>;

/** The roomiest that fits is taken. */
const SLACKS = [24, 16, 8, 0];
const MARGIN = 4;

const TURNS = 4;

/** The drawing, or the sentence that stands in for it. */
export function schematicBlock(schematic: SchematicResult): Block {
  if ('reason' in schematic) return { kind: 'text', text: `The circuit is not drawn: ${schematic.reason}.` };
  return {
    kind: 'drawing',
    id: 'schematic',
    title: 'Schematic',
    draw: (width, palette) => drawSchematic(schematic, width, palette),
  };
}

/** Centred in `width`, and scaled down if it is wider. */
export function drawSchematic(
  schematic: Schematic,
  width: number,
  palette: Palette,
  controls?: Controls,
): Drawn {
  const { sheet, bounds } = fitted(schematic, width);
  const scale = Math.min(width / (bounds.right - bounds.left), 1);
  const height = Math.ceil(scale * (bounds.bottom - bounds.top));
  const shift = [(width - scale * (bounds.left + bounds.right)) / 2, -scale * bounds.top];
  const { text: ink, grey, background } = palette;

  const element = (of: SchematicElement, title: string, area: Box, content: ComponentChildren): VNode => (
    <g data-element={of.name} {...controls?.(of)}>
      <title>{title}</title>
      {controls && (
        <rect
          x={area.left}
          y={area.top}
          width={area.right - area.left}
          height={area.bottom - area.top}
          rx={3}
          fill="none"
        />
      )}
      {content}
    </g>
  );
  const svg = (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      class="schematic"
      role={controls ? 'group' : 'img'}
      aria-label="Schematic"
      width={width}
      height={height}
      font-family={palette.font}
      font-size={FONT_SIZE}
    >
      <g
        transform={`translate(${shift.map((each) => each.toFixed(1)).join(' ')}) scale(${scale.toFixed(4)})`}
        stroke-width={1.2}
        stroke-linecap="round"
        stroke-linejoin="round"
      >
        <path
          d={[...sheet.wires.map(([from, to]) => `M${from}L${to}`), ...sheet.grounds.map(groundSymbol)].join(
            '',
          )}
          fill="none"
          stroke={ink}
        />
        {sheet.junctions.map((point) => disc(point, 2.5, ink))}
        {sheet.ports.map(({ terminals, hasVoltage }) => (
          <g stroke={ink}>
            {terminals.map((point) => disc(point, 3, background))}
            {hasVoltage && <path d={voltageArrow(terminals)} fill="none" />}
          </g>
        ))}
        {sheet.parts.map((placed) => {
          const { part, pins, dot, label, isBetween } = placed;
          const colour = isBetween ? palette.blue : ink;
          const [[x0, y0], [x1, y1]] = pins;
          const middle = boxAround([[(x0 + x1) / 2, (y0 + y1) / 2]], HALF_WIDTH);
          return element(
            part,
            `${part.isHalf ? 'Half of ' : ''}${part.name}, ${valueText(part)}`,
            boxAround([...pins, ...cornersOf(middle), ...cornersOf(label.box)], 2),
            <>
              <path
                d={partSymbol(placed)}
                fill="none"
                stroke={colour}
                stroke-width={part.kind === 'C' ? 2 : 1.5}
              />
              {dot && disc(dot, 2.2, colour)}
              {words(label, colour)}
            </>,
          );
        })}
        {sheet.couplings.map(({ coupling, label, arrow }) =>
          element(
            coupling,
            `${coupling.name}, the coupling of ${coupling.coils.join(' and ')}`,
            boxAround([...(arrow ?? []), ...cornersOf(label.box)], 3),
            <>
              {arrow && <path d={couplingArrow(arrow)} fill="none" stroke={palette.blue} />}
              {words(label, palette.blue)}
            </>,
          ),
        )}
        {sheet.notes.map((note) => (
          <g font-weight={note.role === 'quantity' ? 600 : undefined}>
            {words(note, note.role === 'quantity' ? ink : grey)}
          </g>
        ))}
      </g>
    </svg>
  );
  return { svg, height };
}

function fitted(schematic: Schematic, width: number): { sheet: Sheet; bounds: Box } {
  for (let i = 0; ; i++) {
    const sheet = layOutSchematic(schematic, SLACKS[i]);
    const bounds = boxAround(cornersOf(boundsOf(sheet)), MARGIN);
    if (bounds.right - bounds.left <= width || i === SLACKS.length - 1) return { sheet, bounds };
  }
}

function disc([x, y]: Pixel, radius: number, fill: string): VNode {
  return <circle cx={x} cy={y} r={radius} fill={fill} />;
}

function words({ lines, box, anchor }: Words, fill: string): VNode[] {
  const x = { start: box.left, middle: (box.left + box.right) / 2, end: box.right }[anchor];
  return lines.map((line, i) => (
    <text x={x} y={box.top + (i + 0.5) * LINE_HEIGHT + BASELINE} text-anchor={anchor} fill={fill}>
      {line}
    </text>
  ));
}

function partSymbol({ part, pins: [from, to], outward }: PlacedPart): string {
  const at = (fraction: number, aside: number): Pixel => [
    from[0] + fraction * (to[0] - from[0]) + aside * outward[0],
    from[1] + fraction * (to[1] - from[1]) + aside * outward[1],
  ];
  if (part.kind === 'R') return `M${at(0, -5)}L${at(1, -5)}L${at(1, 5)}L${at(0, 5)}Z`;
  if (part.kind === 'C') return `M${at(0, -9)}L${at(0, 9)}M${at(1, -9)}L${at(1, 9)}`;
  const turns = Array.from({ length: TURNS }, (_, turn) => {
    const [start, end] = [turn / TURNS, (turn + 1) / TURNS];
    return `C${at(start, -9)} ${at(end, -9)} ${at(end, 0)}`;
  });
  return `M${from}${turns.join('')}`;
}

function groundSymbol([x, y]: Pixel): string {
  return `M${x - 8},${y}h16m-13,3.5h10m-7,3.5h4`;
}

/** From the first node of a port down to its return node. */
function voltageArrow([[x, top], [, bottom]]: Wire): string {
  return `M${x},${top + 10}V${bottom - 10}m-3,-7l3,7l3,-7`;
}

/** A bow with a head at each end. */
function couplingArrow([[left, y], [right]]: Wire): string {
  const bow = `M${left},${y}C${left + 10},${y - 7} ${right - 10},${y - 7} ${right},${y}`;
  return `${bow}m-3.5,-5.5l3.5,5.5l-6.5,-0.5M${left},${y}m3.5,-5.5l-3.5,5.5l6.5,-0.5`;
}
