import type { DriveFormula } from '../design';
import type { Draft, Place } from '../draft';
import { sayOnce, setting } from './declare';
import type { StatementReader } from './statementReader';

export const DRIVE_KINDS = ['current', 'voltage', 'power'] as const;

const LEVELS: Record<DriveFormula['kind'], Place> = {
  current: { unit: 'A', subject: 'This is a current' },
  voltage: { unit: 'V', subject: 'This is a voltage' },
  power: { unit: 'dBm', subject: 'This is a power level' },
};
const RESISTANCE: Place = { unit: 'Ω', subject: 'rs is a resistance' };

export function readDrive(line: StatementReader, draft: Draft): void {
  line.usage = '.drive current 1mA, .drive voltage 1V rs=50 or .drive power -18dBm';
  if (!sayOnce('.drive', line, draft)) return;
  const kind = line.keyword(DRIVE_KINDS);
  if (!kind) return;
  const level = setting(line.value(), LEVELS[kind], draft);
  if (kind !== 'voltage') {
    draft.drive = { kind, level };
    return;
  }
  const rs = line.option('rs');
  draft.drive = { kind, level, resistance: rs && setting(line.assignedValue(rs), RESISTANCE, draft) };
}
