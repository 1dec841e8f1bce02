import { error, hasErrors, START_OF_TEXT, warning } from '../diagnostic';
import { linesOf, type Directive } from '../directives/directive';
import { DIRECTIVES } from '../directives/list';
import { param } from '../directives/param';
import { emptyDraft, type Draft } from '../draft';
import { listChoices, replacement, similarNames, unknownName } from '../fixes';
import type { Statement, SyntaxTree, Word } from '../syntax/tree';
import { requireFirst } from './declare';
import { ELEMENT_READERS } from './readElement';
import type { StatementContext } from './readValue';
import { StatementReader } from './statementReader';

const DIRECTIVE_NAMES = [...DIRECTIVES.keys()];

/** Gives each statement to its reader, and reports what can be seen within one line. */
export function readStatements(tree: SyntaxTree): Draft {
  const draft = emptyDraft();
  const { diagnostics } = draft;
  const declared = declaredKeys(tree);
  for (const { text, statement } of tree.lines) {
    if (!statement) continue;
    if (draft.endLine !== null) {
      const message = 'Everything after .end is ignored: move it above .end, or remove .end';
      diagnostics.push(warning('ignored-text', statement.span, message));
      break;
    }
    readStatement(statement, { text, declared, diagnostics }, draft);
  }
  // A broken line may be the head that is missing.
  if (!draft.reader && draft.transponders.length === 0 && !hasErrors(diagnostics)) {
    const first = tree.lines.find(({ statement }) => statement)?.statement;
    const span = first?.head.span ?? START_OF_TEXT;
    const message = 'There is no circuit yet: start one with .reader A B or .transponder A B';
    diagnostics.push(error('missing-section', span, message));
  }
  return draft;
}

/** The directive that a statement with this head is. `reader in 0` has lost its dot, but `Reader a b 50` is a resistor. */
export function directiveOf(key: string, statement: Statement): Directive | undefined {
  const isElement = ELEMENT_READERS.has(key[0]) && statement.arguments.length === 3;
  return DIRECTIVES.get(key) ?? (isElement ? undefined : DIRECTIVES.get(`.${key}`));
}

/** A mistyped directive is read all the same: it opens its section or declares its names, so that no other line is blamed. */
function readStatement(statement: Statement, context: StatementContext, draft: Draft): void {
  const { head } = statement;
  if (head.kind === 'assignment') {
    const fix = { title: 'Add .param', span: { ...head.span, end: head.span.start }, text: '.param ' };
    const line = new StatementReader(
      head.name,
      { ...statement, arguments: [head, ...statement.arguments] },
      context,
    );
    line.fail('syntax', head.name.span, `To define ${head.name.text}, start the line with .param`, [fix]);
    return readDirective(param, line, draft);
  }
  if (head.kind !== 'word') {
    draft.diagnostics.push(error('syntax', head.span, `Start the line with ${STATEMENT_STARTS}`));
    return;
  }
  const line = new StatementReader(head, statement, context);
  const directive = directiveOf(head.key, statement);
  const readElement = ELEMENT_READERS.get(head.key[0]);
  if (directive) {
    if (directive.name !== head.key) {
      const fixes = [replacement(head.span, directive.name)];
      line.fail('syntax', head.span, `A directive starts with a dot: write ${directive.name}`, fixes);
    }
    readDirective(directive, line, draft);
  } else if (readElement) {
    readElement(line, draft);
  } else if (head.key.startsWith('.')) {
    const advice = `use ${listChoices(DIRECTIVE_NAMES)}`;
    line.report(unknownName(head, DIRECTIVE_NAMES, `There is no directive ${head.text}`, advice));
    const meant = DIRECTIVES.get(similarNames(head.key, DIRECTIVE_NAMES)[0]);
    if (meant) readDirective(meant, line, draft);
  } else {
    line.fail('syntax', head.span, explainUnknownLine(head));
  }
  line.finish();
}

function readDirective(directive: Directive, line: StatementReader, draft: Draft): void {
  line.usage = directive.advice;
  if (directive.isSingle && !requireFirst(directive.name, line, draft)) return;
  const written = directive.read(line, draft);
  if (written)
    draft.directives.set(directive.name, [...linesOf(directive, draft), { ...written, span: line.span }]);
}

const STATEMENT_STARTS = 'an element (R, L, C or K), a directive such as .param, or * for a comment';

function explainUnknownLine({ text, key }: Word): string {
  if (key.startsWith('+')) return 'A statement cannot be continued: join this line to the one above';
  if (/^(#|\/\/)/.test(key)) return 'Start a comment with * or ;';
  if (/^[vi](\d+|in|s|ac|src)$/.test(key)) {
    return `${text} is a source, and the analyser is the only one: name its nodes in .reader and its level in .drive`;
  }
  return `${text} starts no statement: start the line with ${STATEMENT_STARTS}`;
}

/** Known before the lines are read, since a line may use a name that is declared below it. */
function declaredKeys({ lines }: SyntaxTree): Set<string> {
  const keys = new Set(['pi']);
  for (const { statement } of lines) {
    if (statement?.head.kind !== 'word') continue;
    if (ELEMENT_READERS.has(statement.head.key[0])) keys.add(statement.head.key);
    if (statement.head.key !== param.name) continue;
    for (const argument of statement.arguments) {
      if (argument.kind === 'assignment') keys.add(argument.name.key);
    }
  }
  return keys;
}
