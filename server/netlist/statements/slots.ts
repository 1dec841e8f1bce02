/** What each argument of a statement is for. Completion, hover, the grammar and the manual are made from this. */
import type { Unit } from '../../units/quantity';
import type { Expectation } from '../draft';

export interface Help {
  /** How it is written. */
  usage: string;
  /** Plain text. */
  text: string;
  /** A few words for the completion list, in place of `usage`. */
  summary?: string;
  /** Markdown that only the manual adds to `text`. */
  details?: string;
}

export type Keywords<Keyword extends string = string> = Record<Keyword, Help>;

export type Slot =
  | { kind: 'node' | 'coil' | 'coupling' | 'stepped' | 'fitted' | 'file' | 'text' | 'title' | 'count' }
  | { kind: 'keyword'; choices: Keywords }
  /** Without a unit, it has that of the name `like`, or any. */
  | { kind: 'value'; unit?: Unit; like?: string; allowsPercent?: true };

/** A `name=value` argument. */
export interface Option {
  slot: Slot;
  help: Help;
  isRequired?: true;
}

export interface Slots {
  slots: Slot[];
  /** Any number of these may follow. */
  rest?: Slot;
  options?: Record<string, Option>;
}

export const NODE: Slot = { kind: 'node' };

export function keywordSlot(choices: Keywords): Slot {
  return { kind: 'keyword', choices };
}

/** Serves both the editor and `setting`, so that they agree on the unit. */
export function valueSlot(unit: Unit, subject: string): Slot & Expectation {
  return { kind: 'value', unit, subject };
}

export function countSlot(subject: string): Slot & Expectation {
  return { kind: 'count', unit: '', subject };
}
