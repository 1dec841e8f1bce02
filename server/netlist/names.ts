import type { Span } from './diagnostic';

/** Without its quotes, if it has any. The span includes them. */
export interface Text {
  text: string;
  span: Span;
}

/** A name as the user wrote it, with the key that it is looked up by. */
export interface Name extends Text {
  /** In lower case, since names ignore case. */
  key: string;
}

/** The key of the nodes `0` and `gnd`. */
export const GROUND = '0';

export function nodeKey(node: string): string {
  const key = node.toLowerCase();
  return key === 'gnd' ? GROUND : key;
}

export type Located<T> = T & { span: Span };

export const LETTER = 'A-Za-z_\\u00b5\\u00c0-\\u00d6\\u00d8-\\u00f6\\u00f8-\\u1fff\\u2126';
export const NAME_PATTERN = `[${LETTER}][${LETTER}0-9]*`;
const WHOLE_NAME = new RegExp(`^${NAME_PATTERN}$`);

/** Whether an expression could refer to this name. */
export function isIdentifier(text: string): boolean {
  return WHOLE_NAME.test(text);
}
