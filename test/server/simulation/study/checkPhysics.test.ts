import { test } from 'vitest';
import { UNWATCHED } from '../../../../server/simulation/progress';
import { checkPhysics } from '../../../../server/simulation/study/checkPhysics';
import { checkDiagnostics } from '../../../support/checkDiagnostics';
import { modelOf, plainNetlist } from '../../../support/circuits';

const check = (fixture: string) =>
  checkDiagnostics(fixture, (text) => checkPhysics(modelOf(text), UNWATCHED));
const markCard = (netlist: string, mark: string) =>
  netlist.replace(/^\.transponder.*\n/m, `$&*^^^^^^^^^^^ info ${mark}\n`);

test('the nominal card has nothing to report', () => {
  check(plainNetlist({}, '.ac lin 801 10MHz 18MHz\n.limit f0 13MHz 14MHz\n.limit q 20 25'));
});

test.each([
  [8000, 'misreads Q by −1.06 %'],
  [2000, 'misreads f0 by +1.97 % and Q by −14.7 %'],
  [1000, 'misreads f0 by +8.48 % and has no upper edge'],
  [500, 'has no peak'],
])('|Z′| at RL = %s', (RL, fault) => {
  check(
    markCard(
      plainNetlist({ RL }),
      `magnitude-misreads: For this card, |Z′| ${fault}: read f0 and Q from Re Z′ instead`,
    ),
  );
});

test('a fixture that detunes the card', () => {
  const mark =
    'fixture-loads-card: The fixture shifts f0 by −7.49 %: this card resonates at 13.564 MHz alone, and at 12.548 MHz here';
  check(markCard(plainNetlist({ k: 0.72 }, 'Cc K1 9.5p at=coils'), mark));
});

test('a range that misses the resonance, and a missed limit', () => {
  check(`${plainNetlist()}
    .ac lin 101 1MHz 5MHz
    *^^^^^^^^^^^^^^^^^^^^ warning ac-misses-resonance: The resonance at 13.564 MHz lies outside this range: sweep from 11.4MHz to 16.1MHz, or remove the line
    .limit f0 14MHz 15MHz
    *^^^^^^^^^^^^^^^^^^^^ warning limit-missed: f0 is 13.564 MHz, below the limit of 14 MHz
  `);
});

test('in a study, every step is judged', () => {
  check(`${plainNetlist()}
    .step RL list 10k 2k 1k 0
    *^^^^^^^^^^^^^^^^^^^^^^^^ warning step-fails: In 1 of 4 steps, first at RL = 0 Ω: chip and 0 are shorted by RL: give it a value above 0, or remove it
    .limit q 10 30
    *^^^^^^^^^^^^^ warning limit-missed: In 2 of 4 steps, first at RL = 2 kΩ: Q is 5.12, below the limit of 10
  `);
});

test('|Z′| is judged by f0 where the true curve has no Q', () => {
  const matched = plainNetlist({ k: 0.01 }).replace(/^R1 .*/m, 'R1 x p 1.5\nC1 in x 41p\nC3 x 0 196p');
  check(
    markCard(
      matched,
      'magnitude-misreads: For this card, |Z′| misreads f0 by +9.40 %: read f0 and Q from Re Z′ instead',
    ),
  );
});

test('in a study, information says which values it is about', () => {
  const mark =
    'magnitude-misreads: For this card, |Z′| has no peak: read f0 and Q from Re Z′ instead (with the values as written, not those of a .step)';
  check(markCard(plainNetlist({ RL: 500 }, '.step RL list 10k 20k'), mark));
});
