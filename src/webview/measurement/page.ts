import type { MethodKey } from '../../../server/protocol';
import type { Origin } from '../../figures/measurement/wording';
import type { Range } from '../../figures/plot/figureSpec';
import type { ShellProps } from '../shell/Shell';
import type { ShellState } from '../shell/state';
import type { MeasurementContent, MeasurementMessage, Setup } from './messages';

/** How the user has arranged a view. None of it changes a number. */
export interface Look extends ShellState {
  method?: MethodKey;
  sort?: { column: number; isFalling: boolean };
  /** In place of the setting. */
  operator?: string;
}

/** What every part of a view is given. */
export interface Page {
  content: MeasurementContent;
  look: Look;
  post: (message: MeasurementMessage) => void;
  choose: (change: Partial<Setup>) => void;
  adjust: (change: Look) => void;
}

/** What a measurement, a lot and a level check are given: the page, and their common part of the shell. */
export interface Framed {
  page: Page;
  frame: Omit<ShellProps, 'view'>;
}

/** As version 0.1 saved it. */
export interface FirstLook extends Look {
  plots?: { zoom: Range | null; focus: Range | null; hidden: string[] };
  levelPlots?: { zoom: Range | null; hidden: string[] };
  isBandOpen?: boolean;
}

export function restoredLook({ plots, levelPlots, isBandOpen, ...look }: FirstLook): Look {
  const hidden = [...(plots?.hidden ?? []), ...(levelPlots?.hidden ?? [])];
  const axes = {
    Hz: plots && { zoom: plots.zoom, focus: plots.focus },
    dBm: levelPlots && { zoom: levelPlots.zoom },
  };
  return {
    ...((plots ?? levelPlots) && { hidden, axes }),
    ...(isBandOpen !== undefined && { open: { range: isBandOpen } }),
    ...look,
  };
}

export function originOf({ referenceName, setup }: MeasurementContent): Origin {
  const { band, cable, knownReader } = setup;
  return { reference: referenceName, band, cable, knownReader };
}
