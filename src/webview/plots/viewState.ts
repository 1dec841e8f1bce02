import type { Range } from '../../figures/plot/figureSpec';

/** How the user has set the plots of one file. */
export interface ViewState {
  zoom: Range | null;
  /** Keys of the traces that are switched off. */
  hidden: string[];
}

export const UNTOUCHED: ViewState = { zoom: null, hidden: [] };

export function toggleTrace(view: ViewState, key: string): ViewState {
  const { hidden } = view;
  return {
    ...view,
    hidden: hidden.includes(key) ? hidden.filter((other) => other !== key) : [...hidden, key],
  };
}
