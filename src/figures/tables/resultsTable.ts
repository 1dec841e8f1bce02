import {
  IMPEDANCE_METHODS,
  METHOD_KEYS,
  METHODS,
  QUANTITIES,
  readingError,
  RECOMMENDED_METHOD,
  type MethodKey,
  type Reading,
  type Results,
} from '../../../server/protocol';
import type { Hertz } from '../../../server/units/quantity';
import type { RowLook } from '../reportDocument';

interface ResultRow {
  reading: Reading;
  method: MethodKey;
  label: string;
  f0: Hertz | null;
  q: number | null;
  /** Against `definition`, as a ratio: 0.01 is 1 % too high. Null for `definition` and `isolated`. */
  f0Error: number | null;
  qError: number | null;
  /** Why a number is missing. */
  reason: string | null;
  recommended: boolean;
  /** All that a plain table says beside the numbers. */
  note: string;
}

/** How far the fixture moves the card: `definition` against `isolated`, as ratios. */
interface Loading {
  f0: number | null;
  q: number | null;
}

export interface ResultsTable {
  rows: ResultRow[];
  /** False without a true value to compare with, as for a measurement: leave out the error columns. */
  showsErrors: boolean;
  loading: Loading | null;
}

/** Each of two readings is solved to 1e-6. */
const SOLVED_TO = 2e-6;
/** The true values and the answer come first. */
const TABLE_ORDER = [
  ...METHOD_KEYS.filter((key) => !IMPEDANCE_METHODS.some((each) => each === key)),
  ...IMPEDANCE_METHODS,
];

/** The methods that any of these was read by, in the order of the tables. A measured `isolated` only repeats `card`. */
export function methodsOf(read: { results: Results }[]): MethodKey[] {
  const has = (method: MethodKey): boolean => read.some(({ results }) => results[method]);
  return TABLE_ORDER.filter((method) => has(method) && (method !== 'isolated' || has('definition')));
}

export function isAnyRead(files: { results: Results }[]): boolean {
  return files.some(({ results }) => results[RECOMMENDED_METHOD]);
}

/** The table of f0 and Q by method, as plain rows. `driven` is left out where it only repeats `definition`. */
export function resultsTable(results: Results): ResultsTable {
  const rows = methodsOf([{ results }]).flatMap((method) => {
    const reading = results[method];
    if (!reading || (method === 'driven' && repeatsDefinition(results, reading))) return [];
    return [toRow(results, method, reading)];
  });
  const loading = {
    f0: readingError(results, 'definition', 'f0'),
    q: readingError(results, 'definition', 'q'),
  };
  return {
    rows,
    showsErrors: rows.some(({ f0Error, qError }) => f0Error !== null || qError !== null),
    loading: loading.f0 === null && loading.q === null ? null : loading,
  };
}

export function rowLook(method: MethodKey, isMarked = false): RowLook {
  const { style, explanation } = METHODS[method];
  return { key: method, style, explanation, isMarked };
}

function toRow(results: Results, method: MethodKey, reading: Reading): ResultRow {
  const { f0, q, reason } = reading;
  const recommended = method === RECOMMENDED_METHOD && f0 !== null;
  const isTruth = method === 'definition';
  return {
    reading,
    method,
    label: METHODS[method].label,
    f0,
    q,
    f0Error: isTruth ? null : readingError(results, method, 'f0'),
    qError: isTruth ? null : readingError(results, method, 'q'),
    reason: reason ?? null,
    recommended,
    note: reason ?? (recommended ? (reading.trust === 'doubtful' ? 'doubtful' : 'recommended') : ''),
  };
}

export function repeatsDefinition(results: Results, driven: Reading): boolean {
  return QUANTITIES.every(
    (quantity) =>
      driven[quantity] === results.definition?.[quantity] ||
      Math.abs(readingError(results, 'driven', quantity) ?? Infinity) < SOLVED_TO,
  );
}
