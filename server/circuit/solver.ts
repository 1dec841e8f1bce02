import type { Complex } from '../numeric/complex';
import type { Sloped } from '../numeric/sloped';
import type { Hertz } from '../units/quantity';
import type { Branch, Network, NodePair } from './circuit';
import { DirectSolver } from './directSolver';
import { formEquations, type Equations, type Terms } from './equations';
import { ModeFinder, typicalFrequency, type Modes } from './modes';
import { expansion, PoleResidueForm, type Expansion } from './poleResidueForm';

const TWO_PI = 2 * Math.PI;
/** With more unknowns than these, finding the modes takes longer than a sweep by sparse elimination. */
const MOST_REDUCED = 32;

/** How a network is solved. `direct` never takes the fast path, and is there to check it. */
export type Path = 'fastest' | 'direct';

/** One voltage or current, to be read from each solution. */
export interface Probe {
  plus: number;
  minus: number;
  isCurrent: boolean;
  /** By which the voltage becomes a current. */
  admittance: Terms | null;
  expansion: Expansion;
}

/**
 * A network with 1 A into its port. It is prepared once; `tune` and `read` then allocate nothing. It answers from
 * its poles and residues where those have proved exact, and by elimination elsewhere.
 */
export class Solver {
  readonly equations: Equations;
  /** In rad/s: around where the answers are most exact. */
  sigma = NaN;
  isReduced = false;
  private readonly direct: DirectSolver;
  private readonly finder: ModeFinder;
  private readonly form: PoleResidueForm;
  private readonly mayReduce: boolean;
  private readonly probes: Probe[] = [];
  /** The unknowns that the probes read. */
  private probed: readonly number[] = [];
  /** Those of the branches and then of the mutuals, as they were last taken up. */
  private readonly values: Float64Array;
  /** Undefined until they are needed. */
  private modes: Modes | null | undefined;
  private omega = NaN;
  private withSlope = false;
  private isFormSolved = false;
  private isDirectSolved = false;

  constructor(
    readonly network: Network,
    port: NodePair,
    path: Path,
    sigma?: number,
  ) {
    this.equations = formEquations(network, port[1]);
    this.direct = new DirectSolver(this.equations, this.equations.voltageIndex(port[0]));
    this.finder = new ModeFinder(network, this.direct);
    this.form = new PoleResidueForm(this.direct);
    this.mayReduce = path === 'fastest' && this.equations.size <= MOST_REDUCED;
    this.values = new Float64Array(network.branches.length + network.mutuals.length).fill(NaN);
    this.revalue(sigma);
  }

  /** Takes up the values that the network has now, which must leave it wired as it was. */
  revalue(sigma: number = typicalFrequency(this.network)): void {
    if (!this.noteValues() && sigma === this.sigma) return;
    this.sigma = sigma;
    this.equations.revalue();
    this.direct.revalue();
    this.modes = this.mayReduce ? this.finder.find(sigma) : undefined;
    this.isReduced = !!this.modes && this.form.reduce(this.modes);
    for (let at = 0; at < this.probes.length; at++) this.expand(this.probes[at]);
  }

  /** In rad/s, with Im p ≥ 0, and with the port open. */
  poles(): Complex[] {
    this.isDirectSolved = false;
    if (this.modes === undefined) this.modes = this.finder.find(this.sigma);
    return this.modes?.poles ?? [];
  }

  /** Picks the frequency that `read` answers for. Without `withSlope`, its slopes and floors mean nothing. */
  tune(f: Hertz, withSlope: boolean): void {
    this.omega = TWO_PI * f;
    this.withSlope = withSlope;
    this.isDirectSolved = false;
    this.isFormSolved = this.isReduced && this.form.reaches(this.omega);
    if (this.isFormSolved) this.form.solve(this.omega);
  }

  voltage([from, to]: NodePair): Probe {
    return this.probe(this.equations.voltageIndex(from), this.equations.voltageIndex(to), false, null);
  }

  /** The current from the branch's first node to its second. */
  current(branch: Branch): Probe {
    const { currentIndex, voltageIndex, termsOf, size } = this.equations;
    const index = currentIndex(branch);
    if (index !== undefined) return this.probe(index, size, true, null);
    return this.probe(voltageIndex(branch.nodes[0]), voltageIndex(branch.nodes[1]), false, termsOf(branch));
  }

  /** Writes the probe's value, with its slope per Hz, into `out`. */
  read(probe: Probe, out: Sloped): void {
    const { form } = this;
    const { expansion } = probe;
    if (!this.isFormSolved || !form.evaluate(expansion, out)) {
      this.readDirectly(probe, out);
    } else if (this.withSlope) {
      form.evaluateSlope(expansion, out);
    }
    if (probe.admittance !== null) toCurrent(out, probe.admittance, this.omega);
  }

  private readDirectly({ plus, minus, isCurrent }: Probe, out: Sloped): void {
    if (!this.isDirectSolved) this.direct.solve(this.omega, this.withSlope, this.probed);
    this.isDirectSolved = true;
    this.direct.difference(plus, minus, isCurrent, out);
  }

  private probe(plus: number, minus: number, isCurrent: boolean, admittance: Terms | null): Probe {
    const probe = { plus, minus, isCurrent, admittance, expansion: expansion() };
    this.probes.push(probe);
    this.probed = [...this.probed, plus, minus];
    this.isDirectSolved = false;
    this.expand(probe);
    return probe;
  }

  private expand({ plus, minus, expansion }: Probe): void {
    if (this.isReduced) this.form.expand(plus, minus, expansion);
  }

  /** Says whether any has changed. */
  private noteValues(): boolean {
    const { values } = this;
    const { branches, mutuals } = this.network;
    let hasChanged = false;
    for (let at = 0; at < values.length; at++) {
      const value = at < branches.length ? branches[at].value : mutuals[at - branches.length].k;
      hasChanged ||= value !== values[at];
      values[at] = value;
    }
    return hasChanged;
  }
}

function toCurrent(voltage: Sloped, { g, c }: Terms, omega: number): void {
  const { re, im, dRe, dIm } = voltage;
  const b = c * omega;
  voltage.re = g * re - b * im;
  voltage.im = g * im + b * re;
  voltage.dRe = g * dRe - b * dIm - TWO_PI * c * im;
  voltage.dIm = g * dIm + b * dRe + TWO_PI * c * re;
  voltage.floor *= g + b;
}
