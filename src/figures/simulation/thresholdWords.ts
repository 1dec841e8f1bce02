import {
  METHODS,
  QUANTITY_NAMES,
  TOLERATED_ERROR,
  type MethodKey,
  type Quantity,
  type StepAxis,
  type Threshold,
} from '../../../server/protocol';
import { formatNumber, formatQuantity } from '../../../server/units/format';

export const TOLERANCE = `${formatNumber(100 * TOLERATED_ERROR)} %`;

/** "|Z′| misreads Q by more than 1 %". */
export function describeExcess(method: MethodKey, quantity: Quantity): string {
  const verb = method === 'definition' ? 'shifts' : 'misreads';
  return `${METHODS[method].subject} ${verb} ${QUANTITY_NAMES[quantity]} by more than ${TOLERANCE}`;
}

/** "Re Z′ reads f0 and Q within 1 %". */
export function describeAgreement(method: MethodKey, quantities: Quantity[]): string {
  const names = quantities.map((quantity) => QUANTITY_NAMES[quantity]).join(' and ');
  return `${METHODS[method].subject} ${method === 'definition' ? 'keeps' : 'reads'} ${names} within ${TOLERANCE}`;
}

/** Of one error along one line: "below RL = 8.28 kΩ", or for two that enclose it "between K1 = 0.0186 and 0.0356". */
export function describeSides(thresholds: Threshold[], axes: readonly StepAxis[]): string[] {
  const sorted = thresholds.toSorted((a, b) => a.value - b.value);
  const opensInterval = (i: number): boolean =>
    sorted[i]?.exceeds === 'above' && sorted[i + 1]?.exceeds === 'below';
  return sorted.flatMap((threshold, i) => {
    if (opensInterval(i - 1)) return [];
    const place = `${threshold.parameter} = ${formatThreshold(threshold, axes)}`;
    return opensInterval(i)
      ? `between ${place} and ${formatThreshold(sorted[i + 1], axes)}`
      : `${threshold.exceeds} ${place}`;
  });
}

export function formatThreshold({ value }: Threshold, [first]: readonly StepAxis[]): string {
  return formatQuantity(value, first.kind === 'value' ? first.unit : '', { digits: 3 });
}
