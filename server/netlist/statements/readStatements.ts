import { error, hasErrors, warning, type Diagnostic } from '../diagnostic';
import { emptyDraft, type Draft } from '../draft';
import { listChoices, replacement, similarNames, unknownName } from '../fixes';
import type { Statement, SyntaxTree, Word } from '../syntax/tree';
import { StatementReader, type StatementContext } from './statementReader';
import { directiveOf, DIRECTIVES, ELEMENTS } from './table';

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
    const span = first?.head.span ?? { line: 0, start: 0, end: 0 };
    const message = 'There is no circuit yet: start one with .reader A B or .transponder A B';
    diagnostics.push(error('missing-section', span, message));
  }
  return draft;
}

function readStatement(statement: Statement, context: StatementContext, draft: Draft): void {
  const { head } = statement;
  if (head.kind === 'assignment') {
    const fix = { title: 'Add .param', span: { ...head.span, end: head.span.start }, text: '.param ' };
    const problem = error(
      'syntax',
      head.name.span,
      `To define ${head.name.text}, start the line with .param`,
      [fix],
    );
    const asParam = { ...statement, arguments: [head, ...statement.arguments] };
    readAsIfMended('.param', problem, new StatementReader(head.name, asParam, context), draft);
    return;
  }
  if (head.kind !== 'word') {
    draft.diagnostics.push(error('syntax', head.span, `Start the line with ${STATEMENT_STARTS}`));
    return;
  }
  const line = new StatementReader(head, statement, context);
  const dotted = directiveOf(head.key, statement);
  if (dotted && dotted !== head.key) {
    const fixes = [replacement(head.span, dotted)];
    readAsIfMended(
      dotted,
      error('syntax', head.span, `A directive starts with a dot: write ${dotted}`, fixes),
      line,
      draft,
    );
    return;
  }
  const read = DIRECTIVES.get(head.key) ?? ELEMENTS.get(head.key[0]);
  if (read) {
    read(line, draft);
    line.finish();
  } else if (head.key.startsWith('.')) {
    const advice = `use ${listChoices(DIRECTIVE_NAMES)}`;
    const problem = unknownName(head, DIRECTIVE_NAMES, `There is no directive ${head.text}`, advice);
    readAsIfMended(similarNames(head.key, DIRECTIVE_NAMES)[0], problem, line, draft);
  } else {
    line.fail(error('syntax', head.span, explainForeignLine(head)));
  }
}

/** A mistyped directive still opens its section or declares its names, so that no other line is blamed. */
function readAsIfMended(directive: string, problem: Diagnostic, line: StatementReader, draft: Draft): void {
  line.fail(problem);
  DIRECTIVES.get(directive)?.(line, draft);
}

const STATEMENT_STARTS = 'an element (R, L, C or K), a directive such as .param, or * for a comment';

function explainForeignLine({ text, key }: Word): string {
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
    if (ELEMENTS.has(statement.head.key[0])) keys.add(statement.head.key);
    if (statement.head.key !== '.param') continue;
    for (const argument of statement.arguments) {
      if (argument.kind === 'assignment') keys.add(argument.name.key);
    }
  }
  return keys;
}
