/** What the extension and every view say to each other. */
import type { SaveMessage } from '../../figures/export/exportFiles';
import type { HeldTrace } from '../../figures/plot/heldTraces';

/** The `ecd.` settings, checked. */
export interface Settings {
  /** In Hz, or null to mark none. */
  carrier: number | null;
  digits: number;
  /** The id of the chart that a view opens on. */
  defaultView: string;
  operator: string;
}

/** The same for all views. It is sent to each when it is ready, and whenever it changes. */
export interface Common {
  settings: Settings;
  held: HeldTrace[];
}

export type ShellMessage = SaveMessage | { type: 'hold'; held: HeldTrace[] };

export const DEFAULT_SETTINGS: Settings = {
  carrier: 13.56e6,
  digits: 5,
  defaultView: 'zprime',
  operator: '',
};
