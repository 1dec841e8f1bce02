/** The circuit with one value moved by a slider, and the edit that writes that value. */
import type { Grid } from '../netlist/design';
import { error, type Diagnostic, type Fix } from '../netlist/diagnostic';
import { isPlainNumber, valueEdits } from '../netlist/valueEdits';
import { modelAt, type Model } from './model';
import { simulate, type SimulationReport } from './simulate';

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
  const [edit] = valueEdits(design.tree, [{ definition, value, unit: design.units.get(key) ?? '' }]);
  return {
    report: {
      simulation: simulate({ ...moved, values: { ...moved.values, grid: { ...grid, span: edit.span } } }),
      edit: { title: `Set ${name}`, ...edit },
    },
  };
}
