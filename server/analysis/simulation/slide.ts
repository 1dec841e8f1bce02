/** What a slider needs of the server: the values that it can move, and the circuit with one of them moved. */
import type { Definition, Grid } from '../../netlist/design';
import { error, type Diagnostic, type Fix } from '../../netlist/diagnostic';
import { partsOf } from '../../netlist/syntax/tree';
import { literalLike } from '../circuitFit/edits';
import { isPlainNumber } from './adjustables';
import { modelAt, type Model } from '../model';
import type { SimulationReport } from './report';
import { simulate } from './simulate';

export interface Slide {
  /** An element or parameter that is written as a number. */
  name: string;
  value: number;
  /** In place of the netlist's own, so that the frequency axis holds still. */
  grid: Grid;
}

export interface SlideReport {
  simulation: SimulationReport;
  /** Writes the value into the text. */
  edit: Fix;
}

export function slide(
  { design }: Model,
  { name, value, grid }: Slide,
): { report: SlideReport } | { errors: Diagnostic[] } {
  const key = name.toLowerCase();
  const definition = design.formulas.definitions.get(key);
  if (!definition || !isPlainNumber(definition)) {
    const message = `${name} is not written as a number, so a slider cannot set it`;
    return { errors: [error('unknown-name', { line: 0, start: 0, end: 0 }, message)] };
  }
  const moved = modelAt(design, { [name]: value });
  if ('errors' in moved) return moved;
  const { span, text } = writtenNumber(definition);
  return {
    report: {
      simulation: simulate({ ...moved, values: { ...moved.values, grid: { ...grid, span } } }),
      edit: { title: `Set ${name}`, span, text: literalLike(text, value, design.units.get(key) ?? '') },
    },
  };
}

/** The part of the value to replace: inside its braces if it has any, and with its sign. */
function writtenNumber({ value }: Definition): Pick<Fix, 'span' | 'text'> {
  const parts = partsOf(value);
  const { span } = parts.find(({ kind }) => kind !== 'group') ?? value;
  return { span, text: parts.find((part) => part.kind === 'number')?.text ?? '' };
}
