import type { Span } from './diagnostic';
import type { Name } from './names';
import type { Expression } from './syntax/tree';

export interface PortSection {
  kind: 'reader' | 'transponder';
  /** The head keyword. */
  span: Span;
  /** The port: A, then the return node B. */
  nodes: [Name, Name];
  /** From `name=`. */
  label: string | null;
}

/** How a reader is connected to the analyser. */
export const CONNECTIONS = ['port1', 'shunt', 'series', 'probes'] as const;
export type Connection = (typeof CONNECTIONS)[number];

interface CouplingSection {
  kind: 'coupling';
  span: Span;
}

export type Section = PortSection | CouplingSection;

interface NamedElement {
  name: Name;
  /** The same object for all elements of one section. */
  section: Section;
  valueSpan: Span;
}

export interface TwoTerminal extends NamedElement {
  kind: 'R' | 'L' | 'C';
  nodes: [Name, Name];
}

export interface Coupling extends NamedElement {
  kind: 'K';
  /** Two different inductors of the design. No pair is coupled twice. */
  coils: [Name, Name];
}

export const PLACEMENTS = ['coils', 'terminals', 'split_coils', 'split_terminals'] as const;
export type Placement = (typeof PLACEMENTS)[number];

/** After a capacitor's name, it names the placement: "Cc.at". */
export const PLACEMENT_SUFFIX = '.at';

/** "Cc" of "Cc.at". Any other name stays as it is. */
export function withoutPlacementSuffix(name: Name): Name {
  if (!name.key.endsWith(PLACEMENT_SUFFIX)) return name;
  const cut = -PLACEMENT_SUFFIX.length;
  const { text, key, span } = name;
  return { text: text.slice(0, cut), key: key.slice(0, cut), span: { ...span, end: span.end + cut } };
}

/** `Cc K1 9.5pF at=coils`: the capacitance between the coils of a K. */
export interface PlacedCapacitance extends NamedElement {
  kind: 'placed';
  /** A K of the design. */
  coupling: Name;
  placementSpan: Span;
}

export type Element = TwoTerminal | Coupling | PlacedCapacitance;

/** An element or a parameter: a name that stands for a number. */
export interface Definition {
  kind: Element['kind'] | 'parameter';
  name: Name;
  value: Expression;
}
