import { linkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeTemporaryFolder, removeFolder } from '../../scripts/support/files';
import { measure } from '../../server/measurement/measure';
import { readSweeps } from '../support/readSweeps';
import type { SweepFile } from '../../server/formats/sweep';
import { writeBodeCsv } from '../../scripts/examples/writeBodeCsv';
import { writeBodeProject } from '../../scripts/examples/writeBodeProject';
import { drawBench, FAULTS } from '../support/benches';
import {
  cardOnReader,
  linearGrid,
  naturalResonance,
  noisy,
  readerAlone,
  seededRandom,
  sweepOf,
} from '../support/sweeps';
import { withFirstRelease } from './released';
import { besideRelease, checkAgreement, ecd, percentile, timed, under } from './timing';

/** More than are ever remembered, so that each file of a lot is really read. */
const DIFFERENT_FILES = 20;
const random = seededRandom(1);
const measured = (impedance, points: number) =>
  sweepOf(noisy(impedance, 0.02, random), linearGrid(10e6, 18e6, points));
const checkFit = ({ results }) =>
  checkAgreement('The fitted f0', Math.abs(results.fit.f0 - naturalResonance().f0), 1000);

export function benchProject() {
  const bytes = writeBodeProject({ live: measured(cardOnReader(), 16_501) });
  const { ms, result } = timed(() => measure(readSweeps(bytes) as SweepFile));
  checkFit(result);
  return [under('Reading and fitting a .bode3 of 16,501 points', ms, 'ms', 500)];
}

/** The files are copied for each reading, so that nothing about the reference is remembered. */
export function benchCard() {
  const asFile = (sweep): SweepFile => ({ sweeps: [sweep], metadata: {}, warnings: [] });
  const plain = Array.from({ length: 40 }, () => ({
    card: asFile(measured(cardOnReader(), 801)),
    reference: asFile(measured(readerAlone(), 801)),
  }));
  const drawn = FAULTS.flatMap((kind) =>
    Array.from({ length: 30 }, (_, seed) => drawBench(kind, seed)),
  ).filter(({ card }) => card.sweeps[0].f.length === 801);
  return withFirstRelease((release) =>
    Object.entries({ 'on a plain bench': plain, 'on the drawn benches': drawn }).map(([where, benches]) => {
      const times = benches.map((bench) =>
        [measure, release.measure].map(
          (read) =>
            timed(() => {
              const { card, reference } = structuredClone(bench);
              return read(card, { reference: { file: reference } });
            }, 3).ms,
        ),
      );
      const [ms, releasedMs] = [0, 1].map((at) =>
        percentile(
          times.map((pair) => pair[at]),
          0.5,
        ),
      );
      return besideRelease(`One card of 801 points with its reference, ${where}`, ms, releasedMs, 10);
    }),
  );
}

export function benchLot() {
  const folder = makeTemporaryFolder('bench');
  writeFileSync(join(folder, 'reader.csv'), writeBodeCsv({ live: measured(readerAlone(), 801) }));
  const names = Array.from({ length: 10_000 }, (_, at) => `${at}.csv`);
  names.forEach((name, at) => {
    if (at < DIFFERENT_FILES)
      writeFileSync(join(folder, name), writeBodeCsv({ live: measured(cardOnReader(), 801) }));
    else linkSync(join(folder, names[at % DIFFERENT_FILES]), join(folder, name));
  });
  const lot = (count: number, options = {}) =>
    timed(
      () =>
        ecd(folder, ['measure', ...names.slice(0, count), '--reference', 'reader.csv'], {
          withMemory: true,
          ...options,
        }),
      1,
    );
  const [released, small] = withFirstRelease(({ cli }) => [lot(1000, { cli }), lot(1000)]);
  const large = lot(10_000);
  removeFolder(folder);
  JSON.parse(large.result.stdout).files.forEach(checkFit);
  return [
    besideRelease('A lot of 1,000 files of 801 points, with a reference', small.ms, released.ms, 2),
    under('Its memory', small.result.megabytes, 'MB', 300),
    under('10,000 files against 1,000', large.ms / small.ms, 'times as long', 11),
    under('Their memory', large.result.megabytes, 'MB', 300),
  ];
}
