import type { SweepFile } from '../../server/formats/sweep';
import { writeTouchstone, writeTwoPort } from '../../server/formats/touchstone/writeTouchstone';
import { findSweep } from '../../server/measurement/sweeps/chooseSweep';
import { EXPORT_MARK } from '../figures/export/sweepBlocks';
import { checkTouchstoneOutput } from './checkReplaceable';
import { cannotWrite, writeOutputs } from './writeOutputs';

/** One sweep of a file as Touchstone. A gain needs two ports, and a two-port keeps them if the name says so. */
export async function exportSweep(
  file: SweepFile,
  name: string | undefined,
  path: string,
  inputs: string[],
): Promise<void> {
  const sweep = findSweep(file, name, 'The file', false);
  if ('error' in sweep) throw new Error(sweep.error);
  if (sweep.re === null) throw cannotWrite(path, 'the sweep has no phase');
  const hasTwoPorts = sweep.quantity === 'gain' || (sweep.twoPort !== undefined && !/\.s1p$/i.test(path));
  const label = `${EXPORT_MARK}: ${sweep.name}`;
  const make = (): Uint8Array => (hasTwoPorts ? writeTwoPort : writeTouchstone)(sweep, label);
  await writeOutputs([{ path, make, check: () => checkTouchstoneOutput(path, hasTwoPorts ? 2 : 1) }], inputs);
}
