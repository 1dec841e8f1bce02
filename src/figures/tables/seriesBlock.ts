import type { ComplexSeries, Series } from '../../../server/protocol';
import { lazyRows, type DataBlock } from '../reportDocument';
import { numberCell } from './cells';

interface ComplexCurve {
  symbol: string;
  unit: string;
  /** Null leaves the curve out. */
  z: ComplexSeries | null;
}

interface RealCurve {
  label: string;
  unit: string;
  values: Series;
}

/** One row for each frequency. */
export function seriesBlock(
  id: string,
  title: string,
  f: number[],
  curves: (ComplexCurve | RealCurve)[],
): DataBlock {
  const series = [
    { label: 'Frequency', unit: 'Hz', values: f },
    ...curves.flatMap((curve) => ('z' in curve ? partsOf(curve) : curve)),
  ];
  return {
    kind: 'table',
    id,
    title,
    isData: true,
    columns: series.map(({ label, unit }) => ({ label, unit, isNumeric: true })),
    rows: lazyRows(f, (_, i) => series.map(({ values }) => numberCell(values[i], String))),
  };
}

function partsOf({ symbol, unit, z }: ComplexCurve): RealCurve[] {
  if (!z) return [];
  return [
    { label: `Re ${symbol}`, unit, values: z.re },
    { label: `Im ${symbol}`, unit, values: z.im },
  ];
}
