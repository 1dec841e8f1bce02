import type { PictureView } from '../reportDocument';
import { isShown, type FigureSpec } from './figureSpec';

/** Each marker as a named line, with a ring where it meets the first trace. */
export function withMarkers(spec: FigureSpec, { markers = [], hidden = [] }: PictureView): FigureSpec {
  const trace = spec.traces.find((each) => isShown(each, hidden));
  const rings = markers.flatMap(({ x }) => {
    const y = trace?.y[trace.x.indexOf(x)] ?? null;
    return trace && y !== null ? { trace: trace.key, x, y, hollow: true } : [];
  });
  const lines = markers.map(({ name, x }) => ({ x, label: name }));
  return { ...spec, guides: [...lines, ...spec.guides], points: [...spec.points, ...rings] };
}
