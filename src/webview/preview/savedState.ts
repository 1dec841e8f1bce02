import type { StandardStudyKey, StepValues } from '../../../server/protocol';
import type { Range } from '../../figures/plot/figureSpec';
import { UNTOUCHED, type ViewState } from '../plots/viewState';
import type { Source, Tab } from './messages';

/** How the user has set the preview of one file. `zoom` is that of the plots over frequency. */
export interface PreviewView extends ViewState {
  /** Until one is chosen, the netlist decides. */
  tab?: Tab;
  /** Of the plots over a step. It holds only for the axis of that name. */
  stepZoom?: { axis: string; range: Range | null };
  step?: StepValues;
  standardStudy?: StandardStudyKey;
  showsFamily?: boolean;
  hidesSchematic?: boolean;
  /** The names that have a slider, in lower case. Until they are chosen, the netlist decides. */
  sliders?: string[];
}

/** What the preview keeps while it is hidden and across a reload. */
export interface SavedState {
  source?: Source;
  /** The latest first. The preview follows the editor, and one file's zoom means nothing in another. */
  views?: (PreviewView & { uri: string })[];
}

const REMEMBERED_FILES = 20;

export function viewOf({ views }: SavedState, uri: string): PreviewView {
  return views?.find((view) => view.uri === uri) ?? UNTOUCHED;
}

export function withView(saved: SavedState, uri: string, view: PreviewView): SavedState {
  const others = saved.views?.filter((other) => other.uri !== uri) ?? [];
  return { ...saved, views: [{ ...view, uri }, ...others].slice(0, REMEMBERED_FILES) };
}
