import {
  RECOMMENDED_METHOD,
  type DriveLevelReport,
  type LotFile,
  type LotReport,
} from '../../server/protocol';
import { levelTable } from '../figures/measurement/driveLevelDocument';
import { READING_COLUMNS, readingCells, statisticsRows } from '../figures/measurement/lotTable';
import { lotVerdict } from '../figures/measurement/wording';
import type { Cell } from '../figures/reportDocument';
import { METHOD_LABELS } from '../figures/tables/resultsTable';
import { fixtureLines, resultsLines, sigmaNote, untitledLines } from './results';

/** One file gets every method. Several get a line each, by the method that limits are judged on. */
export function lotLines(lot: LotReport): string[] {
  const { files, baseline, limits } = lot;
  if (files.length === 1) return fileLines(files[0], limits.length > 0);
  const rows: Cell[][] = [
    ...files.map((file) => [file.file, ...readingCells(file, RECOMMENDED_METHOD), verdictOf(file)]),
    [],
    ...statisticsRows(lot, RECOMMENDED_METHOD).map(({ label, cells }) => [
      label,
      ...cells.flatMap((cell) => [cell, '', '']),
    ]),
  ];
  const against = baseline === null ? '' : ` Δ is against ${files[baseline].file}.`;
  return [
    ...untitledLines({ columns: [{ label: 'File' }, ...READING_COLUMNS, { label: '' }], rows }),
    '',
    `Read by the ${METHOD_LABELS[RECOMMENDED_METHOD]}.${against}`,
    ...sigmaNote(files),
    ...(limits.length > 0 ? [lotVerdict(lot)] : []),
  ];
}

export function levelLines(report: DriveLevelReport): string[] {
  return [...untitledLines(levelTable(report)), '', ...sigmaNote(report.rows), report.verdict];
}

function fileLines(file: LotFile, isJudged: boolean): string[] {
  if (file.error !== undefined) return [];
  const notes = [...fixtureLines(file), ...sigmaNote([file])];
  return [
    file.file,
    ...resultsLines(file.results),
    ...(notes.length > 0 ? ['', ...notes] : []),
    ...(isJudged ? ['', verdictOf(file)] : []),
  ];
}

/** Why a file cannot be read goes to standard error. */
function verdictOf({ error, pass, failures, results }: LotFile): string {
  if (error !== undefined) return 'cannot be read';
  if (pass === null) return results[RECOMMENDED_METHOD]?.reason ?? '';
  return pass ? 'pass' : `FAIL: ${failures.join(' ')}`;
}
