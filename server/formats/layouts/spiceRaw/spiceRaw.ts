/** A raw file has volts and amperes. Its table has what an analyser would show: gains, and the source's load. */
import { divide, scale } from '../../../numeric/complex';
import { mapSamples, sampleAt } from '../../../numeric/samples';
import { Warnings } from '../../problems';
import type { CellGrid, Row } from '../../table/grid';
import { headerOfExpression } from '../../table/simulatorHeader';
import type { Layout } from '../layout';
import { isRawFile, readPlots, type Vector } from './readPlots';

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
