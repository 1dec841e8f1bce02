import type { FigureSpec } from '../../../src/figures/plot/figureSpec';
import { picturesOf, type Chart } from '../../../src/figures/view';

/** The x–y plots of some charts, whole and each once. */
export function figuresOf(charts: Chart[]): FigureSpec[] {
  return picturesOf(charts.map((chart) => ({ ...chart, focus: null }))).flatMap((block) =>
    block.kind === 'figure' ? block.spec : [],
  );
}
