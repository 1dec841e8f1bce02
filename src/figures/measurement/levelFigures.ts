import {
  METHODS,
  QUANTITIES,
  valueOf,
  type DriveLevelReport,
  type MethodKey,
  type Quantity,
} from '../../../server/protocol';
import { formatQuantity } from '../../../server/units/format';
import { QUANTITY_LOOKS } from '../tables/cells';
import { NO_MARKS, type FigureSpec } from '../plot/figureSpec';
import { methodsOf } from '../tables/resultsTable';

/** f0 and Q over the source level. Empty with fewer than two known levels. A method that never answers is left out. */
export function levelFigures({ rows, highestLevelDbm }: DriveLevelReport): FigureSpec[] {
  const known = rows.flatMap((row) =>
    row.levelDbm === null || row.error !== undefined ? [] : { ...row, levelDbm: row.levelDbm },
  );
  const x = known.map(({ levelDbm }) => levelDbm);
  if (new Set(x).size < 2) return [];
  const answering = (quantity: Quantity): MethodKey[] =>
    methodsOf(known).filter((method) => known.some((row) => valueOf(row, method, quantity) !== null));
  return QUANTITIES.filter((quantity) => answering(quantity).length > 0).map((quantity) => ({
    ...NO_MARKS,
    id: `${quantity}-over-level`,
    title: QUANTITY_LOOKS[quantity].label,
    subtitle: 'over the source level',
    x: { unit: 'dBm', scale: 'lin' },
    y: { unit: QUANTITY_LOOKS[quantity].unit, scale: 'lin' },
    aspect: 0.3,
    guides:
      highestLevelDbm === null
        ? []
        : [{ x: highestLevelDbm, label: `unchanged up to ${formatQuantity(highestLevelDbm, 'dBm')}` }],
    traces: answering(quantity).map((method) => ({
      key: method,
      label: METHODS[method].label,
      style: METHODS[method].style,
      x,
      y: known.map((row) => valueOf(row, method, quantity)),
      marked: true,
      isErratic: METHODS[method].isErratic,
    })),
  }));
}
