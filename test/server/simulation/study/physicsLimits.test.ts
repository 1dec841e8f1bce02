/** Where the simulation's diagnostics start, and where they must hold back. */
import { expect, test } from 'vitest';
import { UNWATCHED } from '../../../../server/simulation/progress';
import { checkPhysics } from '../../../../server/simulation/study/checkPhysics';
import { modelOf, plainNetlist } from '../../../support/circuits';

function check(netlist: string, code: string, ...messages: RegExp[]) {
  const found = checkPhysics(modelOf(netlist), UNWATCHED).filter((each) => each.code === code);
  expect(found.map(({ message }) => message)).toEqual(messages.map((each) => expect.stringMatching(each)));
}

test('|Z′| is called wrong from 1 %, which the manual puts at RL = 8277 Ω for Q and 2833 Ω for f0', () => {
  check(plainNetlist({ RL: 8300 }), 'magnitude-misreads');
  for (const RL of [8250, 2850]) check(plainNetlist({ RL }), 'magnitude-misreads', /misreads Q by/);
  check(plainNetlist({ RL: 2820 }), 'magnitude-misreads', /misreads f0 by \+1\.0\d % and Q by/);
});

test('Re Z′ is not advised where it is wrong too, or has no Q', () => {
  check(plainNetlist({ RL: 1000 }, '', 'C1 in 0 60p'), 'magnitude-misreads', /^(?!.*instead).*misreads/);
  check(plainNetlist({ RL: 150 }), 'magnitude-misreads', /has no peak$/);
});

test('a card with no resonance, or no card, is not judged', () => {
  for (const netlist of [plainNetlist({ k: 0 }), '.reader in 0\nR1 in p 1\nL1 p 0 1u\nC1 in 0 100p'])
    expect(checkPhysics(modelOf(`${netlist}\n.ac lin 11 1MHz 2MHz`), UNWATCHED)).toEqual([]);
});

test('other cards are named as a cause of loading', () => {
  const second = '.transponder top 0\nL3 top 0 4.4u\nC3 top 0 20p\nR3 top 0 10k\n.coupling\nK2 L2 L3 0.3';
  check(plainNetlist({}, second), 'fixture-loads-card', /^The fixture and the other cards shift f0 by −/);
});

test('a range misses the resonance at 13.564 MHz on either side', () => {
  for (const range of ['13.57MHz 20MHz', '10MHz 13.56MHz'])
    check(plainNetlist({}, `.ac lin 11 ${range}`), 'ac-misses-resonance', /outside this range/);
  check(plainNetlist({}, '.ac lin 11 13.56MHz 13.57MHz'), 'ac-misses-resonance');
});

test('the steps report the share that is done', () => {
  const shares: number[] = [];
  checkPhysics(modelOf(plainNetlist({}, '.step RL list 1k 2k 3k 4k')), (share) => shares.push(share));
  expect(shares).toEqual([0, 0.25, 0.5, 0.75]);
});
