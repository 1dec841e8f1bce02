import type { PlacementReport } from '../../../server/protocol';
import { figureBlock, type Block } from '../reportDocument';
import { schematicBlock } from '../schematic/drawSchematic';
import { EMPTY_VIEW, type View } from '../view';
import { placementsBlock } from './tables';
import { placementFigures } from './variantFigures';

const NOTHING_PLACED =
  'This netlist places no coupling capacitance. Add a line such as "Cc K1 9.5pF at=coils" to its .coupling section, where K1 couples the reader’s coil to the card’s.';

const WHERE: Record<PlacementReport['variants'][number]['placement'], string> = {
  none: '',
  coils: 'from coil to coil',
  terminals: 'outside the winding resistors',
  split_coils: 'half at each end of the coils',
  split_terminals: 'half at each pair of terminals',
};

/** The circuit with the capacitance between the coils, Cc, at each of its four places. */
export function placementsView(report: PlacementReport): View {
  const title = 'Placements of the coupling capacitance';
  if (report.variants.length === 0)
    return { ...EMPTY_VIEW, title, notes: [{ kind: 'text', text: NOTHING_PLACED }] };
  const table = placementsBlock(report);
  const circuits = report.variants.flatMap(({ placement, schematic }): Block[] => {
    const block = schematic && schematicBlock(schematic);
    const title = `${placement}: ${WHERE[placement]}`;
    return block?.kind === 'drawing' ? [{ ...block, id: `schematic-${placement}`, title }] : [];
  });
  return {
    ...EMPTY_VIEW,
    title,
    notes: [table, { kind: 'hint', text: `${table.title}. Cc is the capacitance between the two coils.` }],
    charts: [{ id: 'placements', label: 'Z′ and U2', blocks: placementFigures(report).map(figureBlock) }],
    sections: [{ id: 'circuits', title: 'The four circuits', blocks: circuits, isOpen: true }],
  };
}
