import type { Drive } from '../netlist/design';
import type { Complex } from '../numeric/complex';
import {
  addScaled,
  invert,
  multiplyBy,
  multiplyByJOmega,
  scaleBy,
  setToZero,
  sloped,
  type Sloped,
} from '../numeric/sloped';
import type { Hertz, Ohms } from '../units/quantity';
import {
  analyserPort,
  mutualInductance,
  sectionAlone,
  type Branch,
  type Circuit,
  type Mutual,
  type Port,
} from './circuit';
import { Solver, type Path, type Probe } from './solver';

/** One product in the sum for Z′: of the reader alone, and of the whole circuit. */
interface Term {
  alone: Probe;
  together: Probe;
  /** A K, whose term is jωM·I·I. Null for a branch, whose term is −U·I. */
  mutual: Mutual | null;
  /** M, or −1 for a branch. */
  factor: number;
}

/**
 * A circuit's response. `solve` picks the frequency, and the other methods read that solution into one shared
 * buffer, without allocating. U2 is 0 where there is no card.
 */
export class Response {
  private readonly port: Port;
  private readonly whole: Solver;
  private readonly reader: Solver | null;
  private readonly portVoltage: Probe;
  private readonly chipVoltage: Probe;
  private readonly readerVoltage: Probe | null;
  private readonly terms: Term[];
  private readonly result = sloped();
  private readonly first = sloped();
  private readonly second = sloped();
  private isolated: Solver | undefined;
  private loaded: { resistance: Ohms; solver: Solver } | undefined;
  private f: Hertz = NaN;

  constructor(
    private readonly circuit: Circuit,
    path: Path = 'fastest',
  ) {
    const port = (this.port = analyserPort(circuit));
    this.whole = new Solver(circuit, port.nodes, path);
    const alone = circuit.reader && sectionAlone(circuit, port.section);
    const addsNothing =
      alone?.branches.length === circuit.branches.length && alone.mutuals.length === circuit.mutuals.length;
    this.reader = addsNothing ? this.whole : alone && new Solver(alone, port.nodes, path, this.whole.sigma);
    this.portVoltage = this.whole.voltage(port.nodes);
    this.chipVoltage = this.whole.voltage(circuit.cards[0]?.nodes ?? [port.nodes[1], port.nodes[1]]);
    this.readerVoltage = this.reader?.voltage(port.nodes) ?? null;
    this.terms = this.reader ? addedTerms(this.whole, this.reader) : [];
  }

  /**
   * Takes up the values that the circuit has now, which must leave it wired as it was.
   * False if this circuit needs a new response for them.
   */
  revalue(): boolean {
    if (!this.whole.equations.holdsForOtherValues) return false;
    this.whole.revalue();
    this.reader?.revalue(this.whole.sigma);
    for (const term of this.terms) if (term.mutual) term.factor = mutualInductance(term.mutual);
    return true;
  }

  /** Whether the circuit is answered from its poles and residues. */
  get isReduced(): boolean {
    return this.whole.isReduced;
  }

  solve(f: Hertz, withSlope: boolean): this {
    this.f = f;
    this.whole.tune(f, withSlope);
    this.reader?.tune(f, withSlope);
    return this;
  }

  zin(): Readonly<Sloped> {
    this.whole.read(this.portVoltage, this.result);
    return this.result;
  }

  zref(): Readonly<Sloped> {
    if (this.reader && this.readerVoltage) this.reader.read(this.readerVoltage, this.result);
    else setToZero(this.result);
    return this.result;
  }

  /**
   * Zin − Zref, by Tellegen's theorem as a sum over what the card adds to the reader. Subtracting would lose
   * the digits of a weakly coupled card.
   */
  zprime(): Readonly<Sloped> {
    if (!this.reader) return this.zin();
    const { result, first, second } = this;
    setToZero(result);
    for (let index = 0; index < this.terms.length; index++) {
      const { alone, together, mutual, factor } = this.terms[index];
      this.reader.read(alone, first);
      this.whole.read(together, second);
      multiplyBy(first, second);
      if (mutual !== null) multiplyByJOmega(first, this.f);
      addScaled(result, first, factor);
    }
    return result;
  }

  u2(drive: Drive): Readonly<Sloped> {
    const { result, first: current } = this;
    this.whole.read(this.chipVoltage, result);
    if (drive.kind === 'current') return scaleBy(result, drive.current);
    this.whole.read(this.portVoltage, current);
    current.re += drive.resistance;
    invert(current, drive.voltage);
    multiplyBy(result, current);
    return result;
  }

  /** From the branch's first node to its second, for 1 A into the port. This one allocates. */
  current(branch: Branch): Readonly<Sloped> {
    this.whole.read(this.whole.current(branch), this.result);
    return this.result;
  }

  /** The poles under a source: a current source leaves the port open, a voltage source loads it. */
  poles(drive: Drive): Complex[] {
    if (drive.kind === 'current') return this.whole.poles();
    const { resistance } = drive;
    if (this.loaded?.resistance === resistance && this.loaded.solver.equations.holdsForOtherValues) {
      this.loaded.solver.revalue();
    } else {
      const { nodes } = this.port;
      const source: Branch = { kind: 'R', name: 'source', nodes, value: resistance, section: null };
      const network = { branches: [...this.circuit.branches, source], mutuals: this.circuit.mutuals };
      this.loaded = { resistance, solver: new Solver(network, nodes, 'direct') };
    }
    return this.loaded.solver.poles();
  }

  /** The poles of Zref. */
  readerPoles(): Complex[] {
    return this.reader?.poles() ?? [];
  }

  /** The poles of the first card with nothing near it. */
  isolatedPoles(): Complex[] {
    const { section, nodes } = this.circuit.cards[0];
    if (this.isolated) this.isolated.revalue();
    else this.isolated = new Solver(sectionAlone(this.circuit, section), nodes, 'direct');
    return this.isolated.poles();
  }
}

function addedTerms(whole: Solver, reader: Solver): Term[] {
  const { size, voltageIndex } = reader.equations;
  const own = new Set(reader.network.branches);
  const terms: Term[] = [];
  for (const branch of whole.network.branches) {
    if (own.has(branch) || !branch.nodes.some((node) => voltageIndex(node) < size)) continue;
    terms.push({
      alone: reader.voltage(branch.nodes),
      together: whole.current(branch),
      mutual: null,
      factor: -1,
    });
  }
  for (const mutual of whole.network.mutuals) {
    if (reader.network.mutuals.includes(mutual)) continue;
    for (const [coil, other] of [mutual.coils, mutual.coils.toReversed()]) {
      if (!own.has(coil)) continue;
      const factor = mutualInductance(mutual);
      terms.push({ alone: reader.current(coil), together: whole.current(other), mutual, factor });
    }
  }
  return terms;
}
