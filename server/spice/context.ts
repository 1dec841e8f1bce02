import type { Unit } from '../units/quantity';
import type { Deck } from './deck';
import type { Namespace, Parameter, Scope, Scoped, Written } from './scope';
import { readValue, type Value, type ValueContext } from './translateValue';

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
