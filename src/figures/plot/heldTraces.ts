/** Traces that the user keeps on screen, to compare with another card, another file or a later value. */
import type { Series } from '../../../server/protocol';
import type { Style } from '../style';
import { legendEntries, type FigureSpec, type Trace } from './figureSpec';

export interface HeldTrace {
  /** It is drawn in every figure that has this `placeOf`. */
  place: string;
  number: number;
  label: string;
  x: number[];
  y: Series;
}

const LOOKS: Style[] = [
  { ink: 'text', shape: 'cross', dashes: '6 3', thin: true },
  { ink: 'teal', shape: 'cross', dashes: '2 2', thin: true },
  { ink: 'blue', shape: 'cross', dashes: '10 3 2 3', thin: true },
  { ink: 'grey', shape: 'cross', thin: true },
];

/** Adds traces under one number. The oldest give way, so that each keeps a look of its own. */
export function hold(held: HeldTrace[], traces: [FigureSpec, Trace][], source: string): HeldTrace[] {
  const number = (held.at(-1)?.number ?? 0) + 1;
  const added = traces.map(([spec, { label, x, y }]) => ({
    place: placeOf(spec),
    number,
    label: `H${number} ${label}, ${source}`,
    x,
    y,
  }));
  return [...held.filter((each) => each.number > number - LOOKS.length), ...added];
}

export function withHeld(spec: FigureSpec, held: HeldTrace[]): FigureSpec {
  const traces = held
    .filter(({ place }) => place === placeOf(spec))
    .map(({ number, label, x, y }): Trace => {
      return { key: `held.${number}`, label, x, y, style: LOOKS[(number - 1) % LOOKS.length] };
    });
  if (traces.length === 0) return spec;
  return { ...spec, traces: [...spec.traces, ...traces], legend: [...legendEntries(spec), ...traces] };
}

/** The same quantity over the same axis. */
function placeOf({ title, x, y }: FigureSpec): string {
  return [title, y.unit, x.title ?? x.unit].join('|');
}
