import type { Span } from '../../netlist/diagnostic';
import type { Help } from '../../netlist/statements/slots';

export interface Suggestion {
  label: string;
  kind: 'keyword' | 'node' | 'element' | 'parameter' | 'function' | 'unit' | 'file' | 'folder' | 'snippet';
  /** Shown beside the label. */
  detail?: string;
  /** Plain text. */
  documentation?: string;
  /** What is inserted, if not the label. */
  text?: string;
  /** `text` has tab stops, in the snippet syntax of LSP. */
  isSnippet?: boolean;
  /** What the typed word is matched against, if not the label. */
  filter?: string;
  /** Another choice follows at once, as after `at=`. */
  continues?: boolean;
}

/** Best first. The editor narrows them down to what is typed. */
export interface Suggestions {
  /** What a suggestion replaces. It holds the cursor. */
  span: Span;
  items: Suggestion[];
  /** The next key needs a new list: `10p` may become `10pf`, which is finished too. */
  isIncomplete?: boolean;
}

/** What a snippet inserts if each tab stop is left as it is. Ours have no nested stops, choices or variables. */
export function withoutTabStops(snippet: string): string {
  return snippet.replace(/\\([$\\}])|\$\{\d+:([^}]*)\}|\$\d+/g, '$1$2');
}

export function fromHelp(label: string, kind: Suggestion['kind'], help?: Help): Suggestion {
  return { label, kind, detail: help?.summary ?? help?.usage, documentation: help?.text };
}
