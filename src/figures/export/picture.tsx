/** Figures and drawings as they leave the editor: on paper, with all that it takes to read them. */
import { SWATCH_WIDTH, type Drawn } from '../drawing/Drawing';
import { PAPER_PALETTE as palette } from '../palette';
import { Figure } from '../plot/Figure';
import { legendEntries, type FigureSpec } from '../plot/figureSpec';
import { FONT_SIZE, LINE_HEIGHT, textWidth } from '../plot/labels';
import { layOut } from '../plot/layout';
import { Swatch } from '../plot/Marker';
import type { PictureBlock, PictureView } from '../reportDocument';
import { toMarkup } from './markup';

export interface SvgFile {
  text: string;
  width: number;
  height: number;
}

interface Type {
  size: number;
  ink: string;
  isBold?: boolean;
}

const TITLE: Type = { size: 14, ink: palette.text, isBold: true };
const SUBTITLE: Type = { size: 12, ink: palette.grey };
/** Bold text is this many times as wide. */
const BOLD_WIDTH = 1.1;
const WIDTH = 760;
const PADDING = 12;
const INNER_WIDTH = WIDTH - 2 * PADDING;
const LEGEND = { gap: 14, rowHeight: LINE_HEIGHT + 3 };

/** A figure or a drawing as an SVG file of its own. */
export function pictureSvg(block: PictureBlock): SvgFile {
  const { svg, height } = drawPicture(block);
  return { text: `<?xml version="1.0" encoding="UTF-8"?>\n${toMarkup(svg)}\n`, width: WIDTH, height };
}

export function drawPicture(block: PictureBlock): Drawn {
  const { view = {} } = block;
  const { title, subtitle } = block.kind === 'figure' ? block.spec : { ...block, subtitle: '' };
  const body =
    block.kind === 'figure' ? figureStrips(block.spec, view) : [block.draw(INNER_WIDTH, palette, view)];
  let top = PADDING;
  const strips = [...heading(title, subtitle), ...body].map((strip) => {
    const placed = <g transform={`translate(${PADDING} ${top})`}>{strip.svg}</g>;
    top += Math.ceil(strip.height);
    return placed;
  });
  const height = top + PADDING;
  const svg = (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      class="picture"
      width={WIDTH}
      height={height}
      viewBox={`0 0 ${WIDTH} ${height}`}
      font-family={palette.font}
      font-size={FONT_SIZE}
    >
      <title>{title}</title>
      <rect width={WIDTH} height={height} fill={palette.background} />
      {strips}
    </svg>
  );
  return { svg, height };
}

/** On one line where there is room, since a subtitle such as "= Zin − Zref" continues its title. */
function heading(title: string, subtitle: string): Drawn[] {
  if (widthIn(TITLE, title) + TITLE.size + widthIn(SUBTITLE, subtitle) > INNER_WIDTH)
    return [paragraph(title, TITLE), paragraph(subtitle, SUBTITLE)];
  const svg = (
    <text y={TITLE.size}>
      <tspan {...attributesOf(TITLE)}>{title}</tspan>
      <tspan {...attributesOf(SUBTITLE)} dx={TITLE.size / 2}>
        {subtitle}
      </tspan>
    </text>
  );
  return [{ svg, height: lineHeightOf(TITLE) }];
}

function figureStrips(spec: FigureSpec, view: PictureView): Drawn[] {
  const layout = layOut(spec, { ...view, width: INNER_WIDTH });
  return [
    legend(spec, view),
    { svg: <Figure layout={layout} palette={palette} title={spec.title} />, height: layout.height },
  ];
}

function legend(spec: FigureSpec, { hidden }: PictureView): Drawn {
  const shown = legendEntries(spec).filter(({ key }) => !hidden?.includes(key));
  const widths = shown.map(({ label }) => SWATCH_WIDTH + textWidth(label));
  const widest = Math.max(...widths);
  // Several rows line up in columns, unless one long name would leave just one.
  const hasColumns =
    widths.reduce((sum, width) => sum + LEGEND.gap + width, -LEGEND.gap) > INNER_WIDTH &&
    2 * widest + LEGEND.gap <= INNER_WIDTH;
  let [x, y, bottom] = [0, 5, 0];
  const entries = shown.map(({ label, style }, i) => {
    const width = hasColumns ? widest : widths[i];
    if (x > 0 && x + width > INNER_WIDTH) [x, y] = [0, bottom];
    const name = paragraph(label, { size: FONT_SIZE, ink: palette.text }, SWATCH_WIDTH);
    const entry = (
      <g transform={`translate(${Math.round(x)} ${y})`}>
        <g transform="translate(0 1)">
          <Swatch style={style} palette={palette} />
        </g>
        {name.svg}
      </g>
    );
    x += width + LEGEND.gap;
    bottom = y + Math.max(name.height, LEGEND.rowHeight);
    return entry;
  });
  return { svg: <g class="legend">{entries}</g>, height: bottom };
}

function paragraph(text: string, type: Type, left = 0): Drawn {
  const lines = wrap(text, (line) => left + widthIn(type, line) <= INNER_WIDTH);
  const svg = (
    <g {...attributesOf(type)}>
      {lines.map((line, i) => (
        <text x={left} y={i * lineHeightOf(type) + type.size}>
          {line}
        </text>
      ))}
    </g>
  );
  return { svg, height: lines.length * lineHeightOf(type) };
}

/** Breaks at spaces, and within a word only if that is longer than a line, as a path may be. */
function wrap(text: string, fits: (line: string) => boolean): string[] {
  const lines = [''];
  for (const word of text.match(/\s*\S+/g) ?? []) {
    for (const piece of fits(word) ? [word] : word) {
      if (fits(lines[lines.length - 1] + piece)) lines[lines.length - 1] += piece;
      else lines.push(piece.trimStart());
    }
  }
  return lines.filter((line) => line !== '');
}

function attributesOf({ size, ink, isBold }: Type): Record<string, string | number | undefined> {
  return { fill: ink, 'font-size': size, 'font-weight': isBold ? 'bold' : undefined };
}

function widthIn({ size, isBold }: Type, text: string): number {
  return ((textWidth(text) * size) / FONT_SIZE) * (isBold ? BOLD_WIDTH : 1);
}

function lineHeightOf({ size }: Type): number {
  return Math.round((LINE_HEIGHT * size) / FONT_SIZE);
}
