import type { SweepAddress, TypedLevel } from './messages';

export function typedLevelOf(levels: TypedLevel[] = [], address: SweepAddress): number | undefined {
  return levels.find((level) => isOf(level, address))?.dBm;
}

/** Without `dBm`, the sweep's level is taken back. */
export function withTypedLevel(levels: TypedLevel[] = [], address: SweepAddress, dBm?: number): TypedLevel[] {
  const others = levels.filter((level) => !isOf(level, address));
  return dBm === undefined ? others : [...others, { ...address, dBm }];
}

function isOf(level: TypedLevel, { uri, sweep }: SweepAddress): boolean {
  return level.uri === uri && level.sweep === sweep;
}
