import { pathToFileURL } from 'node:url';
import { inProject } from '../../../../scripts/support/paths';
import { compareFiles, measureFile } from '../../../../server/lsp/files/measureFiles';
import type { Limit, MeasurementReport } from '../../../../server/protocol';

export const example = (name: string) => ({
  uri: pathToFileURL(inProject('examples', 'measurements', name)).href,
});

export const exampleCard = () =>
  measureFile({ ...example('card-1.csv'), reference: example('reader.csv') }) as MeasurementReport;

export const exampleLot = (names: string[], limits: Limit[] = []) =>
  compareFiles({ sources: names.map(example), reference: example('reader.csv'), limits }, () => {});
