/** A checked netlist, with all that the later stages need to read one. Only types come from the directives. */
import type { Unit } from '../units/quantity';
import type { DirectiveList } from './directives/list';
import type { Draft } from './draft';
import type { ElementOptionList } from './elementOptions/list';
import type { Definition, Element, PortSection } from './elements';
import type { SyntaxTree } from './syntax/tree';

export type { Grid } from './directives/ac';
export type { Drive } from './directives/drive';
export type { FitName } from './directives/fit';
export type { Limit } from './directives/limit';
export type { Measured } from './directives/measured';
export type { StepAxis, StepValues } from './directives/step';
export type { Trials } from './directives/trials';
export * from './elements';
export * from './names';
export { DEFAULT_POINTS } from './sizeLimits';

/** What the method `Name` of each declaration in a list returns, under the declaration's key. */
type Results<List, Name extends string> = {
  [Key in keyof List as Name extends keyof List[Key] ? Key : never]: List[Key] extends Record<
    Name,
    (...given: never[]) => infer Result
  >
    ? Result
    : never;
};

type ByElement<Fields> = { [Key in keyof Fields]: ReadonlyMap<string, Fields[Key]> };

/** A netlist whose names and units are checked. It has a reader, a transponder, or both. */
export interface Design extends Results<DirectiveList, 'resolve'> {
  /** The text that the spans refer to. */
  tree: SyntaxTree;
  reader: PortSection | null;
  transponders: PortSection[];
  elements: Element[];
  formulas: Formulas;
  /** The unit of every element and parameter by key; '' also where it has no name or is not known. */
  units: ReadonlyMap<string, Unit>;
}

/** What a netlist's expressions come to for one set of step values. An element option is a map by the element's key. */
export interface Values
  extends Results<DirectiveList, 'evaluate'>, ByElement<Results<ElementOptionList, 'evaluate'>> {
  /** Every element and parameter by key, in SI units: finite, R, L and C not negative, |k| ≤ 1. */
  numbers: ReadonlyMap<string, number>;
}

/** All that `Values` are computed from. */
export interface Formulas extends Pick<Draft, 'directives' | 'elementOptions'> {
  /** By key, each after those that it depends on. */
  definitions: ReadonlyMap<string, Definition>;
}
