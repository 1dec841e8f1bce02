import { METHODS, type MethodStyle } from '../../server/protocol';

/** From the first of an ordered family to the last. */
const RAMP = ['ramp0', 'ramp1', 'ramp2', 'ramp3', 'ramp4', 'ramp5', 'ramp6', 'ramp7', 'ramp8'] as const;

export type Ink = MethodStyle['ink'] | 'text' | (typeof RAMP)[number];
type Shape = MethodStyle['shape'];

export interface Style extends Omit<MethodStyle, 'ink'> {
  ink: Ink;
  /** Background to the other traces. */
  thin?: boolean;
  /** A pale band, through which the measured line that lies on it still shows. */
  broad?: boolean;
  /** One of many that only fill in a picture. */
  faint?: boolean;
}

/** A fitted curve, to be drawn below the samples. */
export const FITTED_STYLE: Style = { ...METHODS.fit.style, dashes: undefined, broad: true };

export const REFERENCE_STYLE: Style = { ink: 'grey', shape: 'cross', thin: true };

const SERIES_INKS: Ink[] = ['blue', 'red', 'green', 'purple', 'amber', 'teal'];
const SERIES_SHAPES: Shape[] = ['circle', 'triangle', 'square', 'diamond', 'wedge', 'cross'];
const SERIES_DASHES = [undefined, '7 5', '1 4', '8 4 1 4', '14 5', '3 4', '8 4 1 4 1 4'];

/** For curves with no order among them, such as the cards of a lot. The first 42 all differ. */
export function seriesStyle(index: number): Style {
  return {
    ink: SERIES_INKS[index % SERIES_INKS.length],
    shape: SERIES_SHAPES[index % SERIES_SHAPES.length],
    dashes: SERIES_DASHES[index % SERIES_DASHES.length],
  };
}

/** For one of `count` curves in order, such as the steps of a study. */
export function rampStyle(index: number, count: number): Style {
  return { ...seriesStyle(index), ink: RAMP[Math.round((index * (RAMP.length - 1)) / (count - 1 || 1))] };
}

/** Outlines about the origin, some 8 px across. */
export const SHAPE_PATHS: Record<Shape, string> = {
  circle: 'M-4,0a4,4 0 1 0 8,0a4,4 0 1 0 -8,0Z',
  square: 'M-3.6,-3.6h7.2v7.2h-7.2Z',
  triangle: 'M0,-5.4L5,3.4H-5Z',
  diamond: 'M0,-5L5,0L0,5L-5,0Z',
  wedge: 'M0,5.4L5,-3.4H-5Z',
  star: 'M0,-6L1.6,-2.1L5.7,-1.9L2.6,0.8L3.5,4.9L0,2.7L-3.5,4.9L-2.6,0.8L-5.7,-1.9L-1.6,-2.1Z',
  cross: 'M-1.5,-4.5h3v3h3v3h-3v3h-3v-3h-3v-3h3Z',
};
