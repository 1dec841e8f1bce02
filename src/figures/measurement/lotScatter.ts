import { limitEnds, valueOf, type LotFile, type LotReport, type MethodKey } from '../../../server/protocol';
import { NO_MARKS, type FigureSpec, type Trace } from '../plot/figureSpec';
import type { Style } from '../style';
import { rangeOf } from './lotCharts';

const KINDS: { key: string; pass: LotFile['pass']; style: Style }[] = [
  { key: 'fail', pass: false, style: { ink: 'red', shape: 'cross' } },
  { key: 'pass', pass: true, style: { ink: 'green', shape: 'circle' } },
  { key: 'cards', pass: null, style: { ink: 'blue', shape: 'circle' } },
];

/** A point for each card, within the limits. Null if no card has both numbers. */
export function lotScatter(lot: LotReport, method: MethodKey): FigureSpec | null {
  const { files, limits } = lot;
  const cards = files
    .flatMap((file) => {
      const [f0, q] = [valueOf(file, method, 'f0'), valueOf(file, method, 'q')];
      return f0 === null || q === null ? [] : { f0, q, pass: file.pass };
    })
    .sort((a, b) => a.f0 - b.f0);
  if (cards.length === 0) return null;
  const frequencies = cards.map(({ f0 }) => f0);
  const traces = KINDS.flatMap(({ key, pass, style }): Trace[] => {
    const own = cards.filter((card) => card.pass === pass);
    const points = { x: own.map(({ f0 }) => f0), y: own.map(({ q }) => q) };
    return own.length > 0 ? [{ key, label: key, style, ...points, isScatter: true }] : [];
  });
  return {
    ...NO_MARKS,
    id: 'q-against-f0',
    title: 'Q',
    subtitle: 'against f0, a point for each card',
    x: { unit: 'Hz', scale: 'lin', title: 'f0' },
    y: { unit: '', scale: 'lin' },
    aspect: 0.45,
    span: rangeOf({ lot, quantity: 'f0' }, frequencies),
    traces,
    cursorStops: frequencies,
    guides: limitEnds(limits, 'f0').map((end) => ({ x: end, label: 'limit' })),
    levels: limitEnds(limits, 'q').map((end) => ({ y: end, label: 'limit' })),
  };
}
