import { ac } from './ac';
import { coupling } from './coupling';
import type { Directive } from './directive';
import { drive } from './drive';
import { end } from './end';
import { fit } from './fit';
import { limit } from './limit';
import { measured } from './measured';
import { param } from './param';
import { reader } from './reader';
import { step } from './step';
import { title } from './title';
import { transponder } from './transponder';
import { trials } from './trials';

/** Each key names the field of `Design` or `Values` that holds the directive's result. */
const LIST = {
  reader,
  transponder,
  coupling,
  title,
  param,
  grid: ac,
  drive,
  steps: step,
  limits: limit,
  end,
  measured,
  fit,
  trials,
};

export type DirectiveList = typeof LIST;

export const DIRECTIVE_FIELDS = Object.entries<Directive>(LIST);

export const DIRECTIVES: ReadonlyMap<string, Directive> = new Map(
  DIRECTIVE_FIELDS.map(([, directive]) => [directive.name, directive]),
);
