import { error, type Diagnostic, type Span } from '../diagnostic';
import { listChoices, replacement, similarNames } from '../fixes';
import { nodeKey, type Name, type Text } from '../names';
import {
  positionals,
  type Argument,
  type Assignment,
  type Expression,
  type Statement,
  type Word,
} from '../syntax/tree';
import { looksLikeValue, readValue, type StatementContext } from './readValue';
import type { Keywords } from './slots';

/**
 * Hands out a statement's arguments in order. It reports only the first fault, since the rest of the line is
 * guesswork after that, but it goes on answering, so that a broken line still declares its names.
 */
export class StatementReader {
  /** How the statement is written: the advice of every message about its shape. */
  usage = '';
  hasFailed = false;
  readonly span: Span;
  private readonly unread: Set<number>;
  /** The indices of the positionals that are still to come, last first. */
  private readonly pending: number[];

  constructor(
    readonly head: Word,
    private readonly statement: Statement,
    readonly context: StatementContext,
  ) {
    this.span = statement.span;
    this.unread = new Set(statement.arguments.keys());
    this.pending = [...this.unread]
      .filter((index) => statement.arguments[index].kind !== 'assignment')
      .reverse();
  }

  fail(...problem: Parameters<typeof error>): void {
    this.report(error(...problem));
  }

  report(diagnostic: Diagnostic): void {
    if (!this.hasFailed) this.context.diagnostics.push(diagnostic);
    this.hasFailed = true;
  }

  /** The arguments that are not `name=value`, read or not. */
  positionals(): Argument[] {
    return positionals(this.statement);
  }

  isValue(argument: Argument | undefined): boolean {
    return looksLikeValue(argument, this.context);
  }

  hasPositional(): boolean {
    return this.pending.length > 0;
  }

  /** `what` names the argument in messages: "a node". */
  word(what: string): Name | null {
    return this.asWord(this.next(what), what);
  }

  node(): Name | null {
    const node = this.word('a node');
    if (node && /[,()]/.test(node.text)) {
      this.fail('syntax', node.span, `A node name has no commas or parentheses: write ${this.usage}`);
    }
    return node && { ...node, key: nodeKey(node.text) };
  }

  /** A file's or other name: one word, or anything in quotes. */
  text(what: string): Text | null {
    return this.asText(this.next(what), what);
  }

  keyword<Keyword extends string>(choices: Keywords<Keyword>): Keyword | null {
    return this.asKeyword(this.next(listChoices(Object.keys(choices))), choices);
  }

  value(what = 'a value'): Expression {
    const index = this.pending[this.pending.length - 1];
    const argument = this.next(what);
    return argument ? this.asValue(argument, index) : { kind: 'broken', span: this.span };
  }

  hasOption(key: string): boolean {
    return this.indexOfOption(key) >= 0;
  }

  /** The first `key=…`, wherever it stands. */
  option(key: string): Assignment | null {
    const index = this.indexOfOption(key);
    return index < 0 ? null : this.takeAssignment(index);
  }

  /** Every `name=…` of the line. */
  assignments(): Assignment[] {
    return this.statement.arguments.flatMap((_, index) => this.takeAssignment(index) ?? []);
  }

  assignedValue(assignment: Assignment): Expression {
    if (!assignment.value) return { kind: 'broken', span: assignment.span };
    return this.asValue(assignment.value, this.statement.arguments.indexOf(assignment));
  }

  asKeyword<Keyword extends string>(argument: Argument | null, keywords: Keywords<Keyword>): Keyword | null {
    const choices = Object.keys(keywords) as Keyword[];
    const word = this.asWord(argument, listChoices(choices));
    if (!word) return null;
    const keyword = choices.find((choice) => choice === word.key);
    if (keyword) return keyword;
    const fixes = similarNames(word.key, choices).map((text) => replacement(word.span, text));
    const message = `Write ${listChoices(choices)} here, not ${word.text}`;
    this.fail('syntax', word.span, message, fixes.length > 0 ? fixes : undefined);
    return null;
  }

  asText(argument: Argument | null, what: string): Text | null {
    const isText = argument?.kind === 'word' || (argument?.kind === 'quoted' && argument.isClosed);
    if (isText && argument.text !== '') return { text: argument.text, span: argument.span };
    if (argument) this.failAsNot(argument, what);
    return null;
  }

  /** Reports the first argument that nobody asked for. */
  finish(): void {
    const [index] = this.unread;
    if (index === undefined) return;
    const { span } = this.statement.arguments[index];
    const text = this.textOf(span);
    const advice = /^(\*$|#|\/\/|\$)/.test(text) ? 'start a comment with ;' : `write ${this.usage}`;
    this.fail('syntax', span, `${text} does not belong here: ${advice}`);
  }

  private next(what: string): Argument | null {
    const index = this.pending.pop();
    if (index === undefined) {
      this.fail('syntax', this.span, `${this.head.text} lacks ${what}: write ${this.usage}`);
      return null;
    }
    this.unread.delete(index);
    return this.statement.arguments[index];
  }

  private indexOfOption(key: string): number {
    return this.statement.arguments.findIndex((each) => each.kind === 'assignment' && each.name.key === key);
  }

  private takeAssignment(index: number): Assignment | null {
    const argument = this.statement.arguments[index];
    if (argument.kind !== 'assignment') return null;
    this.unread.delete(index);
    if (!argument.value) {
      this.fail('syntax', argument.span, `${argument.name.text}= lacks its value: write ${this.usage}`);
    }
    return argument;
  }

  private asWord(argument: Argument | null, what: string): Name | null {
    if (argument?.kind === 'word') return { text: argument.text, key: argument.key, span: argument.span };
    if (argument) this.failAsNot(argument, what);
    return null;
  }

  private failAsNot({ span }: Argument, what: string): void {
    this.fail('syntax', span, `${this.textOf(span)} is not ${what}: write ${this.usage}`);
  }

  /** `index` is that of the argument, or of the assignment that holds it. */
  private asValue(argument: Argument, index: number): Expression {
    if (this.hasFailed) return { kind: 'broken', span: argument.span };
    const following = (offset: number): Argument | undefined => this.statement.arguments[index + offset];
    const read = readValue(argument, following, this.context);
    if (read && 'kind' in read) return read;
    if (read) this.report(read);
    else this.failAsNot(argument, 'a value');
    return { kind: 'broken', span: argument.span };
  }

  private textOf({ start, end }: Span): string {
    return this.context.text.slice(start, end);
  }
}
