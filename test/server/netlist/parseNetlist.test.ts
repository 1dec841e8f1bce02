import { expect, test } from 'vitest';
import { parseNetlist } from '../../../server/netlist/syntax/parseNetlist';

const span = (line: number, start: number, end: number) => ({ line, start, end });

test('the tree keeps comments and the arguments of a broken line', () => {
  const { lines } = parseNetlist('  * note\r\n.param a={gap * (r +} b= ; why\n');
  expect(lines).toMatchObject([
    { statement: null, comment: span(0, 2, 8) },
    {
      comment: span(1, 25, 30),
      statement: {
        span: span(1, 0, 24),
        head: { kind: 'word', key: '.param' },
        arguments: [
          {
            name: { text: 'a', span: span(1, 7, 8) },
            value: { expression: { kind: 'broken', span: span(1, 9, 21) } },
          },
          { name: { text: 'b' }, value: null, span: span(1, 22, 24) },
        ],
      },
    },
    { statement: null, comment: null },
  ]);
});
