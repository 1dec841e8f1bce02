import { GROUND, nodeKey } from '../netlist/design';
import type { DeckLine } from './deckLines';
import type { Block } from './subcircuits';
import type { UniqueNames } from './uniqueNames';

/** A statement, with where its names are looked up. */
export interface Scoped {
  statement: DeckLine;
  scope: Scope;
}

/** A value as the deck writes it. */
export type Written = Scoped & { text: string };

export interface Parameter {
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
