/** The TextMate grammar is written by hand, but for the rules here, which list the words of the language. */
import { readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import type { Directive } from '../../server/netlist/directives/directive';
import { DIRECTIVES } from '../../server/netlist/directives/list';
import { step } from '../../server/netlist/directives/step';
import { at } from '../../server/netlist/elementOptions/at';
import { ELEMENT_OPTIONS } from '../../server/netlist/elementOptions/list';
import { FUNCTIONS } from '../../server/netlist/expressions/functions';
import type { Slot } from '../../server/netlist/statements/slots';
import { inProject } from '../support/paths';
import { keywordsOf } from './helpRows';

const PATH = 'syntaxes/ecd.tmLanguage.json';
/** These have rules of their own, which colour more than their words. */
const BY_HAND = ['.title', '.param', '.step'];

export async function grammarFile(): Promise<[path: string, text: string]> {
  const filepath = inProject(PATH);
  const grammar = JSON.parse(readFileSync(filepath, 'utf8'));
  const directives = [...DIRECTIVES.values()].filter(({ name }) => !BY_HAND.includes(name));
  const generated = {
    sectionHead: directives.filter(({ kind }) => kind === 'section').map(lineRule),
    plainDirective: directives.filter(({ kind }) => kind !== 'section').map(lineRule),
    stepScale: keywordRules(step.slots([]).slots, 'keyword'),
    place: keywordRules([at.slot], 'place'),
    elementOption: ELEMENT_OPTIONS.map(({ name, slot }) => ({
      match: `(?i)\\b(${name})\\s*(=)\\s*${slot.kind === 'keyword' ? `(?:(${wordsOf([slot])})\\b)?` : ''}`,
      captures: { ...grammar.repository.option.captures, 3: { name: 'constant.language.place.ecd' } },
    })),
    function: [
      { match: `(?i)\\b(?:${[...FUNCTIONS.keys()].join('|')})(?=\\s*\\()`, name: 'support.function.ecd' },
    ],
  };
  for (const [name, patterns] of Object.entries(generated))
    grammar.repository[name] = { comment: 'Written by "npm run generate".', patterns };
  return [PATH, await format(JSON.stringify(grammar), { ...(await resolveConfig(filepath)), filepath })];
}

function lineRule({ name, kind, slots }: Directive): object {
  const isSection = kind === 'section';
  return {
    begin: `(?i)^\\s*(\\${name})\\b`,
    beginCaptures: { 1: { name: isSection ? 'storage.type.section.ecd' : 'keyword.control.directive.ecd' } },
    end: '(?=;)|$',
    patterns: [
      ...keywordRules(slots([]).slots, 'keyword'),
      { include: isSection ? '#sectionArgument' : '#argument' },
    ],
  };
}

function keywordRules(slots: Slot[], scope: string): object[] {
  const words = wordsOf(slots);
  return words ? [{ match: `(?i)\\b(?:${words})\\b(?!\\s*=)`, name: `constant.language.${scope}.ecd` }] : [];
}

function wordsOf(slots: Slot[]): string {
  return keywordsOf(slots)
    .map(([word]) => word)
    .join('|');
}
