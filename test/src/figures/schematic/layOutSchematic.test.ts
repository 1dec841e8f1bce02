import fc from 'fast-check';
import { expect, test } from 'vitest';
import { schematicOf } from '../../../../server/simulation/schematic/schematicOf';
import { compileNetlist, type Model } from '../../../../server/simulation/model';
import { portsOf } from '../../../../server/circuit/circuit';
import { DisjointSets } from '../../../../server/numeric/disjointSets';
import { toMarkup } from '../../../../src/figures/export/markup';
import type { Box, Pixel } from '../../../../src/figures/plot/labels';
import { PAPER_PALETTE } from '../../../../src/figures/palette';
import { drawSchematic } from '../../../../src/figures/schematic/drawSchematic';
import { layOutSchematic } from '../../../../src/figures/schematic/layOutSchematic';
import { boxAround, type Sheet, type Wire } from '../../../../src/figures/schematic/sheet';
import { exampleText, PLACEMENTS, randomNetlist } from './netlists';

const CARD = '.transponder chip 0\nL2 s 0 4.4uH\nR2 s chip 3\nC2 chip 0 31.3pF\nRL chip 0 10k\n';
const placed = (placement: string) => exampleText('placements').replace('at=coils', `at=${placement}`);

function drawn(text: string, slack = 0) {
  const model = compileNetlist(text).model!;
  const schematic = schematicOf(model);
  if ('reason' in schematic) throw new Error(`${schematic.reason}\n${text}`);
  return { model, schematic, sheet: layOutSchematic(schematic, slack) };
}

const liesOn = ([x, y]: Pixel, [[x0, y0], [x1, y1]]: Wire) =>
  (x - x0) * (x - x1) <= 0 && (y - y0) * (y - y1) <= 0;
const overlaps = (a: Box, b: Box) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** Reads a drawing as a person does: wires join end to end and at dots, and all ground symbols are one node. */
function netsOf({ wires, junctions, grounds }: Sheet) {
  const nets = new DisjointSets<string>();
  for (const wire of wires) {
    for (const point of [wire[1], ...junctions.filter((dot) => liesOn(dot, wire))]) {
      nets.join(String(wire[0]), String(point));
    }
  }
  for (const ground of grounds) nets.join('ground', String(ground));
  // A wire that ends on another with no dot would leave the reader in doubt.
  const isInDoubt = (end: Pixel) =>
    wires.some((wire) => liesOn(end, wire) && !nets.areJoined(String(end), String(wire[0])));
  expect(wires.flat().filter(isInDoubt)).toEqual([]);
  return (point: Pixel) => nets.representative(String(point));
}

/** The two are one circuit if each node has the same parts, coil dots and terminals on it. */
function checkConnections({ circuit }: Model, sheet: Sheet) {
  const netAt = netsOf(sheet);
  const seen = [
    ...sheet.parts.flatMap(({ part, pins, dot }) => {
      const distance = (pin: Pixel) => (dot ? Math.hypot(pin[0] - dot[0], pin[1] - dot[1]) : 0);
      return pins.map((pin, i) => {
        const mark = distance(pin) < distance(pins[1 - i]) ? ' dot' : '';
        return [netAt(pin), `${part.branch} ${part.kind} ${part.value}${mark}`];
      });
    }),
    ...sheet.ports.flatMap(({ terminals }, port) =>
      terminals.map((at, i) => [netAt(at), `port ${port}.${i}`]),
    ),
    ...sheet.grounds.slice(0, 1).map((ground) => [netAt(ground), 'ground']),
  ];

  const nodes = new DisjointSets<string>();
  const ties = circuit.branches.filter(({ name }) => name.endsWith('_tie'));
  for (const tie of ties) nodes.join(...tie.nodes);
  const coupled = circuit.mutuals.flatMap(({ coils }) => coils);
  const written = [
    ...circuit.branches
      .filter((branch) => !ties.includes(branch))
      .flatMap((branch) =>
        branch.nodes.map((node, i) => {
          const mark = i === 0 && coupled.includes(branch) ? ' dot' : '';
          return [node, `${branch.name} ${branch.kind} ${branch.value}${mark}`];
        }),
      ),
    ...portsOf(circuit).flatMap((port, index) => port.nodes.map((node, i) => [node, `port ${index}.${i}`])),
    ['0', 'ground'],
  ].map(([node, pin]) => [nodes.representative(node), pin]);

  const byNode = (pins: string[][]) =>
    [...new Set(pins.map(([node]) => node))]
      .map((node) => pins.flatMap(([at, pin]) => (at === node ? pin : [])).sort())
      .sort();
  expect(byNode(seen)).toEqual(byNode(written));
  expect(sheet.couplings.map(({ coupling }) => coupling.value).sort()).toEqual(
    circuit.mutuals.map(({ k }) => k).sort(),
  );
}

function checkNothingOverlaps({ wires, parts, couplings, notes, grounds }: Sheet) {
  const words = [...[...parts, ...couplings].map(({ label }) => label), ...notes];
  const symbols = [
    ...parts.map(({ part, pins, outward }) => {
      const [a, b] = { R: [5, -5], L: [1, -7], C: [9, -9] }[part.kind];
      const corners = pins.flatMap(([x, y]) =>
        [a, b].map((by): Pixel => [x + by * outward[0], y + by * outward[1]]),
      );
      return { name: part.branch, box: boxAround(corners, -0.1) };
    }),
    ...grounds.map(([x, y]) => ({
      name: 'ground',
      box: { left: x - 8, right: x + 8, top: y, bottom: y + 7 },
    })),
  ];
  const things = [...words.map(({ lines, box }) => ({ name: lines.join(' '), box })), ...symbols];
  const lines = wires.map((wire) => boxAround(wire, 0));
  const clashes = things.flatMap(({ name, box }, i) => [
    ...things.slice(0, i).flatMap((other) => (overlaps(box, other.box) ? `${name} on ${other.name}` : [])),
    ...lines.flatMap((line) => (overlaps(box, line) ? `${name} on a wire` : [])),
  ]);
  expect(clashes).toEqual([]);
}

test.each([
  ['the plain card', exampleText('card')],
  ...PLACEMENTS.map((placement) => [`at=${placement}`, placed(placement)]),
  ...PLACEMENTS.map((placement) => [
    `at=${placement} with the winding resistors at the cold ends`,
    placed(placement)
      .replace('R1 in p 0.5\nL1 p 0', 'R1 p 0 0.5\nL1 in p')
      .replace('L2 s 0 4.4uH\nR2 s chip', 'L2 s chip 4.4uH\nR2 s 0'),
  ]),
  ['stacked cards', exampleText('stacked-cards')],
  ['stacked cards with a placement', `${exampleText('stacked-cards')}Cc K1 3pF at=split_coils`],
  ['a capacitor by its nodes', `${exampleText('card')}Cx p chip 2pF\nCy chip 0 1pF`],
  ['a wired card', CARD],
  ['a reader alone', '.reader in 0\nR1 in p 0.5\nL1 p 0 580nH\nC1 in 0 5pF'],
  ['a ground behind a resistor', '.reader in back\nL1 in 0 580nH\nR1 0 back 0.5'],
])('%s is drawn as it is connected', (_, text) => {
  const { model, sheet } = drawn(text);
  checkConnections(model, sheet);
  checkNothingOverlaps(sheet);
});

test('random ladders are drawn as they are connected, with nothing overlapping', () => {
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom(0, 8, 24), (seed, slack) => {
      const text = randomNetlist(seed);
      // Shorts can leave a random circuit with no solution.
      fc.pre((compileNetlist(text).model?.design.elements.length ?? Infinity) <= 60);
      const { model, sheet } = drawn(text, slack);
      checkConnections(model, sheet);
      checkNothingOverlaps(sheet);
    }),
    { seed: 6, numRuns: 300 },
  );
});

test('any network is drawn rightly or not at all', () => {
  const part = (nodes: string[]) =>
    fc.tuple(fc.constantFrom('R', 'L', 'C'), fc.shuffledSubarray(nodes, { minLength: 2, maxLength: 2 }));
  const parts = (nodes: string[], maxLength: number) => fc.array(part(nodes), { maxLength });
  const outcomes = { drawn: 0, refused: 0 };
  fc.assert(
    fc.property(
      parts(['in', 'p', 'a', '0'], 4),
      parts(['chip', 's', 'b', '0', 'p'], 3),
      parts(['in', 'p', 'chip', 's', '0', 'm'], 2),
      (...added) => {
        const [reader, card, coupling] = added.map((list, section) =>
          list.map(([kind, nodes], i) => `${kind}x${section}${i} ${nodes.join(' ')} 1n\n`).join(''),
        );
        const { model } = compileNetlist(
          `.reader in 0\nR1 in p 1\nL1 p 0 1uH\n${reader}${CARD}${card}.coupling\nK1 L1 L2 0.1\n${coupling}`,
        );
        const schematic = model && schematicOf(model);
        if (!model || !schematic) return;
        outcomes['reason' in schematic ? 'refused' : 'drawn']++;
        if (!('reason' in schematic)) checkConnections(model, layOutSchematic(schematic, 0));
      },
    ),
    { seed: 6, numRuns: 1000 },
  );
  expect(Math.min(outcomes.drawn, outcomes.refused)).toBeGreaterThan(50);
});

test('the heading says whether the card floats', () => {
  const headings = PLACEMENTS.map(
    (placement) => drawn(placed(placement)).sheet.notes.findLast(({ role }) => role === 'heading')!.lines[0],
  );
  expect(headings).toEqual(['Card, return tied', 'Card, return tied', 'Card, floating', 'Card, floating']);
});

test('the plain card keeps its text at full size in a half-width column, and names stay text', () => {
  const scaleAt = (width: number) =>
    Number(
      /scale\(([\d.]+)\)/.exec(
        toMarkup(drawSchematic(drawn(placed('terminals')).schematic, width, PAPER_PALETTE).svg),
      )![1],
    );
  expect(scaleAt(490)).toBeGreaterThanOrEqual(1);
  expect(scaleAt(300)).toBeLessThan(0.75);
  const { schematic } = drawn(CARD.replace('chip 0', 'chip 0 name="<b>&"'));
  expect(toMarkup(drawSchematic(schematic, 460, PAPER_PALETTE).svg)).toContain('Card &lt;b>&amp;');
});

test('the drawing holds still while a value moves', () => {
  const wiresWith = (c2: string, k: string) =>
    drawn(exampleText('card').replace('31.3pF', c2).replace('L2 0.1', `L2 ${k}`)).sheet.wires;
  expect(wiresWith('9pF', '0.0123')).toEqual(wiresWith('31.3pF', '0.5'));
});
