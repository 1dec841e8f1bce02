import { isShort, type Branch, type Circuit, type NodePair } from '../circuit/circuit';
import { GROUND, type Design, type Grid } from '../netlist/design';
import { CONTROLLED_NOTE } from './controlledSources';
import { solvableNetwork } from './solvableNetwork';
import { UniqueNames } from './uniqueNames';

/** Past these, a branch's admittance would drown the digits of its neighbours' in SPICE's matrix. */
const TINY_RESISTANCE = 1e-3;
const HUGE_CAPACITANCE = 10e-6;
const SPELLINGS: Record<string, string> = {
  Ω: 'Ohm',
  μ: 'u',
  ß: 'ss',
  '′': "'",
  '−': '-',
  '–': '-',
  '\t': ' ',
};
const PORT_NOTE = '* 1 A flows into the port';
const PLAIN_NAME = /^\w+$/;
const NODE = /^\w[\w+:-]*$/;
/** ngspice takes these for a keyword, or for a vector of its own. */
const RESERVED_NODES =
  /^(0+\d+|ac|dc|all[ivy]?|frequency|time|temper|hertz|gnd|and|or|not|eq|ne|gt|lt|ge|le)$/i;

/** Keeps a count that is whole but for its rounding error from being raised by one. */
const ROUNDING_ERROR = 1e-9;
/** What reads well without an exponent. */
const PLAIN_RANGE = { from: 1e-3, to: 1e6 };

/** A deck in which 1 A flows into the analyser's port, so that the port's voltage is Zin. */
export function writeDeck(design: Design, circuit: Circuit, grid: Grid): string {
  const written = writtenNodes(design);
  const network = solvableNetwork(circuit, new Set(written.keys()));
  const nodes = new NodeNames(written);
  const elements = new UniqueNames([]);
  const named = [...circuit.branches, ...circuit.mutuals.map(({ element }) => ({ name: element.name.text }))];
  // The netlist's own names have the first choice.
  const names = new Map(
    named
      .toSorted((a, b) => Number(PLAIN_NAME.test(b.name)) - Number(PLAIN_NAME.test(a.name)))
      .map((each) => [each, elements.claim(each.name)]),
  );
  const nameOf = (each: { name: string }): string => names.get(each) ?? each.name;

  const lines: string[] = [];
  let section: Branch['section'] = null;
  for (const { branch, nodes: ends, omission } of network.branches) {
    if (branch.section !== section) lines.push('', `* ${branch.section?.kind}`);
    section = branch.section;
    if (omission) lines.push(`* ${nameOf(branch)} is left out: ${omission}`);
    else lines.push(...branchLines(branch, nameOf(branch), ends, nodes, elements));
  }
  if (network.mutuals.length > 0 && section?.kind !== 'coupling') lines.push('', '* coupling');
  for (const [index, { mutual, omission }] of network.mutuals.entries()) {
    const name = nameOf(named[circuit.branches.length + index]);
    const coils = mutual.coils.map(nameOf).join(' ');
    lines.push(omission ? `* ${name} is left out: ${omission}` : `${name} ${coils} ${mutual.k}`);
  }
  if (network.floating.length > 0) {
    lines.push(
      '',
      '* SPICE needs a path to ground from each floating part. As the only one, it carries no current.',
    );
    lines.push(...network.floating.map((node) => `${elements.claim('Rfloat')} ${nodes.of(node)} 0 1`));
  }

  const probe = ([from, to]: NodePair): string =>
    to === GROUND ? nodes.of(from) : `${nodes.of(from)},${nodes.of(to)}`;
  const { port, chips } = network;
  const zin = probe(network.floating.includes(port[1]) ? [port[0], GROUND] : port);
  const voltages = chips.map((chip) => `V(${probe(chip)})`).join(', ');
  return [
    comment(inAscii(design.title ?? 'ECD netlist')),
    `${PORT_NOTE}, so V(${zin}) is Zin.${voltages && ` U2 at that current is ${voltages}.`}`,
    ...(design.steps.length > 0 ? ['* The values are those as written, with no step applied.'] : []),
    ...nodes.renamings.map(comment),
    `${elements.claim('Iport')} ${nodes.of(port[1])} ${nodes.of(port[0])} DC 0 AC 1`,
    ...lines,
    '',
    '* The circuit is linear and needs no operating point, which a loop of coils would not have.',
    '.options noopac pivrel=0.5',
    acLine(grid),
    `.print ac v(${zin})`,
    '.end',
    '',
  ].join('\n');
}

export function isExportedDeck(text: string): boolean {
  return text.split('\n', 2).at(1)?.startsWith(PORT_NOTE) ?? false;
}

function branchLines(
  branch: Branch,
  name: string,
  ends: NodePair,
  nodes: NodeNames,
  elements: UniqueNames,
): string[] {
  const [from, to] = ends.map((node) => nodes.of(node));
  // ngspice would turn 0 Ω into 1 mΩ.
  if (isShort(branch)) return [`* ${name} is a short`, `${elements.claim(`V${name}`)} ${from} ${to} 0`];
  const { kind, value } = branch;
  const isExtreme = kind === 'R' ? value < TINY_RESISTANCE : kind === 'C' && value > HUGE_CAPACITANCE;
  if (!isExtreme) return [`${name} ${from} ${to} ${spiceNumber(value)}`];

  const [meter, middle] = [elements.claim(`V${name}`), nodes.add(`${name}_inner`)];
  const head = [`* ${name} = ${spiceNumber(value)} ${CONTROLLED_NOTE}`, `${meter} ${from} ${middle} 0`];
  if (kind === 'R')
    return [...head, `${elements.claim(`H${name}`)} ${middle} ${to} ${meter} ${spiceNumber(value)}`];
  const copy = nodes.add(`${name}_copy`);
  return [
    ...head,
    `${elements.claim(`F${name}`)} 0 ${copy} ${meter} 1`,
    `${name} ${copy} 0 ${spiceNumber(value)}`,
    `${elements.claim(`E${name}`)} ${middle} ${to} ${copy} 0 1`,
  ];
}

class NodeNames {
  readonly renamings: string[] = [];
  private readonly names = new Map([[GROUND, GROUND]]);
  private readonly unique: UniqueNames;

  constructor(written: ReadonlyMap<string, string>) {
    const isAllowed = (text: string): boolean => NODE.test(text) && !RESERVED_NODES.test(text);
    const others = [...written].filter(([key]) => key !== GROUND);
    this.unique = new UniqueNames(others.map(([, text]) => text).filter(isAllowed));
    for (const [key, text] of others) {
      const name = isAllowed(text) ? text : this.add(`n_${text}`);
      this.names.set(key, name);
      if (name !== text) this.renamings.push(`Node ${text} is called ${name} here.`);
    }
  }

  /** A key that the netlist lacks is the return node that a placement has given a card. */
  of(key: string): string {
    const name = this.names.get(key) ?? this.add(`return${/\d+$/.exec(key)?.[0] ?? ''}`);
    this.names.set(key, name);
    return name;
  }

  add(wish: string): string {
    return this.unique.claim(wish);
  }
}

/** The spelling of each node by its key. */
function writtenNodes({ elements }: Design): Map<string, string> {
  const nodes = elements.flatMap((element) => ('nodes' in element ? element.nodes : []));
  return new Map(nodes.toReversed().map(({ key, text }): [string, string] => [key, text]));
}

/** SPICE has no log grid by its total count, and ngspice gives one point when asked for two. */
function acLine({ scale, points, from, to }: Grid): string {
  const perDecade = Math.ceil((points - 1) / Math.log10(to / from) - ROUNDING_ERROR);
  const spacing = scale === 'lin' ? `lin ${Math.max(points, 3)}` : `dec ${perDecade}`;
  return `.ac ${spacing} ${spiceNumber(from)} ${spiceNumber(to)}`;
}

/** Every digit, with an exponent in steps of three and no suffix to misread. */
function spiceNumber(value: number): string {
  if (value >= PLAIN_RANGE.from && value < PLAIN_RANGE.to) return String(value);
  const [mantissa, exponent] = value.toExponential().split('e');
  const shift = ((Number(exponent) % 3) + 3) % 3;
  const digits = mantissa.replace('.', '').padEnd(shift + 1, '0');
  const fraction = digits.slice(shift + 1);
  return `${digits.slice(0, shift + 1)}${fraction && '.'}${fraction}e${Number(exponent) - shift}`;
}

/** The space keeps it from being `*#`, which ngspice runs. Backslashes at the end would swallow the next line. */
function comment(text: string): string {
  return `* ${text.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ').replace(/[\\\s]+$/, '')}`;
}

/** Some builds of ngspice fail on a title beyond ASCII. */
function inAscii(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]/gu, (character) => SPELLINGS[character] ?? '?');
}
