import type { Element } from '../elements';
import { at } from './at';
import type { ElementOption } from './elementOption';

/** Each key names the field of `Values` that holds the option's results. */
const LIST = {
  placements: at,
};

export type ElementOptionList = typeof LIST;

export const ELEMENT_OPTION_FIELDS = Object.entries<ElementOption>(LIST);

export const ELEMENT_OPTIONS = Object.values<ElementOption>(LIST);

export function optionsOf(kind: Element['kind']): ElementOption[] {
  return ELEMENT_OPTIONS.filter(({ on }) => on.includes(kind));
}
