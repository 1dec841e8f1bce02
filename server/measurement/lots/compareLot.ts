import { METHOD_KEYS, RECOMMENDED_METHOD, type MethodKey } from '../../methods/all';
import { valueOf, type Quantity } from '../../methods/readingError';
import type { Limit } from '../../netlist/design';
import { mean, median, standardDeviation } from '../../numeric/statistics';
import { castsDoubt } from '../findings/finding';
import { isClosed, violationOf } from '../limits';
import type { ByMethod, Judged, LotFile, LotOptions, LotReport, MeasuredFile, Spread } from './lotReport';

/** Compares measured files with one of them, with each other and with limits. */
export function compareLot(
  measured: MeasuredFile[],
  { limits = [], baseline: wanted, judge = RECOMMENDED_METHOD, strict = false }: LotOptions = {},
): LotReport {
  const first = measured.findIndex((file) => valueOf(file, judge, 'f0') !== null);
  const baseline = wanted === 'median' ? -1 : wanted !== undefined && wanted in measured ? wanted : first;
  const methods = METHOD_KEYS.filter((method) => measured.some(({ results }) => results[method]));
  const statistics = byMethod(methods, (method, quantity) =>
    spreadOf(measured.map((file) => valueOf(file, method, quantity)).filter((value) => value !== null)),
  );
  const baseOf = (method: MethodKey, quantity: Quantity): number | null => {
    if (wanted === 'median') return statistics[method]?.[quantity]?.median ?? null;
    return baseline < 0 ? null : valueOf(measured[baseline], method, quantity);
  };
  const cpkOf = (quantity: Quantity): LotReport['cpk'][Quantity] =>
    capability(
      statistics[judge]?.[quantity],
      limits.filter((limit) => limit.quantity === quantity),
    );
  const files = measured.map((file): LotFile => {
    const violations = limits.flatMap((limit) => violationOf(file.results[judge], limit) ?? []);
    if (strict && isDoubtful(file, judge)) violations.push('The answer is doubtful');
    const failures = file.error === undefined ? violations.map((violation) => `${violation}.`) : [];
    const deviations = byMethod(methods, (method, quantity) => {
      const value = valueOf(file, method, quantity);
      const base = baseOf(method, quantity);
      return value === null || base === null ? null : value / base - 1;
    });
    const isFailed = file.error !== undefined || failures.length > 0;
    return { ...file, deviations, failures, pass: isFailed ? false : limits.length > 0 ? true : null };
  });
  return {
    files,
    baseline: baseline < 0 ? null : baseline,
    statistics,
    yield:
      limits.length > 0 && files.length > 0 ? files.filter(({ pass }) => pass).length / files.length : null,
    cpk: { f0: cpkOf('f0'), q: cpkOf('q') },
    limits,
    judged: judge,
    pass: files.some(({ pass }) => pass === false) ? false : (files.at(0)?.pass ?? null),
  };
}

/**
 * Cpk is the distance from the mean to the nearer limit, in units of 3σ. Its variance is about 1/(9n) + Cpk²/(2(n − 1))
 * for normal values (Bissell, "How reliable is your capability index?", 1990).
 */
function capability(spread: Spread | null | undefined, limits: Limit[]): LotReport['cpk'][Quantity] {
  if (!spread?.sigma) return null;
  const { mean: centre, sigma, count } = spread;
  const margins = limits.flatMap(({ low, high }) => [
    ...(isClosed(low) ? [centre - low] : []),
    ...(isClosed(high) ? [high - centre] : []),
  ]);
  if (margins.length === 0) return null;
  const value = Math.min(...margins) / (3 * sigma);
  return { value, sigma: Math.sqrt(1 / (9 * count) + value ** 2 / (2 * (count - 1))) };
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
    median: median(values),
    sigma: values.length > 1 ? standardDeviation(values) : null,
    min: values.reduce((a, b) => Math.min(a, b)),
    max: values.reduce((a, b) => Math.max(a, b)),
  };
}
