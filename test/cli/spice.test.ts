import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { expectSameZin } from '../server/spice/support';
import { plainNetlist } from '../support/circuits';
import { ecd, folder, write } from './run';

test('export prints a deck and nothing else, with warnings apart', async () => {
  const netlist = plainNetlist({}, 'Cc K1 9.5pF at=split_terminals\n.ac lin 5 1MHz 2MHz');
  const { status, stdout, stderr } = ecd('export', write('card.ecd', netlist));
  expect(status).toBe(0);
  expect(stderr).toContain('[ac-misses-resonance]');
  await expectSameZin(netlist, stdout, ['in']);
});

test('a netlist with errors gives no deck', () => {
  const { status, stdout, stderr } = ecd('export', write('broken.ecd', '.reader in 0\nL1 in 0 4pF'));
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toContain('broken.ecd:2:9: error:');
});

const DECK = '* card.asc\r\nI1 0 in AC 1\r\nL1 in 0 4.4µ Rser=3 ; Spule, 20 °C\r\nC1 in 0 31p\r\n.end\r\n';
const textOf = (name: string) => readFileSync(join(folder, name), 'utf8');

test.each([
  ['UTF-8', Buffer.from(`\ufeff${DECK}`)],
  ['UTF-16 with no mark', Buffer.from(DECK, 'utf16le')],
  ['Windows-1252', Buffer.from(DECK, 'latin1')],
])('import prints the netlist of a deck in %s', (_, bytes) => {
  const { status, stdout, stderr } = ecd('import', write('card.net', bytes));
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toContain('\nL1 L1_rser 0 4.4uH ; Spule, 20 °C\n');
});

test('--out writes what would be printed, in UTF-8, and may be run again', () => {
  for (const [command, input, out] of [
    ['import', write('out.net', DECK), 'out.ecd'],
    ['export', 'out.ecd', 'out.cir'],
  ]) {
    expect(ecd(command, input, '--out', out)).toMatchObject({ status: 0, stdout: '' });
    expect(textOf(out)).toBe(ecd(command, input).stdout);
    expect(ecd(command, input, '--out', out).status).toBe(0);
  }
  expect(ecd('export', write('other.ecd', plainNetlist()), '--out', 'out.cir').status).toBe(0);
  expect(textOf('out.cir')).toContain('K1 L1 L2');
});

test.each([
  ['import', './main.cir', 'the input main.cir'],
  ['import', 'parts.inc', 'the input parts.inc'],
  ['import', 'mine.ecd', 'a netlist'],
  ['import', 'sweep.csv', 'a measurement'],
  ['export', 'mine.ecd', 'the input mine.ecd'],
  ['export', 'main.cir', 'a deck that ecd did not write'],
])('%s does not replace %s', (command, out, what) => {
  write('main.cir', 't\nI1 0 in AC 1\n.include parts.inc\n.end\n');
  write('parts.inc', 'R1 in 0 50\n');
  write('mine.ecd', plainNetlist());
  write('sweep.csv', 'f;re;im\n1;2;3\n2;2;3\n3;2;3\n');
  const before = textOf(out);
  const { status, stderr } = ecd(command, command === 'import' ? 'main.cir' : 'mine.ecd', '--out', out);
  expect(stderr).toContain(`ecd: Cannot write ${out}: that would replace ${what}`);
  expect([status, textOf(out)]).toEqual([1, before]);
});

test('a deck that cannot be converted gives its place, and no file', () => {
  write('diode.inc', '\nD1 in 0 d');
  expect(ecd('import', write('bad.cir', 't\n.include diode.inc'), '--out', 'bad.ecd')).toMatchObject({
    status: 1,
    stderr: 'diode.inc:2: error: D1 is a diode, and a netlist has only R, L, C and K\n',
  });
  expect(existsSync(join(folder, 'bad.ecd'))).toBe(false);
  expect(ecd('import', 'gone.cir').stderr).toBe('gone.cir: error: There is no such file.\n');
});
