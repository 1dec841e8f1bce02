import { buildCircuit } from '../circuit/buildCircuit';
import { checkCardsCoupled, checkWiring } from '../circuit/checkWiring';
import type { Circuit } from '../circuit/circuit';
import { checkNetlist, type CheckedNetlist } from '../netlist/checkNetlist';
import type { Design, StepValues, Values } from '../netlist/design';
import type { Diagnostic } from '../netlist/diagnostic';
import { evaluateDesign } from '../netlist/evaluateDesign';

/** A design with one set of values, ready to be solved. */
export interface Model {
  design: Design;
  values: Values;
  circuit: Circuit;
}

export type ModelResult = Model | { errors: Diagnostic[] };

export interface CompiledNetlist extends Pick<CheckedNetlist, 'tree' | 'draft'> {
  /** Of the text and the wiring, in the order of the text. Nothing is simulated for them. */
  diagnostics: Diagnostic[];
  /** As written, with no step applied. Null exactly when there is an error. */
  model: Model | null;
}

export function compileNetlist(text: string): CompiledNetlist {
  const { tree, draft, diagnostics, design, values } = checkNetlist(text);
  if (!design || !values) return { tree, draft, diagnostics, model: null };
  const built = buildModel(design, values);
  const ofCircuit = 'errors' in built ? built.errors : checkCardsCoupled(built.circuit);
  const all = [...diagnostics, ...checkWiring(design), ...ofCircuit];
  all.sort((a, b) => a.span.line - b.span.line || a.span.start - b.span.start);
  return { tree, draft, diagnostics: all, model: 'errors' in built ? null : built };
}

/** The design with some values replaced, and all that depends on them following along. */
export function modelAt(design: Design, step: StepValues): ModelResult {
  const evaluated = evaluateDesign(design, step);
  return 'errors' in evaluated ? evaluated : buildModel(design, evaluated.values);
}

export function buildModel(design: Design, values: Values): ModelResult {
  const built = buildCircuit(design, values);
  return 'errors' in built ? built : { design, values, circuit: built.circuit };
}
