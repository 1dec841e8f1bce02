/** A CITIfile declares its axes and arrays first. Lists of the axes' values follow, and then one block for each array. */
import { complex, type Complex } from '../../numeric/complex';
import { SYSTEM_OHMS } from '../../units/level';
import { DEGREE, fromDecibels, fromPolar, impedanceOfReflection, reciprocal } from '../conversions';
import { MAX_LINES } from '../limits';
import { asNetwork, ASSUMED_REFERENCE } from '../network';
import { parsePlainNumber } from '../numbers';
import { checkLimit, FileRefusal, quote, Warnings } from '../problems';
import { checkSweepCount, toSweep } from '../samples';
import type { Sweep, SweepFile } from '../sweep';
import type { Layout } from './layout';

interface Axis {
  name: string;
  count: number;
  values: number[];
}

interface DataArray {
  name: string;
  format: string;
  values: (Complex & { row: number })[];
}

interface Package {
  axes: Axis[];
  arrays: DataArray[];
}

const FORMATS: Record<string, ((first: number, second: number) => Complex) | undefined> = {
  RI: complex,
  MAGANGLE: (size, angle) => fromPolar(size, angle * DEGREE),
  DBANGLE: (size, angle) => fromPolar(fromDecibels(size), angle * DEGREE),
};
const START = /^\s*CITIFILE\b/i;

export const citifile: Layout = {
  manual: [{ source: 'CITIfile, as from ADS', save: 'S, Z or Y parameters', realFile: 'A two-port' }],
  read({ lines }) {
    const first = lines().find((line) => !/^\s*([#!]|$)/.test(line));
    return START.test(first ?? '') ? readCitifile(lines()) : undefined;
  },
};

function readCitifile(lines: string[]): SweepFile {
  const warnings = new Warnings();
  const sweeps: Sweep[] = [];
  for (const each of readPackages(lines)) checkSweepCount(sweeps.push(...sweepsOf(each, warnings)));
  if (sweeps.length === 0)
    throw new FileRefusal('The CITIfile holds no S, Z or Y parameter with values: save one of those.');
  return { sweeps, metadata: {}, warnings: warnings.list() };
}

function readPackages(lines: string[]): Package[] {
  const packages: Package[] = [];
  let [lists, blocks] = [0, 0];
  let open: Axis | DataArray | undefined;
  let axisPoints = 0;
  lines.forEach((line, index) => {
    const words = line.trim().split(/[\s,]+(?![^[]*\])/);
    const key = words[0].toUpperCase();
    if (key === 'CITIFILE') {
      packages.push({ axes: [], arrays: [] });
      lists = blocks = 0;
    }
    if (/^([#!]|$)/.test(key)) return;
    const { axes, arrays } = packages[packages.length - 1];
    const numbers = words.map(parsePlainNumber);
    if (key === 'VAR') axes.push({ name: words[1] ?? '', count: Number(words[3]), values: [] });
    else if (key === 'DATA')
      arrays.push({ name: words[1] ?? '', format: words[2]?.toUpperCase(), values: [] });
    else if (/^(VAR|SEG)_LIST_BEGIN$/.test(key)) open = axes[lists++];
    else if (key === 'BEGIN') open = arrays[blocks++];
    else if (key.endsWith('END')) open = undefined;
    // Without its END, a last line may have lost digits.
    else if (!open || index === lines.length - 1) return;
    else if ('count' in open) {
      const values = axisValues(key, numbers);
      for (const value of values) open.values.push(value);
      checkPointCount((axisPoints += values.length));
    } else
      open.values.push({
        ...(FORMATS[open.format]?.(numbers[0], numbers[1]) ?? complex(NaN)),
        row: index + 1,
      });
  });
  return packages;
}

function checkPointCount(count: number): void {
  checkLimit(count, MAX_LINES, 'The CITIfile has', 'points');
}

function axisValues(key: string, [value, from, to, count]: number[]): number[] {
  if (key !== 'SEG') return [value];
  return Array.from(
    { length: Math.min(count, MAX_LINES) },
    (_, i) => from + ((to - from) * i) / (count - 1 || 1),
  );
}

/** The last axis runs fastest, so each combination of the other axes gives its own sweeps. */
function sweepsOf({ axes, arrays }: Package, warnings: Warnings): Sweep[] {
  const frequency = axes.find(({ name }) => /^f(req\w*)?$/i.test(name));
  if (!frequency) throw new FileRefusal('The CITIfile has no VAR for the frequency.');
  const short = axes.find(({ count, values }) => values.length !== count);
  if (short) {
    throw new FileRefusal(
      `The VAR ${quote(short.name)} promises ${short.count} values, but its list has ${short.values.length}.`,
    );
  }
  const pointsFrom = (first: number): number => axes.slice(first).reduce((all, { count }) => all * count, 1);
  const total = pointsFrom(0);
  checkPointCount(total);
  checkSweepCount((total / frequency.count) * arrays.length);
  const indexOn = (axis: Axis, point: number): number =>
    Math.floor(point / pointsFrom(axes.indexOf(axis) + 1)) % axis.count;
  const steps = new Map<string, number[]>();
  const others = axes.filter((axis) => axis !== frequency);
  for (let point = 0; point < total; point++) {
    const step = others.map((axis) => `${axis.name} = ${axis.values[indexOn(axis, point)]}`).join(', ');
    if (!steps.get(step)?.push(point)) steps.set(step, [point]);
  }
  // A row has no frequency of its own, so after a lost row all others would move.
  const whole = arrays.filter(({ name, format, values }) => {
    if (!FORMATS[format])
      warnings.add(`${quote(name)} was left out, since its format is not RI, MAGANGLE or DBANGLE.`);
    else if (values.length !== total)
      warnings.add(`${quote(name)} was left out, since it has ${values.length} values, not ${total}.`);
    else return true;
    return false;
  });
  if (whole.length === 0 && arrays.length > 0) throw new FileRefusal(warnings.list()[0]);
  return [...steps].flatMap(([step, points]) => {
    const sweeps = whole.flatMap(({ name, values }) => {
      const [, letter, to = '1', from = '1'] =
        /^([SZY])(?:\[?(\d),?(\d)\]?)?$/.exec(name.toUpperCase()) ?? [];
      if (!letter || (letter !== 'S' && to !== from)) return [];
      const ohms = letter === 'S' && to === from ? portOhms(whole, to, warnings) : null;
      const convert = (value: Complex): Complex =>
        ohms ? impedanceOfReflection(value, ohms) : letter === 'Y' ? reciprocal(value) : value;
      const samples = points.map((point) => ({
        row: values[point].row,
        f: frequency.values[indexOn(frequency, point)],
        ...convert(values[point]),
      }));
      const quantity = to === from ? 'impedance' : 'gain';
      const sweep = toSweep(
        samples,
        { name: step ? `${name} at ${step}` : name, quantity, hasPhase: true },
        warnings,
      );
      return sweep ? [{ ...sweep, ...(letter === 'S' && { parameter: `S${to}${from}` }) }] : [];
    });
    return asNetwork(
      sweeps,
      sweeps.some(({ parameter }) => parameter === 'S11') ? portOhms(whole, '1', warnings) : SYSTEM_OHMS,
      warnings,
    );
  });
}

function portOhms(arrays: DataArray[], port: string, warnings: Warnings): number {
  const values = arrays.find(({ name }) => name.toUpperCase() === `PORTZ[${port}]`)?.values;
  if (!values) warnings.add(ASSUMED_REFERENCE);
  if (values?.some(({ re, im }) => im !== 0 || re !== values[0].re || !(re > 0)))
    throw new FileRefusal(`PortZ[${port}] is not one real resistance: renormalise the data to 50 Ω.`);
  return values?.[0].re ?? SYSTEM_OHMS;
}
