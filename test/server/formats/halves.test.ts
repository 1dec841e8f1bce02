import { describe, expect, test } from 'vitest';
import { readSweeps } from '../../support/readSweeps';
import { read, refusal, toBytes } from './support';
import { db, deg, ena, expectFirst, fieldFox, S11, size, Z } from './analyserFiles';

describe('magnitude and phase in two files', () => {
  const together = (first: string[], second: string[], names = ['a.csv', 'b.csv'], columns?: string) =>
    readSweeps(toBytes(first), {
      name: names[0],
      columns,
      partner: { bytes: toBytes(second), name: names[1] },
    });
  const [decibels, degrees] = [fieldFox('S11', 'dB', db(S11)), fieldFox('S11', 'Degrees', deg(S11) - 720)];

  test('in either order', () => {
    expectFirst(together(decibels, degrees), 'impedance', Z);
    expectFirst(together(degrees, decibels), 'impedance', Z);
  });

  test('that say nothing themselves are told by their names, their numbers or the columns', () => {
    expectFirst(together(ena(deg(Z)), ena(size(Z)), ['COIL_ANG_Z.CSV', 'COIL_MAG_Z.CSV']), 'impedance', Z);
    expectFirst(together(ena(size(Z), 900), ena(deg(Z), -80)), 'impedance', Z);
    expectFirst(together(ena(size(Z)), ena(deg(Z)), undefined, 'f,mag,-'), 'impedance', Z);
    expect(together(ena(size(Z)), ena(deg(Z)))).toHaveProperty(
      'error',
      expect.stringContaining('does not say which'),
    );
  });

  test('each half alone says what is missing', () => {
    expect(refusal(decibels)).toMatchObject({ error: expect.stringContaining('but no phase'), isHalf: true });
    expect(refusal(degrees)).toMatchObject({
      error: expect.stringContaining('but no magnitude'),
      isHalf: true,
    });
    expect(read(ena(92, 900))).toMatchObject({
      sweeps: [{ re: null }],
      warnings: expect.arrayContaining([expect.stringContaining('The phase is missing')]),
    });
  });

  test.each([
    [decibels, decibels, 'make no complex value'],
    [decibels, fieldFox('S21', 'Degrees', 10), 'make no complex value'],
    [ena(92, 900, 50), degrees, 'not of one sweep'],
    [decibels, ['f,R,X', '1,2,3'], 'holds a whole sweep'],
  ])('that do not belong together are refused %#', (first, second, cause) => {
    expect(together(first, second)).toHaveProperty('error', expect.stringContaining(cause));
  });
});
