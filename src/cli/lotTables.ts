import type { DriveLevelReport, Judged, LotFile, LotReport } from '../../server/protocol';
import { levelTable } from '../figures/measurement/driveLevelView';
import { READING_COLUMNS, readingCells, statisticsRows } from '../figures/measurement/lotTable';
import { lotAnswer } from '../figures/measurement/lotView';
import { describeJudged, lotVerdict, passWord } from '../figures/measurement/wording';
import { valueText, type Cell } from '../figures/reportDocument';
import { sigmaNotes } from '../figures/tables/cells';
import { isAnyRead } from '../figures/tables/resultsTable';
import { fixtureLines, resultsLines, untitledLines } from './results';

/** One file gets every method. Several get a line each, by the method that limits are judged on. */
export function lotLines(lot: LotReport): string[] {
  const { files, baseline, limits, judged } = lot;
  if (files.length === 1) return fileLines(files[0], judged);
  const rows: Cell[][] = [
    ...files.map((file) => [file.file, ...readingCells(file, judged), verdictOf(file, judged)]),
    [],
    ...statisticsRows(lot, judged).map(({ label, cells }) => [
      label,
      ...cells.flatMap((cell) => [cell, '', '']),
    ]),
  ];
  const against = isAnyRead(files) ? ` Δ is against ${files[baseline ?? -1]?.file ?? 'the median'}.` : '';
  return [
    ...untitledLines({ columns: [{ label: 'File' }, ...READING_COLUMNS, { label: '' }], rows }),
    '',
    `${describeJudged(judged)}${against}`,
    ...sigmaNotes(files),
    ...(limits.length > 0 ? [lotVerdict(lot), lotAnswer(lot).values.map(valueText).join(', ')] : []),
  ];
}

export function levelLines(report: DriveLevelReport): string[] {
  return [...untitledLines(levelTable(report)), '', ...sigmaNotes(report.rows), report.verdict];
}

function fileLines(file: LotFile, judged: Judged): string[] {
  if (file.error !== undefined) return [];
  const notes = [...fixtureLines(file), ...sigmaNotes([file])];
  return [
    file.file,
    ...resultsLines(file.results),
    ...(notes.length > 0 ? ['', ...notes] : []),
    ...(file.pass !== null ? ['', verdictOf(file, judged)] : []),
  ];
}

/** Why a file cannot be read goes to standard error. */
function verdictOf(file: LotFile, judged: Judged): string {
  const { error, pass, failures, results } = file;
  if (error !== undefined) return 'cannot be read';
  return pass === false ? `FAIL: ${failures.join(' ')}` : (results[judged]?.reason ?? passWord(file));
}
