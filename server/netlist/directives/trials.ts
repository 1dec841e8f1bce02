import type { Expectation } from '../draft';
import { evaluate, evaluateCount, notNegative, refuse, type Scope } from '../expressions/evaluate';
import { replacement } from '../fixes';
import type { Located } from '../names';
import { DEFAULT_POINTS, formatCount, SIZE_LIMITS } from '../sizeLimits';
import { setting } from '../statements/declare';
import { countSlot, type Option } from '../statements/slots';
import type { Expression } from '../syntax/tree';
import { ac } from './ac';
import { linesOf, type Directive, type NetlistScope } from './directive';
import { expandSteps, step } from './step';

export interface Trials {
  count: number;
  /** σ on Re Z′ and on Im Z′: in Ω, or as a share of the peak of |Z′|. */
  noise: number;
  isShare: boolean;
  seed: number;
}

interface TrialsFormula {
  count: Expression;
  noise: Expression;
  isShare: boolean;
  seed: Expression | null;
}

const COUNT = countSlot('This is a count');
const SEED = countSlot('A seed is a plain number');
const SHARE: Expectation = { unit: '', subject: 'This noise is a share of the peak' };
const OHMS: Expectation = { unit: 'Ω', subject: 'Noise is in % or a resistance' };
const COMPUTED_OHMS: Expectation = {
  ...OHMS,
  ifBare: 'This noise has no unit, so it is read in Ω: give it the unit Ohm, or write a share as in noise=1%',
};

const OPTIONS: Record<string, Option> = {
  noise: {
    slot: { kind: 'value', unit: 'Ω', allowsPercent: true },
    help: { usage: 'noise=σ', text: 'The standard deviation, in Ohm or in % of the peak of |Z′|.' },
    isRequired: true,
  },
  seed: {
    slot: SEED,
    help: { usage: 'seed=N', text: 'Chooses the random numbers. The same seed gives the same trials.' },
  },
};

export const trials = {
  name: '.trials',
  help: {
    usage: '.trials COUNT noise=σ [seed=1]',
    text: 'Reads Z′ many times with random noise, to show how far each method scatters.',
    details: 'The [noise](methods.md#noise) is added on the `.ac` grid.',
  },
  advice: '.trials 200 noise=1% or .trials 200 noise=0.1Ohm seed=2',
  isSingle: true,
  slots: () => ({ slots: [COUNT], options: OPTIONS }),
  read(line, draft): TrialsFormula | null {
    const count = setting(line.value('a count'), COUNT, draft);
    const [noiseOption, seedOption] = [line.option('noise'), line.option('seed')];
    if (!noiseOption) {
      line.fail('syntax', line.span, `.trials lacks noise=: write ${line.usage}`);
      return null;
    }
    const written = line.assignedValue(noiseOption);
    const isShare = written.kind === 'number' && written.text.endsWith('%');
    if (written.kind === 'number' && /[\d.]$/.test(written.text)) {
      const meanings = [`${written.text}%`, `${written.text}Ohm`];
      const fixes = meanings.map((text) => replacement(written.span, text));
      line.fail(
        'ambiguous-value',
        written.span,
        `Give the noise its unit: write ${meanings.join(' or ')}`,
        fixes,
      );
    }
    const ohms = written.kind === 'number' ? OHMS : COMPUTED_OHMS;
    const noise = setting(written, isShare ? SHARE : ohms, draft);
    const seed = seedOption && setting(line.assignedValue(seedOption), SEED, draft);
    return { count, noise, isShare, seed };
  },
  resolve([formula], netlist): Located<TrialsFormula> | null {
    if (formula) checkSize(formula, netlist);
    return formula ?? null;
  },
  evaluate: ([formula], scope): Located<Trials> | null => (formula ? evaluateTrials(formula, scope) : null),
} satisfies Directive<TrialsFormula>;

function evaluateTrials(formula: Located<TrialsFormula>, scope: Scope): Located<Trials> {
  const { isShare, span } = formula;
  const count = evaluateCount(formula.count, 'trials', 1, scope);
  if (count > SIZE_LIMITS.trials) {
    const message = `These are ${formatCount(count)} trials: use at most ${formatCount(SIZE_LIMITS.trials)}`;
    refuse(formula.count, message, scope, 'too-large');
  }
  const noise = notNegative(formula.noise, 'The noise', isShare ? '' : 'Ω', scope);
  const seed = formula.seed ? evaluate(formula.seed, scope) : 1;
  if (formula.seed && !Number.isNaN(seed) && seed !== seed >>> 0) {
    refuse(formula.seed, 'A seed is a whole number from 0 to 4,294,967,295', scope);
  }
  return { count, noise, isShare, seed, span };
}

function checkSize(formula: Located<TrialsFormula>, netlist: NetlistScope): void {
  const { draft } = netlist;
  // Each of these values has its own faults reported elsewhere.
  const quiet = { ...netlist, errors: [] };
  const { count } = evaluateTrials(formula, quiet);
  if (count > SIZE_LIMITS.trials) return;
  const points = ac.evaluate(linesOf(ac, draft), quiet)?.points ?? DEFAULT_POINTS;
  const samples = expandSteps(linesOf(step, draft), quiet).reduce(
    (product, { values }) => product * values.length,
    count * points,
  );
  if (!(samples > SIZE_LIMITS.trialSamples)) return;
  const most = formatCount(SIZE_LIMITS.trialSamples);
  const message = `Steps × trials × points come to ${formatCount(samples)}: use at most ${most}`;
  refuse(formula, message, netlist, 'too-large');
}
