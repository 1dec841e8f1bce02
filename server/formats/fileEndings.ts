/** The endings, in lower case, of the files that are offered as measurements. The format is told from the content. */
export const MEASUREMENT_ENDINGS: readonly string[] = ['bode3', 'csv', 'xlsx', 's1p', 's2p', 'txt', 'tsv'];

export function hasMeasurementEnding(fileName: string): boolean {
  return MEASUREMENT_ENDINGS.some((ending) => fileName.toLowerCase().endsWith(`.${ending}`));
}
