import type { Draft, Place } from '../draft';
import { sayOnce, setting } from './declare';
import type { StatementReader } from './statementReader';

export const GRID_SCALES = ['lin', 'log', 'dec'] as const;

const POINTS: Place = { unit: '', subject: 'This is a number of points' };
const FREQUENCY: Place = { unit: 'Hz', subject: 'This is a frequency' };

export function readAc(line: StatementReader, draft: Draft): void {
  line.usage = 'lin, log or dec, the number of points and the range, as in .ac lin 801 10MHz 18MHz';
  if (!sayOnce('.ac', line, draft)) return;
  const scale = line.keyword(GRID_SCALES);
  const points = line.value();
  const from = line.value();
  const to = line.value();
  // With an argument missing, the others are not what they seem.
  if (!scale || line.hasFailed) return;
  draft.grid = {
    scale,
    points: setting(points, POINTS, draft),
    from: setting(from, FREQUENCY, draft),
    to: setting(to, FREQUENCY, draft),
    span: line.span,
  };
}
