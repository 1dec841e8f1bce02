import type { Slide } from '../../../../server/protocol';

/** A slider has moved. All moves of one drag, or of one burst of keys, have the same `gesture`. */
export interface SlideMessage {
  type: 'slide';
  uri: string;
  gesture: number;
  slide: Slide;
  /** The gesture is over, and its value is to be written. */
  isFinal: boolean;
}

/** `packed` is a SimulationReport. After a final move it means that the value is being written. */
export type SlideNews = { kind: 'slid'; gesture: number; isFinal: boolean } & (
  { packed: string } | { failure: string }
);
