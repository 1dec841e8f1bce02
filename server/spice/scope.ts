import { GROUND, nodeKey } from '../netlist/design';
import type { Unit } from '../units/quantity';
import type { Deck } from './deck';
import type { DeckLine } from './deckLines';
import type { Block } from './subcircuits';
import { readValue, type Value, type ValueContext } from './translateValue';
import type { UniqueNames } from './uniqueNames';

/** A statement, with where its names are looked up. */
export interface Scoped {
  statement: DeckLine;
  scope: Scope;
}

/** A value as the deck writes it. */
export type Written = Scoped & { text: string };

interface Parameter {
  /** In the netlist. */
  name: string;
  value: Written;
}

/** What all scopes of a deck share. */
export interface Namespace {
  /** Elements and parameters share their names in a netlist. */
  names: UniqueNames;
  nodes: UniqueNames;
  /** The keys of the nodes that are the same everywhere. */
  globals: ReadonlySet<string>;
  isLtspice: boolean;
  /** What was guessed. */
  notes: Set<string>;
}

/** What names mean in the deck itself, or in one instance of a subcircuit. */
export class Scope {
  /** The netlist's name for each element, by its key. */
  readonly elements = new Map<string, string>();
  readonly parameters = new Map<string, Parameter>();
  /** The netlist's name for each pin and inner node, by its key. */
  readonly nodes = new Map<string, string>();
  /** The `m=` of this instance and of those around it, the outermost first. */
  readonly multipliers: Written[];

  constructor(
    readonly block: Block,
    readonly namespace: Namespace,
    /** The instances that lead here, such as X1_X2. Empty for the deck itself. */
    readonly path = '',
    readonly caller?: Scope,
  ) {
    this.multipliers = [...(caller?.multipliers ?? [])];
  }

  node(written: string): string {
    const key = nodeKey(written);
    const known = this.nodes.get(key);
    if (known !== undefined && key !== GROUND) return known;
    if (!this.caller || this.namespace.globals.has(key) || key.startsWith('$g_')) return written;
    const name = this.namespace.nodes.claim(`${this.path}_${written}`);
    this.nodes.set(key, name);
    return name;
  }

  /** An element's name starts with its kind, so the instance comes last. */
  qualified(element: string): string {
    return this.caller ? `${element}_${this.path}` : element;
  }

  /** An instance also sees the parameters of the instances that lead to it. */
  parameter(key: string): Parameter | undefined {
    return this.parameters.get(key) ?? this.caller?.parameter(key);
  }
}

/** What the readers of all statements share. */
export interface DeckContext extends Namespace {
  deck: Deck;
  /** The simulator's options that change a value, by their keys. */
  settings: ReadonlyMap<string, Written>;
  /** Whether there is an S-parameter analysis, which drives its ports whatever their AC values are. */
  hasPortAnalysis: boolean;
  /** The parameters that the netlist has to define. */
  used: Set<Parameter>;
  /** The inductors by their names in the netlist, with how many in parallel each stands for. */
  coils: Map<string, { count: Value; hasRser: boolean }>;
}

/** For reading one statement. */
export interface Context extends DeckContext, ValueContext {
  scope: Scope;
}

/** `own` is the parameter that is being defined: in an instance, its name means the one outside. */
export function contextOf(shared: DeckContext, { statement, scope }: Scoped, own?: Parameter): Context {
  const parameter = (key: string): string | undefined => {
    const nearest = scope.parameter(key);
    const found = nearest === own && own?.value.scope.caller ? scope.caller?.parameter(key) : nearest;
    if (found) shared.used.add(found);
    const isOfCall = own && /^x/i.test(statement.text) && !shared.isLtspice;
    if (isOfCall && found && found === scope.parameters.get(key) && scope.caller?.parameter(key))
      shared.notes.add(`${own.name} uses ${found.name} as in ngspice, not the ${key} outside the subcircuit`);
    return found?.name;
  };
  return { ...shared, scope, parameter, place: statement.place };
}

export function valueOf(written: Written, unit: Unit, shared: DeckContext): Value {
  return readValue(written.text, unit, contextOf(shared, written));
}
