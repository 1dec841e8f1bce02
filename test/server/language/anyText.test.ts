import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileNetlist, type CompiledNetlist } from '../../../server/simulation/model';
import { complete } from '../../../server/language/completion/complete';
import { foldsOf } from '../../../server/language/folding';
import { formatNetlist } from '../../../server/language/format';
import { definitionAt, occurrencesOf, referencesAt } from '../../../server/language/symbols';
import { outlineOf } from '../../../server/language/outline';
import { touches } from '../../../server/language/lines';
import { prepareRename, rename } from '../../../server/language/rename';
import { semanticTokensOf } from '../../../server/language/semanticTokens';
import { signatureAt } from '../../../server/language/signatureHelp';
import { applyFixes } from '../../../server/netlist/applyFixes';
import type { Edit } from '../../../server/netlist/diagnostic';
import { anyText, FULL } from '../netlist/anyText';

const listFolder = () => [
  { name: 'a.csv', isFolder: false },
  { name: 'b', isFolder: true },
];
const respaced = fc
  .infiniteStream(fc.constantFrom(' ', ' ', '   ', '\t', '\u00a0 '))
  .map((spaces) => FULL.replaceAll(' ', () => spaces.next().value));

/** All that was read from a text, apart from where it stands. */
function meaningOf({ draft, diagnostics, model }: CompiledNetlist) {
  const faults = diagnostics.map(({ code, span }) => [code, span.line]);
  return JSON.stringify(
    [{ ...draft, diagnostics: null, firstSeen: null }, faults, model?.values],
    (key, value) => {
      if (/span$/i.test(key)) return undefined;
      return value instanceof Map || value instanceof Set ? [...value] : value;
    },
  );
}

test('formatting changes only space, keeps the meaning, and is done after one pass', () => {
  let changed = 0;
  fc.assert(
    fc.property(fc.oneof({ arbitrary: anyText, weight: 9 }, { arbitrary: respaced, weight: 1 }), (text) => {
      const netlist = compileNetlist(text);
      const formatted = applyFixes(text, formatNetlist(netlist));
      const again = compileNetlist(formatted);
      if (formatted !== text) changed++;
      const ink = (each: string) => each.replace(/[^\S\r\n]|\u200b/g, '');
      expect(ink(formatted)).toBe(ink(text));
      expect(meaningOf(again)).toBe(meaningOf(netlist));
      expect(formatNetlist(again)).toEqual([]);
    }),
    { seed: 1356, numRuns: 1000 },
  );
  expect(changed).toBeGreaterThan(300);
});

test('no feature throws at any position, and each answer is one that an editor accepts', () => {
  const answering = new Set<string>();
  fc.assert(
    fc.property(anyText, (text) => {
      const netlist = compileNetlist(text);
      const lines = [...netlist.tree.lines.map((line) => line.text), ''];
      const faults: unknown[] = [];
      lines.forEach(({ length }, line) => {
        for (let character = 0; character <= length; character++) {
          const position = { line, character };
          const span = complete(netlist, position, { listFolder })?.span;
          if (span && !(touches(span, position) && span.end <= length)) faults.push({ position, span });
          if (span) answering.add('complete');
          for (const feature of [signatureAt, definitionAt, referencesAt, prepareRename])
            if ([feature(netlist, position) ?? []].flat().length > 0) answering.add(feature.name);
        }
      });
      semanticTokensOf(netlist).forEach(({ span }, index, tokens) => {
        const before = tokens[index - 1]?.span;
        if (span.start >= span.end || (before?.line === span.line && before.end > span.start))
          faults.push(span);
      });
      const entries = outlineOf(netlist).flatMap((entry) => [entry, ...entry.children]);
      faults.push(...entries.filter(({ name, span, start }) => !name.trim() || span.start < start.character));
      faults.push(...foldsOf(netlist).filter(({ last }) => last >= netlist.tree.lines.length));
      expect(faults).toEqual([]);
    }),
    { seed: 1356, numRuns: 200 },
  );
  expect(answering.size).toBe(5);
});

test('a rename from any occurrence leaves the same circuit', () => {
  const netlist = compileNetlist(FULL);
  const numbers = ({ model }: CompiledNetlist) => [...model!.values.numbers.values()];
  const named = occurrencesOf(netlist).filter(({ key }) => key !== '0');
  expect(named.length).toBeGreaterThan(20);
  for (const { span, text } of named) {
    const edits = rename(netlist, { line: span.line, character: span.start }, `${text}_new`) as Edit[];
    const renamed = applyFixes(FULL, edits);
    expect(compileNetlist(renamed).diagnostics).toEqual(netlist.diagnostics);
    expect(numbers(compileNetlist(renamed))).toEqual(numbers(netlist));
    expect(renamed.replaceAll('_new', '')).toBe(FULL);
  }
});
