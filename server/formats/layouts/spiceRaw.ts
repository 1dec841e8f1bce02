/** The plots of a SPICE `.raw` file, in ASCII or binary, as ngspice and LTspice write them. */
import { divide, scale, type ComplexArray } from '../../numeric/complex';
import { mapSamples, sampleAt } from '../../numeric/samples';
import { findText, viewOf } from '../bytes';
import { decodeInPieces } from '../decodeText';
import { MAX_COLUMNS, MAX_LINES } from '../limits';
import { splitLines } from '../lines';
import { parsePlainNumber } from '../numbers';
import { FileRefusal, quote, Warnings } from '../problems';
import { checkSweepCount } from '../samples';
import type { CellGrid, Row } from '../table/grid';
import { headerOfExpression } from '../table/simulatorHeader';
import type { Layout } from './layout';

interface Vector extends ComplexArray {
  name: string;
  /** Such as "voltage". */
  kind: string;
}

const DOUBLE_BYTES = 8;
const HEAD_BYTES = 2048;
/** Relative. Above a simulator's rounding, and below any real change over a sweep. */
const STEADY = 1e-9;
const SOURCE_CURRENT = /^(i\(v[^()]*\)|v\S*#branch)$/i;

export const spiceRaw: Layout = {
  manual: [
    {
      source: 'ngspice',
      save: 'The `.raw` file of an `.ac` run, ASCII or binary',
      realFile: 'ASCII; binary from ngspice 39',
    },
  ],
  read({ bytes, asTable }) {
    if (!isRawFile(bytes)) return undefined;
    const warnings = new Warnings('point');
    return asTable(tableOfPlots(readPlots(bytes, warnings)), warnings);
  },
};

/** A raw file has volts and amperes. Its table has what an analyser would show: gains, and the source's load. */
function tableOfPlots(plots: Vector[][]): CellGrid {
  const rows = plots.flatMap(([frequency, ...vectors]): Row[] => {
    const shown = resultsOf(frequency.re, vectors);
    const names = shown.flatMap(({ name }) =>
      ['real', 'imaginary'].map((part) => headerOfExpression(name, part)),
    );
    return [
      { number: 0, isHeader: true, cells: ['Frequency (Hz)', ...names] },
      ...Array.from(frequency.re, (f, i) => ({
        number: i + 1,
        cells: [f, ...shown.flatMap(({ re, im }) => [re[i], im[i]])].map((value) => value.toExponential()),
      })),
    ];
  });
  return { rows };
}

function resultsOf(f: Float64Array, vectors: Vector[]): Omit<Vector, 'kind'>[] {
  const scattering = vectors.filter(({ name }) => /^(v\()?s_?\d_?\d\b/i.test(name));
  if (scattering.length > 0) return scattering;
  const isVoltage = ({ kind }: Vector): boolean => kind === 'voltage';
  const others = vectors.filter(({ kind }) => !/voltage|current/.test(kind));
  const driven = vectors.filter((each) => isVoltage(each) && isSteady(each));
  if (driven.length !== 1) return [...vectors.filter(isVoltage), ...others];
  const [input] = driven;
  const ratio = (name: string, top: Vector, bottom: Vector, sign: number): Omit<Vector, 'kind'> => ({
    name,
    ...mapSamples({ ...top, f }, (value, i) => scale(divide(value, sampleAt(bottom, i)), sign)),
  });
  const gains = vectors
    .filter((each) => isVoltage(each) && each !== input)
    .map((each) => ratio(`${each.name}/${input.name}`, each, input, 1));
  // The current flows into the source's plus pin. Among several, the file does not say whose node the driven one is.
  const currents = vectors.filter(({ name }) => SOURCE_CURRENT.test(name));
  const loads = currents.map((each) => ratio(`-${input.name}/${each.name}`, input, each, -1));
  const passive = loads.filter(({ re, im }) => re.every((value, i) => value >= -STEADY * Math.abs(im[i])));
  return [...gains, ...(passive.length > 0 ? passive : loads), ...others];
}

/** As a source holds its node. */
function isSteady({ re, im }: Vector): boolean {
  const size = Math.hypot(re[0], im[0]);
  return size > 0 && re.every((value, i) => Math.hypot(value - re[0], im[i] - im[0]) <= STEADY * size);
}

function isRawFile(bytes: Uint8Array): boolean {
  const start = String.fromCharCode(...bytes.subarray(0, HEAD_BYTES)).replace(/^[\xbb-\xff]+|\0/g, '');
  return /^\s*Title:/.test(start) && /^Plotname:/m.test(start);
}

/** The vectors of each AC analysis, the frequency first. */
function readPlots(bytes: Uint8Array, warnings: Warnings): Vector[][] {
  const isWide = bytes.subarray(0, 4).includes(0);
  const mark = findText(bytes, spelling('\nBinary:', isWide));
  const isBinary = mark >= 0 && !(isWide && mark % 2 === 1);
  const plots = isBinary ? binaryPlots(bytes, isWide) : asciiPlots(splitLines(decodeInPieces(bytes)));
  const sweeps = plots.filter(
    ({ isComplex, variables }) => isComplex && /^frequency$/i.test(variables[0].kind),
  );
  if (sweeps.length === 0) {
    const held = plots.length > 0 ? `holds ${quote(plots[0].name)}` : 'ends before its values';
    throw new FileRefusal(`The raw file ${held}, but no AC analysis: run .ac, and save that.`);
  }
  return sweeps.map(({ variables, points, numberAt, count }) => {
    const whole = Math.min(Math.floor(count / (2 * variables.length)), points);
    if (whole < points) warnings.add(`The file promises ${points} points, but has only ${whole}.`);
    const part = (offset: number): Float64Array =>
      Float64Array.from({ length: whole }, (_, point) => numberAt(2 * variables.length * point + offset));
    return variables.map((variable, at) => ({ ...variable, re: part(2 * at), im: part(2 * at + 1) }));
  });
}

interface Head {
  name: string;
  isComplex: boolean;
  points: number;
  variables: Pick<Vector, 'name' | 'kind'>[];
}

interface Plot extends Head {
  /** Of the numbers, point by point. */
  count: number;
  numberAt(index: number): number;
}

function readHead(text: string): Head {
  const field = (key: string): string => RegExp(`^${key}:(.*)`, 'im').exec(text)?.[1].trim() ?? '';
  const list = text.split(/^Variables:/im)[1] ?? '';
  const variables = [...list.matchAll(/^[ \t]*\d+[ \t]+(\S+)[ \t]+(\S+)/gm)].map(([, name, kind]) => ({
    name,
    kind,
  }));
  const points = Number(field('No. Points'));
  if (
    variables.length === 0 ||
    variables.length !== Number(field('No. Variables')) ||
    !Number.isInteger(points)
  )
    throw new FileRefusal(
      'The raw file is damaged: its counts of variables and points do not fit its list of variables.',
    );
  if (/fastaccess/i.test(field('Flags')))
    throw new FileRefusal(
      'The raw file is in the "fast access" order: simulate again without converting it.',
    );
  const isComplex = /complex/i.test(field('Flags'));
  if (isComplex && (2 * variables.length > MAX_COLUMNS || points * variables.length > MAX_LINES)) {
    throw new FileRefusal(
      `The raw file has more than ${MAX_COLUMNS / 2} variables or ${MAX_LINES.toLocaleString('en')} values, which is the limit: name the ones that you need in .save.`,
    );
  }
  return { name: field('Plotname'), isComplex, points, variables };
}

function asciiPlots(lines: string[]): Plot[] {
  // Without its line end, the last number may have lost digits.
  const texts = lines
    .slice(0, -1)
    .join('\n')
    .split(/^(?=Title:)/m);
  checkSweepCount(texts.length);
  return texts.flatMap((plot) => {
    const [top, values] = plot.split(/^Values:/m);
    if (values === undefined) return [];
    const pairs = values.match(/(?<!\S)[^\s,]+, ?\S+/g) ?? [];
    const numberAt = (index: number): number =>
      parsePlainNumber(pairs[index >> 1].split(',')[index % 2].trim());
    return [{ ...readHead(top), count: 2 * pairs.length, numberAt }];
  });
}

/** LTspice writes its head in UTF-16, with the low byte first. */
function spelling(text: string, isWide: boolean): string {
  return isWide ? text.replace(/./gs, '$&\0') : text;
}

function binaryPlots(bytes: Uint8Array, isWide: boolean): Plot[] {
  const plots: Plot[] = [];
  const [mark, lineEnd] = ['Binary:', '\n'].map((text) => spelling(text, isWide));
  const view = viewOf(bytes);
  for (let at = 0, end; (end = findText(bytes, mark, at)) >= 0;) {
    const top = bytes.subarray(at, end);
    // Latin-1 is UTF-16 without its high bytes.
    const head = readHead(
      new TextDecoder('utf-16le', { ignoreBOM: true }).decode(isWide ? top : new Uint16Array(top)),
    );
    const start = Math.max(findText(bytes, lineEnd, end), end) + lineEnd.length;
    const promised = head.points * head.variables.length * (head.isComplex ? 2 : 1);
    const count = Math.max(Math.min(promised, Math.floor((bytes.length - start) / DOUBLE_BYTES)), 0);
    plots.push({ ...head, count, numberAt: (index) => view.getFloat64(start + DOUBLE_BYTES * index, true) });
    checkSweepCount(plots.length);
    at = start + DOUBLE_BYTES * count;
  }
  return plots;
}
