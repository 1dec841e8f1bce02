/**
 * Modified nodal analysis (Ho, Ruehli and Brennan, 1975). The unknowns are the node voltages, and the currents of
 * those branches that an admittance would describe badly. Each entry of the symmetric matrix is g + c·s + d/s.
 */
import { DisjointSets } from '../numeric/disjointSets';
import { factorSemidefinite } from '../numeric/semidefinite';
import {
  couplingMatrix,
  isOpen,
  mutualInductance,
  type Branch,
  type Network,
  type NodePair,
} from './circuit';
import { joinedNodes } from './connectivity';

/** Past these values, a branch's admittance would drown the digits of its neighbours'. */
const SMALL_RESISTANCE = 0.1;
const LARGE_CAPACITANCE = 100e-9;

/** The coefficients of g + c·s + d/s. */
export interface Terms {
  g: number;
  c: number;
  d: number;
}

interface Entry {
  row: number;
  column: number;
  sign: number;
  terms: Terms;
}

export interface Equations {
  /** The number of unknowns. As an index, it stands for whatever is fixed at 0. */
  size: number;
  /** The voltages come first. */
  voltageCount: number;
  entries: Entry[];
  /** False with a loop of coils and shorts, whose values decide which currents are unknowns. */
  holdsForOtherValues: boolean;
  voltageIndex(node: string): number;
  /** Undefined for a branch that is described by its admittance. */
  currentIndex(branch: Branch): number | undefined;
  /** The impedance of a branch whose current is an unknown, and the admittance of any other. */
  termsOf(branch: Branch): Terms;
  /** Reads the network's values into the terms again. */
  revalue(): void;
}

const ONE: Terms = { g: 1, c: 0, d: 0 };

/**
 * Each connected part has one node at 0 V, so a floating part needs no path to ground.
 * `reference` is that node for its part.
 */
export function formEquations({ branches, mutuals }: Network, reference: string): Equations {
  const voltages = numberNodes(branches, reference);
  const candidates = branches.filter(hasCurrentUnknown);
  const lossless = candidates.filter(isLossless);
  const holdsForOtherValues = !hasLoop(lossless);
  const redundant = holdsForOtherValues ? new Set() : redundantBranches({ branches: lossless, mutuals });
  const currents = new Map(
    candidates
      .filter((branch) => !redundant.has(branch))
      .map((branch, index) => [branch, voltages.size + index]),
  );
  const size = voltages.size + currents.size;
  const voltageIndex = (node: string): number => voltages.get(node) ?? size;
  const currentIndex = (branch: Branch): number | undefined =>
    redundant.has(branch) ? size : currents.get(branch);

  const branchTerms = branches.map(noTerms);
  const mutualTerms = mutuals.map(noTerms);
  const revalue = (): void => {
    for (let at = 0; at < branches.length; at++) setTerms(branchTerms[at], branches[at]);
    for (let at = 0; at < mutuals.length; at++) mutualTerms[at].c = mutualInductance(mutuals[at]);
  };
  revalue();

  const entries: Entry[] = [];
  const stamp = (row: number, column: number, sign: number, terms: Terms): void => {
    if (row < size && column < size) entries.push({ row, column, sign, terms });
  };
  const stampBoth = (row: number, column: number, sign: number, terms: Terms): void => {
    stamp(row, column, sign, terms);
    stamp(column, row, sign, terms);
  };
  branches.forEach((branch, at) => {
    const from = voltageIndex(branch.nodes[0]);
    const to = voltageIndex(branch.nodes[1]);
    const current = currentIndex(branch);
    if (current !== undefined) {
      stamp(current, current, -1, branchTerms[at]);
      if (from === to) return;
      stampBoth(from, current, 1, ONE);
      stampBoth(to, current, -1, ONE);
    } else if (from !== to && !isOpen(branch)) {
      stamp(from, from, 1, branchTerms[at]);
      stamp(to, to, 1, branchTerms[at]);
      stampBoth(from, to, -1, branchTerms[at]);
    }
  });
  mutuals.forEach(({ coils }, at) =>
    stampBoth(currentIndex(coils[0]) ?? size, currentIndex(coils[1]) ?? size, -1, mutualTerms[at]),
  );
  return {
    size,
    voltageCount: voltages.size,
    entries,
    holdsForOtherValues,
    voltageIndex,
    currentIndex,
    termsOf: (branch) => branchTerms[branches.indexOf(branch)],
    revalue,
  };
}

export function hasCurrentUnknown({ kind, value }: Branch): boolean {
  return kind === 'L' || (kind === 'R' ? value < SMALL_RESISTANCE : value > LARGE_CAPACITANCE);
}

function noTerms(): Terms {
  return { g: 0, c: 0, d: 0 };
}

function setTerms(terms: Terms, branch: Branch): void {
  const { kind, value } = branch;
  const isImpedance = hasCurrentUnknown(branch);
  if (kind === 'R') terms.g = isImpedance ? value : 1 / value;
  else if (kind === 'C' && isImpedance) terms.d = 1 / value;
  else terms.c = value;
}

function hasLoop(branches: Branch[]): boolean {
  const joined = new DisjointSets<string>();
  return branches.some(({ nodes }) => !joined.join(...nodes));
}

function isLossless({ kind, value }: Branch): boolean {
  return kind === 'L' || (kind === 'R' && value === 0);
}

function numberNodes(branches: Branch[], reference: string): Map<string, number> {
  const parts = joinedNodes(branches);
  const referenced = new Set([parts.representative(reference)]);
  const indices = new Map<string, number>();
  const nodes = new Set<string>();
  for (const branch of branches) nodes.add(branch.nodes[0]).add(branch.nodes[1]);
  nodes.delete(reference);
  for (const node of nodes) {
    const part = parts.representative(node);
    if (referenced.has(part)) indices.set(node, indices.size);
    else referenced.add(part);
  }
  return indices;
}

/**
 * Around a loop of shorts, or of coils whose fluxes cancel at |k| = 1, any current may circulate without
 * changing a voltage. Such currents are the null space of AᵀA + L, with A the incidence matrix. Leaving out one
 * branch of each loop picks one of the solutions.
 */
function redundantBranches({ branches, mutuals }: Network): Set<Branch> {
  const coupling = couplingMatrix(branches, mutuals);
  const largest = Math.max(Number.MIN_VALUE, ...branches.map(({ value }) => value));
  const turns = branches.map(({ value }) => Math.sqrt(value / largest));
  const matrix = branches.map(({ nodes }, row) =>
    branches.map((other, at) => sharedEnds(nodes, other.nodes) + turns[row] * turns[at] * coupling[row][at]),
  );
  return new Set(factorSemidefinite(matrix).dependentRows.map((row) => branches[row]));
}

/** The product of two columns of the incidence matrix. */
function sharedEnds([a, b]: NodePair, [c, d]: NodePair): number {
  return Number(a === c) + Number(b === d) - Number(a === d) - Number(b === c);
}
