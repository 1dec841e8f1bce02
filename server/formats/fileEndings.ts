/**
 * The endings of the files that are offered as measurements. A test holds them to the layouts:
 * taken from there, they would bring every reader into the extension's bundle.
 */
export const MEASUREMENT_ENDINGS: readonly string[] = ['bode3', 'csv', 'xlsx', 's1p', 's2p', 'txt', 'tsv'];

export function hasMeasurementEnding(fileName: string): boolean {
  return MEASUREMENT_ENDINGS.some((ending) => fileName.toLowerCase().endsWith(`.${ending}`));
}

export const LOT_ENDING = 'ecdlot';

export function isLotFile(path: string): boolean {
  return path.toLowerCase().endsWith(`.${LOT_ENDING}`);
}
