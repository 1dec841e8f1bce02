import { expect, test } from 'vitest';
import { schematicOf } from '../../../../server/simulation/schematic/schematicOf';
import { compileNetlist } from '../../../../server/simulation/model';

const READER = '.reader in 0\nR1 in p 0.5\nL1 p 0 580nH\n';
const CARD = '.transponder chip 0\nL2 s 0 4.4uH\nR2 s chip 3\nC2 chip 0 31.3pF\n';
const PAIR = `${READER}${CARD}.coupling\nK1 L1 L2 0.1\n`;
const schematic = (text: string) => schematicOf(compileNetlist(text).model!);

test.each([
  [
    `${READER}Ra in a 1\nRb a 0 1\nRc a p 1`,
    'R1, Ra, Rb, Rc of the reader cannot be arranged in series and in parallel between its port and its coil',
  ],
  [
    `${PAIR}Cx in m 1pF\nCy m chip 1pF\nCz m 0 1pF`,
    'only connections between the reader and the first card, hot side to hot side or return to return, ' +
      'can be shown, which leaves out Cx',
  ],
  [
    `${READER}${Array.from({ length: 59 }, (_, i) => `C${i} in 0 1pF`).join('\n')}`,
    'it has more than 60 elements',
  ],
])('says why it does not draw: %#', (text, reason) => {
  expect(schematic(text)).toEqual({ reason });
});

test.each([
  [
    'a balanced match with a grounded centre',
    `.reader a b\nL1 a b 580nH\nCa a 0 1nF\nCb b 0 1nF\n${CARD}.coupling\nK1 L1 L2 0.1`,
    /^the reader is joined to the rest in the middle of a branch/,
  ],
  [
    'a part from a hot rail to a return',
    `${READER}${CARD.replaceAll(' 0', ' back')}.coupling\nK1 L1 L2 0.1\nCx p back 1pF`,
    /leaves out Cx$/,
  ],
  [
    'a placement between two cards',
    `${PAIR}K3 L2 L3 0.5\nCc K3 2pF at=coils\n.transponder c 0\nL3 c 0 4uH\nC3 c 0 30pF`,
    /leaves out Cc$/,
  ],
  ['a loose end', `${READER}Cx p nowhere 1pF`, /^Cx of the reader cannot/],
])('does not draw %s', (_, text, reason) => {
  expect(schematic(text)).toEqual({ reason: expect.stringMatching(reason) });
});

test('both capacitors of a split placement lead to its whole statement', () => {
  const half = { name: 'Cc', value: 4.75e-12, isHalf: true, span: { line: 9, start: 2, end: 28 } };
  expect(schematic(`${PAIR}  Cc K1 9.5pF at=split_coils ; note`)).toMatchObject({
    bridges: [
      { reader: { rail: 'top', after: 0 }, card: { rail: 'top', after: 0 }, group: half },
      { reader: { rail: 'bottom', after: 0 }, card: { rail: 'bottom', after: 0 }, group: half },
    ],
  });
});
