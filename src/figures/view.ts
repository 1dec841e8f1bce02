/** A view, described once. The webview's shell draws it, and every export is made from it. */
import { cropFigure, type Range } from './plot/figureSpec';
import type { Block, PictureBlock, ReportDocument } from './reportDocument';

export interface View {
  title: string;
  /** What it was made from. */
  subtitle: string;
  answer: Block[];
  /** What the user has to know about the answer. */
  notes: Block[];
  /** One is shown at a time, and the first at the start. */
  charts: Chart[];
  sections: Section[];
  /** Only for export, such as the traces. */
  data: Block[];
}

/** Pictures above each other, whose plots share their x axis. */
export interface Chart {
  id: string;
  label: string;
  blocks: PictureBlock[];
  /** The part of the x axis that it opens on. */
  focus?: Range | null;
}

/** Folded until it is asked for. */
export interface Section {
  id: string;
  title: string;
  blocks: Block[];
  isOpen?: boolean;
}

export const EMPTY_VIEW: View = {
  title: '',
  subtitle: '',
  answer: [],
  notes: [],
  charts: [],
  sections: [],
  data: [],
};

/** All of a view, unfolded. */
export function documentOf({ title, subtitle, answer, notes, charts, sections, data }: View): ReportDocument {
  const unfolded = sections.flatMap(({ title: text, blocks }): Block[] =>
    blocks.some(({ kind }) => kind !== 'control') ? [{ kind: 'subheading', text }, ...blocks] : [],
  );
  return { title, subtitle, blocks: [...answer, ...notes, ...picturesOf(charts), ...unfolded, ...data] };
}

/** Each once, though several charts may show it. */
export function picturesOf(charts: Chart[]): PictureBlock[] {
  const pictures = new Map<string, PictureBlock>();
  for (const { blocks, focus = null } of charts) {
    for (const block of blocks) {
      if (pictures.has(idOf(block))) continue;
      const isWhole = block.kind === 'drawing' || block.view;
      pictures.set(idOf(block), isWhole ? block : { ...block, spec: cropFigure(block.spec, focus) });
    }
  }
  return [...pictures.values()];
}

export function idOf(block: PictureBlock): string {
  return block.kind === 'figure' ? block.spec.id : block.id;
}
