import { formatQuantity } from '../../../../server/units/format';
import { legendEntries, type Trace } from '../../../figures/plot/figureSpec';
import type { PictureBlock } from '../../../figures/reportDocument';
import { circuitCharts } from '../../../figures/simulation/simulationFigures';
import { idOf, type Chart } from '../../../figures/view';
import type { Gesture } from './gesture';

/** Adds to each figure its main curves from before the gesture, faint. The legend gains no entry, so nothing moves. */
export function withGhost(charts: Chart[], { before, name, from }: Gesture): Chart[] {
  const earlier = circuitCharts(before, false).flatMap(({ blocks }) => blocks);
  const unit = before.adjustables.find((each) => each.name === name)?.unit ?? '';
  const haunt = (block: PictureBlock): PictureBlock => {
    const old = earlier.find((each) => idOf(each) === idOf(block));
    if (block.kind !== 'figure' || old?.kind !== 'figure') return block;
    const { spec } = block;
    const ghosts = old.spec.traces
      .filter(({ style }) => !style.thin)
      .map((trace): Trace => ({
        ...trace,
        key: `ghost.${trace.key}`,
        groups: [trace.key],
        style: { ...trace.style, faint: true },
      }));
    const subtitle = `${spec.subtitle}; faint: ${name} = ${formatQuantity(from, unit)}`;
    return {
      ...block,
      spec: { ...spec, subtitle, traces: [...spec.traces, ...ghosts], legend: legendEntries(spec) },
    };
  };
  return charts.map((chart) => ({ ...chart, blocks: chart.blocks.map(haunt) }));
}
