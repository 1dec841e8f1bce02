import { checkCouplings } from './checkCouplings';
import { checkNames } from './checkNames';
import { checkPrefixes } from './checkPrefixes';
import { checkUnits } from './checkUnits';
import type { Design, Formulas, Values } from './design';
import { error, hasErrors, isError, START_OF_TEXT, type Diagnostic } from './diagnostic';
import { linesOf, type NetlistScope } from './directives/directive';
import { DIRECTIVE_FIELDS } from './directives/list';
import { emptyDraft, type Draft } from './draft';
import { evaluateFormulas } from './evaluateDesign';
import { orderDefinitions } from './orderDefinitions';
import { formatCount, SIZE_LIMITS } from './sizeLimits';
import { readStatements } from './statements/readStatements';
import { parseNetlist } from './syntax/parseNetlist';
import type { SyntaxTree } from './syntax/tree';

export interface CheckedNetlist {
  tree: SyntaxTree;
  /** What the statements say, also in a netlist with errors. */
  draft: Draft;
  /** In the order of the text. */
  diagnostics: Diagnostic[];
  /** Null exactly when there is an error. */
  design: Design | null;
  /** As written, with no step applied. Null exactly when there is an error. */
  values: Values | null;
}

/** Checks all that can be told from the text alone; how the elements connect is not looked at. Never throws. */
export function checkNetlist(text: string): CheckedNetlist {
  if (text.length > SIZE_LIMITS.characters) {
    const message = `This text has ${formatCount(text.length)} characters: a netlist has at most ${formatCount(SIZE_LIMITS.characters)}`;
    return refused(parseNetlist(''), emptyDraft(), error('too-large', START_OF_TEXT, message));
  }
  const tree = parseNetlist(text);
  const draft = readStatements(tree);
  const surplus = draft.elements.at(SIZE_LIMITS.elements);
  if (surplus) {
    const message = `A netlist has at most ${formatCount(SIZE_LIMITS.elements)} elements, K lines included: remove some`;
    return refused(tree, draft, error('too-large', surplus.name.span, message));
  }
  checkNames(draft);
  checkCouplings(draft);
  const definitions = orderDefinitions(draft);
  const units = checkUnits(draft, definitions);

  const { reader, transponders, elements, directives, elementOptions } = draft;
  const formulas: Formulas = { definitions, directives, elementOptions };
  const errors: Diagnostic[] = [];
  const values = evaluateFormulas(formulas, {}, errors);
  const resolved = resolveDirectives({ draft, units, numbers: values.numbers, errors });
  errors.push(...checkPrefixes(draft, units, values.numbers));

  const diagnostics = mergeDiagnostics(draft.diagnostics, errors);
  if (hasErrors(diagnostics)) return { tree, draft, diagnostics, design: null, values: null };
  const design = { ...resolved, tree, reader, transponders, elements, formulas, units } as Design;
  return { tree, draft, diagnostics, design, values };
}

function refused(tree: SyntaxTree, draft: Draft, diagnostic: Diagnostic): CheckedNetlist {
  return { tree, draft, diagnostics: [diagnostic], design: null, values: null };
}

function resolveDirectives(netlist: NetlistScope): Partial<Design> {
  return Object.fromEntries(
    DIRECTIVE_FIELDS.flatMap(([field, directive]) =>
      directive.resolve ? [[field, directive.resolve(linesOf(directive, netlist.draft), netlist)]] : [],
    ),
  );
}

/** What a faulty line comes to is of no interest: `K1 L1 L2 5kHz` has a wrong unit, and that is all. */
function mergeDiagnostics(ofText: Diagnostic[], ofValues: Diagnostic[]): Diagnostic[] {
  const faultyLines = new Set(ofText.filter(isError).map(({ span }) => span.line));
  return [...ofText, ...ofValues.filter(({ span }) => !faultyLines.has(span.line))].sort(
    (a, b) => a.span.line - b.span.line || a.span.start - b.span.start,
  );
}
