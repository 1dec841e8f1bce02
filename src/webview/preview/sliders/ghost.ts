import { formatQuantity } from '../../../../server/units/format';
import { legendEntries, type FigureSpec, type Trace } from '../../../figures/plot/figureSpec';
import { isShown } from '../../../figures/plot/layout';
import { simulationFigures } from '../../../figures/simulation/simulationFigures';
import type { Gesture } from './gesture';

/** Adds to each figure its main curves from before the gesture, faint. The legend gains no entry, so nothing moves. */
export function withGhost(
  figures: FigureSpec[],
  { before, name, from }: Gesture,
  hidden: string[],
): FigureSpec[] {
  const earlier = simulationFigures(before);
  const unit = before.adjustables.find((each) => each.name === name)?.unit ?? '';
  return figures.map((figure) => {
    const ghosts = (earlier.find(({ id }) => id === figure.id)?.traces ?? [])
      .filter((trace) => isShown(trace, hidden) && !trace.style.thin)
      .map((trace): Trace => ({
        ...trace,
        key: `ghost.${trace.key}`,
        style: { ...trace.style, faint: true },
      }));
    return {
      ...figure,
      subtitle: `${figure.subtitle}; faint: ${name} = ${formatQuantity(from, unit)}`,
      traces: [...figure.traces, ...ghosts],
      legend: legendEntries(figure),
    };
  });
}
