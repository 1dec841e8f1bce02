import { mutualInductance, portsOf, type Branch, type Circuit, type Port } from './circuit';
import { hasCurrentUnknown } from './equations';

/**
 * Whether two circuits differ only in values that change neither their graph nor their unknowns, as most steps
 * of a study do. What was found out about the wiring of one then holds for the other.
 */
export function areWiredAlike(first: Circuit, second: Circuit): boolean {
  const [ports, otherPorts] = [portsOf(first), portsOf(second)];
  return (
    first.branches.length === second.branches.length &&
    first.mutuals.length === second.mutuals.length &&
    ports.length === otherPorts.length &&
    ports.every((port, at) => isSamePlace(port, otherPorts[at])) &&
    first.branches.every((branch, at) => areBranchesAlike(branch, second.branches[at])) &&
    first.mutuals.every((mutual, at) => {
      const other = second.mutuals[at];
      return (
        mutual.element === other.element &&
        (mutualInductance(mutual) === 0) === (mutualInductance(other) === 0)
      );
    })
  );
}

function areBranchesAlike(first: Branch, second: Branch): boolean {
  return (
    first.kind === second.kind &&
    isSamePlace(first, second) &&
    (first.value === 0) === (second.value === 0) &&
    hasCurrentUnknown(first) === hasCurrentUnknown(second)
  );
}

function isSamePlace(first: Branch | Port, second: Branch | Port): boolean {
  return (
    first.section === second.section &&
    first.nodes[0] === second.nodes[0] &&
    first.nodes[1] === second.nodes[1]
  );
}
