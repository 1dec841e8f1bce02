import type { VNode } from 'preact';
import { IMPEDANCE_METHODS, METHODS, type Run } from '../../../server/protocol';
import { noiseCharts } from '../../figures/simulation/noiseCharts';
import { BOUND_STYLE, explainTrials, noiseBlock } from '../../figures/simulation/noiseTable';
import { savedAtStep } from '../../figures/simulation/tables';
import { ExportMenu } from '../shared/ExportMenu';
import { Picture } from '../shared/Picture';
import { DataTable } from './DataTable';
import type { TabProps } from './scene';

const ROW_STYLES = [...IMPEDANCE_METHODS.map((method) => METHODS[method].style), BOUND_STYLE];

/** What `.trials` found in one run. `at` names its step; the plots over the step then stand for its charts. */
export function Noise({ run, at, post }: Pick<TabProps, 'post'> & { run: Run; at?: string }): VNode {
  const table = run.noise && noiseBlock(run.noise, at);
  return (
    <section class="noise">
      {run.noise && table && (
        <>
          <div class="bar">
            <h2>{table.title}</h2>
            <ExportMenu source={() => savedAtStep(table, at)} onSave={post} />
          </div>
          <DataTable table={table} styles={ROW_STYLES} />
          <p class="hint">{explainTrials(run.noise)}</p>
        </>
      )}
      {at === undefined &&
        noiseCharts(run).map((block) => <Picture key={block.id} block={block} onSave={post} />)}
    </section>
  );
}
