import type { Diagnostic, Edit } from '../netlist/diagnostic';
import { ac } from '../netlist/directives/ac';
import { linesOf } from '../netlist/directives/directive';
import { joinSpans } from '../netlist/syntax/tree';
import { CARRIER } from '../simulation/carrier';
import { framingGrid } from '../simulation/grid';
import { formatTarget } from '../simulation/insight/tune';
import type { CompiledNetlist } from '../simulation/model';
import type { Progress } from '../simulation/progress';
import { readCircuit } from '../simulation/readCircuit';
import { formatLiteral } from '../units/formatLiteral';
import { includesLine, type Lines } from './lines';
import { tunableOn, tuningAt } from './tuning';

export interface QuickFix {
  title: string;
  /** None where the title says why it cannot be done. */
  edits: Edit[];
  /** The diagnostic that it answers. */
  resolves?: Pick<Diagnostic, 'code' | 'span'>;
}

/** The fixes that the diagnostics of these lines carry. Nothing is simulated. */
export function diagnosticFixes({ diagnostics }: CompiledNetlist, lines: Lines): QuickFix[] {
  return diagnostics
    .filter(({ span }) => includesLine(lines, span.line))
    .flatMap(({ code, span, fixes = [] }) =>
      fixes.map(({ title, ...edit }) => ({ title, edits: [edit], resolves: { code, span } })),
    );
}

/** Whether `simulatedFixes` can have anything to offer. */
export function hasSimulatedFixes(netlist: CompiledNetlist, lines: Lines): boolean {
  const { model, draft } = netlist;
  return (
    model !== null && (includesLine(lines, linesOf(ac, draft).at(0)?.span.line) || isTunable(netlist, lines))
  );
}

export function simulatedFixes(netlist: CompiledNetlist, lines: Lines, progress: Progress): QuickFix[] {
  return [...rangeFixes(netlist, lines), ...tuningFixes(netlist, lines, progress)];
}

/** Whether the selection is on one coil or capacitor of a card. */
export function isTunable(netlist: CompiledNetlist, { first, last }: Lines): boolean {
  return (
    netlist.model !== null && first === last && tunableOn(netlist, first)?.section.kind === 'transponder'
  );
}

function rangeFixes({ draft, model }: CompiledNetlist, lines: Lines): QuickFix[] {
  const grid = linesOf(ac, draft).at(0);
  if (!model?.values.grid || !grid || !includesLine(lines, grid.span.line)) return [];
  const { definition } = readCircuit(model);
  const { from, to } = model.values.grid;
  if (definition.f0 === null || (definition.f0 >= from && definition.f0 <= to)) return [];
  const frame = framingGrid([definition]);
  const ends = [frame.from, frame.to].map((f) => formatLiteral(f, 'Hz'));
  const edit = { span: joinSpans(grid.from.span, grid.to.span), text: ends.join(' ') };
  return [
    {
      title: `Sweep from ${ends.join(' to ')}`,
      edits: [edit],
      resolves: { code: 'ac-misses-resonance', span: grid.span },
    },
  ];
}

function tuningFixes(netlist: CompiledNetlist, lines: Lines, progress: Progress): QuickFix[] {
  if (!isTunable(netlist, lines)) return [];
  const limit = netlist.model?.values.limits.find(({ quantity }) => quantity === 'f0');
  const targets = new Map([[CARRIER, '']]);
  if (limit) targets.set((limit.low + limit.high) / 2, ', the middle of its .limit');
  return [...targets].flatMap(([f0, origin]): QuickFix[] => {
    const tuning = tuningAt(netlist, { line: lines.first, f0 }, progress);
    if ('problem' in tuning) return [{ title: tuning.problem, edits: [] }];
    const { name, value, edits } = tuning;
    return edits.length > 0
      ? [{ title: `Tune ${name} to ${value}, so that f0 is ${formatTarget(f0)}${origin}`, edits }]
      : [];
  });
}
