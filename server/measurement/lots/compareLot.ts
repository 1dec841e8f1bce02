import { METHOD_KEYS, RECOMMENDED_METHOD, type MethodKey } from '../../methods/all';
import { valueOf, type Quantity } from '../../methods/readingError';
import { mean, standardDeviation } from '../../numeric/statistics';
import { castsDoubt } from '../findings/finding';
import { violationOf } from '../limits';
import type { ByMethod, Judged, LotFile, LotOptions, LotReport, MeasuredFile, Spread } from './lotReport';

/** Compares measured files with one of them, with each other and with limits. */
export function compareLot(
  measured: MeasuredFile[],
  { limits = [], baseline: wanted, judge = RECOMMENDED_METHOD, strict = false }: LotOptions = {},
): LotReport {
  const baseline =
    wanted !== undefined && wanted in measured
      ? wanted
      : measured.findIndex((file) => valueOf(file, judge, 'f0') !== null);
  const methods = METHOD_KEYS.filter((method) => measured.some(({ results }) => results[method]));
  const files = measured.map((file): LotFile => {
    const violations = limits.flatMap((limit) => violationOf(file.results[judge], limit) ?? []);
    if (strict && isDoubtful(file, judge)) violations.push('The answer is doubtful');
    const failures = file.error === undefined ? violations.map((violation) => `${violation}.`) : [];
    const deviations = byMethod(methods, (method, quantity) => {
      const value = valueOf(file, method, quantity);
      const base = baseline < 0 ? null : valueOf(measured[baseline], method, quantity);
      return value === null || base === null ? null : value / base - 1;
    });
    const isFailed = file.error !== undefined || failures.length > 0;
    return { ...file, deviations, failures, pass: isFailed ? false : limits.length > 0 ? true : null };
  });
  return {
    files,
    baseline: baseline < 0 ? null : baseline,
    statistics: byMethod(methods, (method, quantity) =>
      spreadOf(measured.map((file) => valueOf(file, method, quantity)).filter((value) => value !== null)),
    ),
    limits,
    judged: judge,
    pass: files.some(({ pass }) => pass === false) ? false : (files.at(0)?.pass ?? null),
  };
}

/** The pole fit is in doubt by what concerns it and the card alike. */
function isDoubtful({ results, findings }: MeasuredFile, judged: Judged): boolean {
  const hasAnswer = typeof results[judged]?.f0 === 'number';
  return hasAnswer && findings.some((finding) => castsDoubt(finding) && finding.affects.includes(judged));
}

function byMethod<T>(methods: MethodKey[], entry: (method: MethodKey, quantity: Quantity) => T): ByMethod<T> {
  return Object.fromEntries(
    methods.map((method) => [method, { f0: entry(method, 'f0'), q: entry(method, 'q') }]),
  );
}

function spreadOf(values: number[]): Spread | null {
  if (values.length === 0) return null;
  return {
    count: values.length,
    mean: mean(values),
    sigma: values.length > 1 ? standardDeviation(values) : null,
    min: values.reduce((a, b) => Math.min(a, b)),
    max: values.reduce((a, b) => Math.max(a, b)),
  };
}
