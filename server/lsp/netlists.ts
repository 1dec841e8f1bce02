import type { TextDocuments } from 'vscode-languageserver/node';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { compileNetlist, type CompiledNetlist } from '../simulation/model';
import { SIZE_LIMITS } from '../netlist/sizeLimits';

/** The compiled netlist of each open document. Each version is compiled once, however many features ask. */
export class Netlists {
  private readonly compiled = new WeakMap<TextDocument, { version: number; netlist: CompiledNetlist }>();

  constructor(readonly documents: TextDocuments<TextDocument>) {}

  /** Null for a document that is not open, or too long to be parsed: its empty tree would mislead a feature. */
  get(uri: string): CompiledNetlist | null {
    const document = this.documents.get(uri);
    return document && document.getText().length <= SIZE_LIMITS.characters ? this.of(document) : null;
  }

  of(document: TextDocument): CompiledNetlist {
    const cached = this.compiled.get(document);
    if (cached?.version === document.version) return cached.netlist;
    const netlist = compileNetlist(document.getText());
    this.compiled.set(document, { version: document.version, netlist });
    return netlist;
  }
}
