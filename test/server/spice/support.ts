import fc from 'fast-check';
import { expect } from 'vitest';
import { compileNetlist } from '../../../server/simulation/model';
import { Response } from '../../../server/circuit/response';
import { convertDeck } from '../../../server/spice/convertDeck';
import { abs, complex, subtract } from '../../../server/numeric/complex';
import { expectNear, modelOf, responseAt } from '../../support/circuits';
import { logUniform } from '../../support/closedForms';
import { runNgspice } from '../../support/ngspice';
import { dedent } from '../language/support';

export function convert(deck: string) {
  const conversion = convertDeck(dedent(deck));
  expect(conversion).not.toHaveProperty('refusal');
  return (conversion as { netlist: string }).netlist;
}

/** A deck in which these lines, from the fourth on, lie beside 50 Ω at the node `in`. */
export const around = (lines: string) =>
  `title\nI1 0 in DC 0 AC 1\nR1 in 0 50\n${lines}\n.ac lin 3 1Meg 3Meg\n.end`;

/** Asserts that the voltage between `port` in ngspice, where 1 A flows, is the netlist's Zin. Gives the frequencies. */
export async function expectSameZin(netlist: string, deck: string, port: string[]) {
  const vectors = await runNgspice(deck);
  const response = new Response(modelOf(netlist).circuit);
  const frequencies = vectors.get('frequency')!.map(({ re }) => re);
  expect(frequencies.length).toBeGreaterThan(1);
  frequencies.forEach((f, at) => {
    const [a, b] = [port[0], port[1] ?? '0'].map((node) =>
      node === '0' ? complex(0) : vectors.get(`v(${node.toLowerCase()})`)![at],
    );
    expectNear(response.solve(f, false).zin(), subtract(a, b), 1e-9);
  });
  return frequencies;
}

const part = fc.oneof(
  { weight: 3, arbitrary: fc.tuple(fc.constant('R'), logUniform(0.05, 2e4)) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('L'), logUniform(1e-7, 1e-5)) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('C'), logUniform(2e-12, 3e-10)) },
  { weight: 2, arbitrary: fc.tuple(fc.constantFrom('R', 'L', 'C'), fc.constant(0)) },
);
const extras = fc.array(fc.tuple(part, fc.nat(4), fc.nat(4)), { maxLength: 5 });

/** A reader and a card with parts strewn between their nodes. */
export const randomNetlist = fc
  .record({
    returns: fc.tuple(fc.constantFrom('0', 'b'), fc.constantFrom('0', 'ret')),
    extras: fc.tuple(extras, extras),
    links: fc.array(fc.tuple(part, fc.nat(2), fc.nat(2)), { maxLength: 2 }),
    k: fc.oneof(fc.constantFrom(1, -1, 0), logUniform(0.01, 0.9)),
  })
  .map(({ returns, extras, links, k }) => {
    const reader = ['in', 'p', returns[0], 'x1', 'x2'];
    const card = ['chip', 's', returns[1], 'y1', 'y2'];
    const strew = (parts, prefix: string, from: string[], to = from) =>
      parts.map(([[kind, value], a, b], at) => `${kind}${prefix}${at} ${from[a]} ${to[b]} ${value}`);
    return [
      ...[
        `.reader in ${returns[0]}`,
        'R1 in p 0.5',
        `L1 p ${returns[0]} 580n`,
        ...strew(extras[0], 'a', reader),
      ],
      ...[`.transponder chip ${returns[1]}`, `L2 s ${returns[1]} 4.4u`, 'R2 s chip 3'],
      ...[`C2 chip ${returns[1]} 31.3p`, `RL chip ${returns[1]} 10k`, ...strew(extras[1], 'b', card)],
      ...['.coupling', `K1 L1 L2 ${k}`, ...strew(links, 'c', reader, card), '.ac lin 5 3MHz 27MHz'],
    ].join('\n');
  })
  // Some short a port, or have a Zin of 0, against which no deviation can be measured.
  .filter((netlist) => compileNetlist(netlist).model !== null && abs(responseAt(netlist, 12e6).zin) > 1e-6);
