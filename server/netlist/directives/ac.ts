import type { Hertz } from '../../units/quantity';
import { checkRising, evaluateCount, positive, refuse, type Scope } from '../expressions/evaluate';
import type { Located } from '../names';
import { formatCount, SIZE_LIMITS } from '../sizeLimits';
import { setting } from '../statements/declare';
import { countSlot, keywordSlot, valueSlot } from '../statements/slots';
import type { Expression } from '../syntax/tree';
import type { Directive } from './directive';

/** The plotted grid. `.ac dec` is a log grid with the matching number of points. */
export interface Grid {
  scale: 'lin' | 'log';
  points: number;
  from: Hertz;
  to: Hertz;
}

interface GridFormula {
  scale: 'lin' | 'log' | 'dec';
  points: Expression;
  from: Expression;
  to: Expression;
}

export const SPACINGS = {
  lin: { usage: 'lin COUNT FROM TO', text: 'Evenly spaced, with both ends included.' },
  log: {
    usage: 'log COUNT FROM TO',
    text: 'Spaced by a constant ratio. The count is the total, with both ends included.',
  },
};
const SCALES = {
  ...SPACINGS,
  dec: {
    usage: 'dec COUNT FROM TO',
    text: 'Spaced by a constant ratio. The count is for each decade.',
    details: 'Both ends are included.',
  },
};
const POINTS = countSlot('This is a number of points');
const FREQUENCY = valueSlot('Hz', 'This is a frequency');

export const ac = {
  name: '.ac',
  help: {
    usage: '.ac lin|log|dec POINTS FROM TO',
    text: 'The frequencies to plot. Without this line, the range is chosen around the resonance.',
  },
  advice: 'lin, log or dec, the number of points and the range, as in .ac lin 801 10MHz 18MHz',
  isSingle: true,
  slots: () => ({ slots: [keywordSlot(SCALES), POINTS, FREQUENCY, FREQUENCY] }),
  read(line, draft): GridFormula | null {
    const scale = line.keyword(SCALES);
    const [points, from, to] = [line.value(), line.value(), line.value()];
    // With an argument missing, the others are not what they seem.
    if (!scale || line.hasFailed) return null;
    return {
      scale,
      points: setting(points, POINTS, draft),
      from: setting(from, FREQUENCY, draft),
      to: setting(to, FREQUENCY, draft),
    };
  },
  range: ({ from, to }) => ({ values: [from, to], unit: 'Hz' }),
  evaluate: ([formula], scope): Located<Grid> | null => (formula ? evaluateGrid(formula, scope) : null),
} satisfies Directive<GridFormula>;

function evaluateGrid(formula: Located<GridFormula>, scope: Scope): Located<Grid> {
  const { scale, span } = formula;
  const count = evaluateCount(formula.points, 'points', scale === 'dec' ? 1 : 2, scope);
  const from = positive(formula.from, 'The first frequency', 'Hz', scope);
  const to = positive(formula.to, 'The last frequency', 'Hz', scope);
  checkRising([from, to], [formula.from, formula.to], 'Hz', scope);
  const points =
    scale === 'dec' ? Math.max(2, Math.round(count * (Math.log10(to) - Math.log10(from))) + 1) : count;
  if (points > SIZE_LIMITS.gridPoints) {
    const message = `This grid has ${formatCount(points)} points: use at most ${formatCount(SIZE_LIMITS.gridPoints)}`;
    refuse(formula.points, message, scope, 'too-large');
  }
  return { scale: scale === 'lin' ? 'lin' : 'log', points, from, to, span };
}
