import type { StandardStudyKey, StepValues } from '../../../server/protocol';
import type { Range } from '../../figures/plot/figureSpec';
import type { ShellState } from '../shell/state';
import type { Source, Tab } from './messages';

/** How the user has set the preview of one file. */
export interface PreviewView extends ShellState {
  /** Until one is chosen, the netlist decides. */
  tab?: Tab;
  step?: StepValues;
  standardStudy?: StandardStudyKey;
  /** The names that have a slider, in lower case. Until they are chosen, the netlist decides. */
  sliders?: string[];
}

/** What version 0.1 saved besides. */
interface FirstView extends PreviewView {
  zoom?: Range | null;
  stepZoom?: { axis: string; range: Range | null };
  showsFamily?: boolean;
  hidesSchematic?: boolean;
}

/** What the preview keeps while it is hidden and across a reload. */
export interface SavedState {
  source?: Source;
  /** The latest first. The preview follows the editor, and one file's zoom means nothing in another. */
  views?: (PreviewView & { uri: string })[];
}

const REMEMBERED_FILES = 20;
const UNTOUCHED: PreviewView = {};

export function restoredState({
  views = [],
  ...saved
}: {
  source?: Source;
  views?: (FirstView & { uri: string })[];
}): SavedState {
  const restored = views.map(({ zoom, stepZoom, showsFamily, hidesSchematic, ...view }) => ({
    axes: { ...(zoom && { Hz: { zoom } }), ...(stepZoom && { [stepZoom.axis]: { zoom: stepZoom.range } }) },
    ...(showsFamily && { charts: ['family'] }),
    ...(hidesSchematic && { open: { schematic: false } }),
    ...view,
  }));
  return { ...saved, views: restored };
}

export function viewOf({ views }: SavedState, uri: string): PreviewView {
  return views?.find((view) => view.uri === uri) ?? UNTOUCHED;
}

export function withView(saved: SavedState, uri: string, view: PreviewView): SavedState {
  const others = saved.views?.filter((other) => other.uri !== uri) ?? [];
  return { ...saved, views: [{ ...view, uri }, ...others].slice(0, REMEMBERED_FILES) };
}
