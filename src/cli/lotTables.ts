import type { DriveLevelReport, LotFile, LotReport, Spread } from '../../server/protocol';
import { formatDeviation, formatF0, formatNumber, formatQ, formatQuantity } from '../../server/units/format';
import { METHOD_LABELS } from '../figures/tables/resultsTable';
import { estimateTexts, fixtureLines, orMissing, resultsLines, sigmaNote } from './results';
import { alignColumns } from './terminal';

/** One file gets every method. Several get a line each, by the method that limits are judged on. */
export function lotLines(lot: LotReport): string[] {
  const { files, baseline, statistics, limits } = lot;
  if (files.length === 1) {
    const [only] = files;
    if (only.error !== undefined) return [];
    const notes = [...fixtureLines(only), ...sigmaNote(files)];
    return [
      only.file,
      ...resultsLines(only.results),
      ...(notes.length > 0 ? ['', ...notes] : []),
      ...(limits.length > 0 ? ['', verdictOf(only)] : []),
    ];
  }
  const rows = files.map((file) => {
    const { fit } = file.results;
    const deviations = [file.deviations.fit?.f0, file.deviations.fit?.q].map((each) =>
      orMissing(each, formatDeviation),
    );
    return [file.file, ...estimateTexts(fit), ...deviations, verdictOf(file)];
  });
  const spread = (
    label: string,
    pick: (spread: Spread) => number | null,
    formats: ((value: number) => string)[],
  ): string[] => [
    label,
    ...[statistics.fit?.f0, statistics.fit?.q].flatMap((each, at) => [
      orMissing(each && pick(each), formats[at]),
      '',
    ]),
  ];
  const passed = files.filter(({ pass }) => pass).length;
  return [
    ...alignColumns(
      [
        ['File', 'f0', '', 'Q', '', 'Δf0', 'ΔQ'],
        ...rows,
        [],
        spread('Mean', ({ mean }) => mean, [formatF0, formatQ]),
        spread('Standard deviation', ({ sigma }) => sigma, [
          (sigma) => formatQuantity(sigma, 'Hz', { digits: 3 }),
          (sigma) => formatNumber(sigma, { digits: 3 }),
        ]),
      ],
      'lrlrlrrl',
    ),
    '',
    `Read by the ${METHOD_LABELS.fit}.${baseline === null ? '' : ` Δ is against ${files[baseline].file}.`}`,
    ...sigmaNote(files),
    ...(limits.length > 0 ? [`${passed} of ${files.length} pass.`] : []),
  ];
}

export function levelLines({ rows, verdict }: DriveLevelReport): string[] {
  const cells = rows.map(({ file, levelDbm, results: { fit }, change }) => [
    file,
    orMissing(levelDbm, (level) => formatQuantity(level, 'dBm')),
    ...estimateTexts(fit),
    change ? (change.isChanged ? 'changed' : 'same') : '',
  ]);
  return [
    ...alignColumns([['Sweep', 'Level', 'f0', '', 'Q', '', 'Curve'], ...cells], 'lrrlrll'),
    '',
    ...sigmaNote(rows),
    verdict,
  ];
}

function verdictOf({ error, pass, failures, results }: LotFile): string {
  if (error !== undefined) return 'cannot be read';
  if (pass === null) return results.fit?.reason ?? '';
  return pass ? 'pass' : `FAIL: ${failures.join(' ')}`;
}
