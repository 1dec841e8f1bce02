/**
 * What a way of reading f0 and Q declares about itself. `all.ts` lists the methods.
 * Sections and equations "of the thesis" are those of M. Bitschnau, Analysis of Quality Factor and Resonance
 * Frequency Measurements of RFID Transponders, 2016.
 */

/** Plain data. The reading function is exported beside it, so that a view can import one without the other. */
export interface Method {
  /** In JSON and CSV. */
  key: string;
  /** In tables and legends. */
  label: string;
  /** Opens a sentence such as "… misreads Q". */
  subject: string;
  /** Whole sentences, for a tooltip. */
  explanation: string;
  /** For the manual. */
  formulas: { f0: string; q: string };
  /** Of a method that reads a peak or a crossing of Z′. It decides what spoils the reading, and where it is marked. */
  curve?: ImpedancePart;
  style: MethodStyle;
  /** Its Q can be so far off that it must not set the range of a plot. */
  isErratic?: boolean;
}

export type ImpedancePart = 'Re Z′' | 'Im Z′' | '|Z′|';

/** One look in every table and plot. The dashes and the shape tell traces apart without colour. */
export interface MethodStyle {
  ink: 'blue' | 'green' | 'red' | 'amber' | 'teal' | 'purple' | 'grey';
  /** An SVG dash array; solid if absent. */
  dashes?: string;
  shape: 'circle' | 'square' | 'triangle' | 'diamond' | 'wedge' | 'cross' | 'star';
}
