import { pathToFileURL } from 'node:url';
import { inProject } from '../../../../scripts/support/paths';
import { compareFiles, measureFile } from '../../../../server/jobs/measureFiles';
import type { Limit, MeasurementReport } from '../../../../server/protocol';
import { measurementView } from '../../../../src/figures/measurement/measurementView';
import { documentOf } from '../../../../src/figures/view';
import { DISK } from '../../../../server/node/diskFiles';

export const example = (name: string) => ({
  uri: pathToFileURL(inProject('examples', 'measurements', name)).href,
});

export const exampleCard = async () =>
  (await measureFile(
    { ...example('card-1.csv'), reference: example('reader.csv') },
    DISK,
  )) as MeasurementReport;

export const exampleLot = (names: string[], limits: Limit[] = [], baseline?: 'median') =>
  compareFiles({ sources: names.map(example), reference: example('reader.csv'), limits, baseline }, DISK);

/** All of a measurement's view, unfolded. */
export const measurementDocument = (report: MeasurementReport, origin: { name: string }) =>
  documentOf(measurementView(report, origin));
