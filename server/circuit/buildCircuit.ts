import type { Design, Name, PortSection, Values } from '../netlist/design';
import type { Diagnostic } from '../netlist/diagnostic';
import { checkAllCouplings, checkPorts } from './checkSolvable';
import { lookUp, type Branch, type Circuit, type Mutual, type NodePair, type Port } from './circuit';
import { placeCapacitances } from './placeCapacitances';
import { areWiredAlike } from './wiredAlike';

/** The latest solvable circuit of each design. A study's next step is mostly wired alike, and needs fewer checks. */
const latestSolvable = new WeakMap<Design, Circuit>();

/** The flat circuit of a design, or why it cannot be solved, in terms of its nodes and coils. */
export function buildCircuit(
  design: Design,
  values: Values,
): { circuit: Circuit } | { errors: Diagnostic[] } {
  const circuit = flatten(design, values);
  const placementErrors = placeCapacitances(circuit, design, values);
  if (placementErrors.length > 0) return { errors: placementErrors };
  const solvable = latestSolvable.get(design);
  const portErrors = solvable && areWiredAlike(solvable, circuit) ? [] : checkPorts(circuit);
  const errors = [...portErrors, ...checkAllCouplings(circuit)];
  if (errors.length > 0) return { errors };
  latestSolvable.set(design, circuit);
  return { circuit };
}

function flatten(design: Design, { numbers }: Values): Circuit {
  const branches = new Map<string, Branch>();
  for (const element of design.elements) {
    if (element.kind === 'K' || element.kind === 'placed') continue;
    const { kind, name, nodes, section } = element;
    branches.set(name.key, {
      kind,
      name: name.text,
      nodes: keysOf(nodes),
      value: lookUp(numbers, name),
      section,
    });
  }
  const mutuals = design.elements
    .filter((element) => element.kind === 'K')
    .map((element): Mutual => ({
      coils: [lookUp(branches, element.coils[0]), lookUp(branches, element.coils[1])],
      k: lookUp(numbers, element.name),
      element,
    }));
  return {
    branches: [...branches.values()],
    mutuals,
    reader: design.reader && portOf(design.reader),
    cards: design.transponders.map(portOf),
  };
}

function portOf(section: PortSection): Port {
  return { section, nodes: keysOf(section.nodes) };
}

function keysOf(nodes: [Name, Name]): NodePair {
  return [nodes[0].key, nodes[1].key];
}
