import { expect, test } from 'vitest';
import { applyFixes } from '../../../server/netlist/applyFixes';
import { checkNetlist } from '../../../server/netlist/checkNetlist';
import { checkDiagnostics } from '../../support/checkDiagnostics';

const CARD = `.param share=50% trim=2pF
.transponder a 0
L2 a 0 4.4uH
C2 a 0 31.3pF
RL a 0 10k
`;

const warningsOf = (text: string) =>
  checkNetlist(text).diagnostics.filter(({ message }) => message.includes('has no prefix'));

test('a limit that would pass every card below its range', () => {
  checkDiagnostics(`${CARD}
    .limit f0 14 15MHz
    *         ^^ warning ambiguous-value: 14 has no prefix, but stands beside 15 MHz: write 14MHz for 14 MHz or 14Hz for 14 Hz
  `);
});

test.each([
  ['.limit f0 13.9 14.5MHz', '.limit f0 13.9MHz 14.5MHz'],
  ['.limit f0 14MHz 15', '.limit f0 14MHz 15MHz'],
  ['.limit f0 120 130k', '.limit f0 120kHz 130k'],
  ['.limit f0 900 1.1MHz', '.limit f0 900kHz 1.1MHz'],
  ['.limit f0 900kHz 1.1', '.limit f0 900kHz 1.1MHz'],
  ['.limit f0 14 15e6', '.limit f0 14MHz 15e6'],
  ['.limit f0 14 15000000', '.limit f0 14MHz 15000000'],
  ['.limit f0 {14} {1.1 * 13.56MHz}', '.limit f0 {14MHz} {1.1 * 13.56MHz}'],
  ['.param low=14\n.limit f0 {low} 15MHz', '.param low=14MHz\n.limit f0 {low} 15MHz'],
  ['.ac lin 801 10 18MHz', '.ac lin 801 10MHz 18MHz'],
  ['.ac log 801 10MHz 18', '.ac log 801 10MHz 18MHz'],
  ['.step C2 lin 5 20 40pF', '.step C2 lin 5 20pF 40pF'],
  ['.step C2 log 5 20p 400', '.step C2 log 5 20p 400pF'],
  ['.step trim list 1 2.2 4.7pF', '.step trim list 1pF 2.2pF 4.7pF'],
  ['.step L2 lin 5 0.5 5uH', '.step L2 lin 5 500nH 5uH'],
  ['.step RL lin 10 1 10k', '.step RL lin 10 1k 10k'],
  ['.step RL log 10 5k 20', '.step RL log 10 5k 20k'],
  ['.step RL list 2 5 10k', '.step RL list 2k 5k 10k'],
  ['.step share lin 5 10 50%', '.step share lin 5 10% 50%'],
])('%s lacks a prefix', (line, meant) => {
  const text = CARD + line;
  const [likely, asWritten] = [0, 1].map((choice) =>
    applyFixes(
      text,
      warningsOf(text).map(({ fixes }) => fixes![choice]),
    ),
  );
  expect(likely).toBe(CARD + meant);
  expect(checkNetlist(likely).diagnostics).toEqual([]);
  expect(warningsOf(asWritten)).toEqual([]);
  expect(checkNetlist(asWritten).design?.steps[0]?.values).toEqual(
    checkNetlist(text).design?.steps[0]?.values,
  );
});

test.each([
  '.limit f0 0 15MHz',
  '.limit f0 14000000 15MHz',
  '.limit f0 120000 130kHz',
  '.limit q 20 1k',
  '.ac dec 20 10Hz 100MHz',
  '.step RL log 60 500 10k',
  '.step RL log 60 500 1Meg',
  '.step RL log 60 10 100k',
  '.step RL lin 60 10k 500',
  '.step RL list 1 10 100 1k 10k',
  '.step RL lin 10 100m 5',
  '.step C2 lin 5 0 40pF',
  '.step C2 lin 5 0.00000000002 40pF',
  '.step share lin 5 0.1 50%',
  '.step share lin 5 50% 1',
])('%s is in no doubt', (line) => expect(checkNetlist(CARD + line).diagnostics).toEqual([]));
