import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { PlacementReport } from '../../../server/protocol';
import { placementsBlock } from '../../figures/simulation/tables';
import { PLACEMENT_STYLES, placementFigures } from '../../figures/simulation/variantFigures';
import { ExportMenu } from '../shared/ExportMenu';
import { DataTable } from './DataTable';
import { Pending } from './Pending';
import { Plots } from './Plots';
import type { TabProps } from './scene';

export function Placements(props: TabProps): VNode {
  const part = props.parts.placements;
  return (
    <Pending part={part} query={{}} subject="the placements">
      {part?.report && <Comparison {...props} report={part.report} />}
    </Pending>
  );
}

function Comparison({ report, ...props }: TabProps & { report: PlacementReport }): VNode {
  const figures = useMemo(() => placementFigures(report), [report]);
  const { variants } = report;
  if (variants.length === 0) {
    return (
      <p class="message notice">
        This netlist places no coupling capacitance. Add a line such as <code>Cc K1 9.5pF at=coils</code> to
        its <code>.coupling</code> section, where K1 couples the reader’s coil to the card’s.
      </p>
    );
  }
  const table = placementsBlock(report);
  return (
    <>
      <div class="bar">
        <span class="aside">{table.title}</span>
        <ExportMenu source={table} onSave={props.post} />
      </div>
      <DataTable
        table={table}
        styles={variants.map(({ placement }) => PLACEMENT_STYLES[placement])}
        marked={variants.findIndex(({ isWritten }) => isWritten)}
      />
      <p class="hint">
        Cc is the capacitance between the two coils. It runs from coil to coil (coils) or outside the winding
        resistors (terminals). Split, half of it stands at each end of the coils.
      </p>
      <Plots {...props} figures={figures} />
    </>
  );
}
