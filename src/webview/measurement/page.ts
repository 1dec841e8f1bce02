import type { MethodKey } from '../../../server/protocol';
import type { Range } from '../../figures/plot/figureSpec';
import type { ViewProps } from '../plots/PlotStack';
import { UNTOUCHED, type ViewState } from '../plots/viewState';
import type { MeasurementContent, Setup, MeasurementMessage } from './messages';

/** How the user has arranged a view. None of it changes a number. */
export interface Look {
  /** The plots over frequency, with the zoom that they would have had untouched. */
  plots?: ViewState & { focus: Range | null };
  levelPlots?: ViewState;
  isBandOpen?: boolean;
  method?: MethodKey;
  sort?: { column: number; isFalling: boolean };
}

/** What every part of a view is given. */
export interface Page {
  content: MeasurementContent;
  look: Look;
  post: (message: MeasurementMessage) => void;
  choose: (change: Partial<Setup>) => void;
  adjust: (change: Look) => void;
}

/** The plots start zoomed to `focus`. The user's zoom outlasts a refresh, but not a move to another resonance. */
export function plotView(
  { look: { plots }, adjust }: Pick<Page, 'look' | 'adjust'>,
  focus: Range | null,
): ViewProps {
  const isKept =
    plots &&
    (plots.focus && focus
      ? holdsMiddle(plots.focus, focus) && holdsMiddle(focus, plots.focus)
      : plots.focus === focus);
  return {
    view: { zoom: isKept ? plots.zoom : focus, hidden: plots?.hidden ?? UNTOUCHED.hidden },
    onView: (view) => adjust({ plots: { ...view, focus } }),
  };
}

function holdsMiddle([from, to]: Range, other: Range): boolean {
  const middle = (other[0] + other[1]) / 2;
  return middle >= from && middle <= to;
}
