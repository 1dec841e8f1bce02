import { error } from '../diagnostic';
import type { Draft, Place } from '../draft';
import { replacement } from '../fixes';
import { sayOnce, setting } from './declare';
import type { StatementReader } from './statementReader';

const COUNT: Place = { unit: '', subject: 'This is a count' };
const SEED: Place = { unit: '', subject: 'A seed is a plain number' };
const SHARE: Place = { unit: '', subject: 'This noise is a share of the peak' };
const OHMS: Place = { unit: 'Ω', subject: 'Noise is in % or a resistance' };
const COMPUTED_OHMS: Place = {
  ...OHMS,
  ifBare: 'This noise has no unit, so it is read in Ω: give it the unit Ohm, or write a share as in noise=1%',
};

export function readTrials(line: StatementReader, draft: Draft): void {
  line.usage = '.trials 200 noise=1% or .trials 200 noise=0.1Ohm seed=2';
  if (!sayOnce('.trials', line, draft)) return;
  const count = setting(line.value('a count'), COUNT, draft);
  const [noiseOption, seedOption] = [line.option('noise'), line.option('seed')];
  if (!noiseOption) return line.fail(error('syntax', line.span, `.trials lacks noise=: write ${line.usage}`));
  const written = line.assignedValue(noiseOption);
  const isShare = written.kind === 'number' && written.text.endsWith('%');
  if (written.kind === 'number' && /[\d.]$/.test(written.text)) {
    const meanings = [`${written.text}%`, `${written.text}Ohm`];
    const fixes = meanings.map((text) => replacement(written.span, text));
    line.fail(
      error(
        'ambiguous-value',
        written.span,
        `Give the noise its unit: write ${meanings.join(' or ')}`,
        fixes,
      ),
    );
  }
  const place = written.kind === 'number' ? OHMS : COMPUTED_OHMS;
  const noise = setting(written, isShare ? SHARE : place, draft);
  const seed = seedOption && setting(line.assignedValue(seedOption), SEED, draft);
  draft.trials = { count, noise, isShare, seed, span: line.span };
}
