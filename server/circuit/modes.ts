/**
 * The natural modes of a network. Its matrix is K(s) = K(σ) + (s − σ)·E·J·Eᵀ, where E has one column for each
 * store of energy and J is +1 for a capacitor and −1 for a coil. So det K(s) = 0 at s = σ·(1 − 1/λ), for each
 * eigenvalue λ of the small real matrix σ·J·Eᵀ·K(σ)⁻¹·E. A passive network has no pole at a real σ > 0.
 */
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { complex, type Complex } from '../numeric/complex';
import { factorSemidefinite } from '../numeric/semidefinite';
import { couplingMatrix, type Branch, type Network } from './circuit';
import type { DirectSolver } from './directSolver';

/** Poles further than this factor from σ are those at 0 and ∞, moved by rounding. */
const RESOLVED = 1e6;

export interface Modes {
  sigma: number;
  /** The eigenvalues. A complex pair stands together, with the positive imaginary part first. */
  re: number[];
  im: number[];
  /** As columns. A pair has the real and then the imaginary part of its first vector. */
  eigenvectors: Matrix;
  /** The solution at σ: x0. */
  solution: number[];
  /** K(σ)⁻¹·E, by columns. */
  responses: number[][];
  /** σ·J·Eᵀ·x0. */
  excitation: number[];
  /** In rad/s, with Im p ≥ 0. */
  poles: Complex[];
}

/** One column of E: its weights at these unknowns. */
interface Store {
  sign: number;
  indices: number[];
  weights: number[];
}

/** Finds a network's modes, again and again while its values change. */
export class ModeFinder {
  private readonly capacitors: Branch[];
  private readonly coils: Branch[];
  private readonly capacitorEnds: number[][];
  private readonly coilCurrents: number[];
  /** Cholesky's factor of the coils' k, and the k that it was found for. */
  private factor: number[][] | null = null;
  private factored: number[] = [];

  constructor(
    private readonly network: Network,
    private readonly solver: DirectSolver,
  ) {
    const { size, voltageIndex, currentIndex } = solver.equations;
    this.capacitors = ofKind(network, 'C');
    this.coils = ofKind(network, 'L');
    this.capacitorEnds = this.capacitors.map(({ nodes }) => nodes.map(voltageIndex));
    this.coilCurrents = this.coils.map((coil) => currentIndex(coil) ?? size);
  }

  /** Null for a network that stores no energy, or whose values are too far apart to compute with. */
  find(sigma: number): Modes | null {
    const { solver } = this;
    const stores = this.stores();
    if (stores.length === 0 || !solver.factorAtReal(sigma)) return null;
    const solution = solver.solveReal([solver.source], [1]);
    const responses: number[][] = [];
    for (let at = 0; at < stores.length; at++) {
      responses.push(solver.solveReal(stores[at].indices, stores[at].weights));
    }
    const matrix = new Matrix(stores.length, stores.length);
    const excitation: number[] = [];
    for (let row = 0; row < stores.length; row++) {
      excitation.push(sigma * stored(stores[row], solution));
      for (let column = 0; column < stores.length; column++) {
        const entry = sigma * stored(stores[row], responses[column]);
        if (!Number.isFinite(entry)) return null;
        matrix.set(row, column, entry);
      }
    }
    const {
      realEigenvalues: re,
      imaginaryEigenvalues: im,
      eigenvectorMatrix: eigenvectors,
    } = new EigenvalueDecomposition(matrix);
    return { sigma, re, im, eigenvectors, solution, responses, excitation, poles: polesOf(re, im, sigma) };
  }

  private stores(): Store[] {
    const { capacitors, coils } = this;
    const stores: Store[] = [];
    for (let at = 0; at < capacitors.length; at++) {
      const root = Math.sqrt(capacitors[at].value);
      stores.push({ sign: 1, indices: this.capacitorEnds[at], weights: [root, -root] });
    }
    const factor = this.couplingFactor();
    for (let at = 0; at < factor.length; at++) {
      const weights: number[] = [];
      for (let row = 0; row < coils.length; row++)
        weights.push(factor[at][row] * Math.sqrt(coils[row].value));
      stores.push({ sign: -1, indices: this.coilCurrents, weights });
    }
    return stores;
  }

  private couplingFactor(): number[][] {
    const { mutuals } = this.network;
    if (this.factor && mutuals.every(({ k }, at) => k === this.factored[at])) return this.factor;
    this.factored = mutuals.map(({ k }) => k);
    return (this.factor = factorSemidefinite(couplingMatrix(this.coils, mutuals)).columns);
  }
}

/** In rad/s. The poles come out most exactly when σ is of their size. */
export function typicalFrequency(network: Network): number {
  const inductance = typicalValue(network, 'L');
  const capacitance = typicalValue(network, 'C');
  if (inductance && capacitance) return 1 / Math.sqrt(inductance * capacitance);
  const resistance = typicalValue(network, 'R') ?? 1;
  return inductance ? resistance / inductance : 1 / (resistance * (capacitance ?? 1));
}

/** The geometric mean, or null where there is no such branch. */
function typicalValue({ branches }: Network, wanted: Branch['kind']): number | null {
  let sum = 0;
  let count = 0;
  for (let at = 0; at < branches.length; at++) {
    const { kind, value } = branches[at];
    if (kind !== wanted || value === 0) continue;
    sum += Math.log(value);
    count++;
  }
  return count > 0 ? Math.exp(sum / count) : null;
}

function stored({ sign, indices, weights }: Store, x: number[]): number {
  let sum = 0;
  for (let at = 0; at < indices.length; at++) sum += weights[at] * x[indices[at]];
  return sign * sum;
}

function polesOf(re: number[], im: number[], sigma: number): Complex[] {
  const poles: Complex[] = [];
  for (let at = 0; at < re.length; at++) {
    const norm = re[at] * re[at] + im[at] * im[at];
    const ratioRe = 1 - re[at] / norm;
    const ratioIm = im[at] / norm;
    const size = Math.sqrt(ratioRe * ratioRe + ratioIm * ratioIm);
    if (ratioIm >= 0 && size < RESOLVED && size > 1 / RESOLVED)
      poles.push(complex(sigma * ratioRe, sigma * ratioIm));
  }
  return poles;
}

function ofKind({ branches }: Network, kind: Branch['kind']): Branch[] {
  return branches.filter((branch) => branch.kind === kind && branch.value > 0);
}
