import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { CircuitFitReport } from '../../../server/protocol';
import {
  describeResidual,
  FIT_NOTE,
  fitFigures,
  fittedBlock,
  fitWarnings,
  NOTHING_TO_APPLY,
} from '../../figures/simulation/fitDocument';
import { measurementOf } from '../../figures/simulation/simulationFigures';
import { ExportMenu } from '../shared/ExportMenu';
import { Remarks } from '../shared/Remarks';
import { DataTable } from './DataTable';
import { isAnswered } from './parts';
import { Pending } from './Pending';
import { Plots } from './Plots';
import type { TabProps } from './scene';

export function Fit(props: TabProps): VNode {
  const part = props.parts.fit;
  const fit = part?.report;
  return (
    <Pending part={part} query={{}} subject="the fit">
      {fit &&
        ('error' in fit ? (
          <p class="message error" role="alert">
            {fit.error}
          </p>
        ) : (
          <Fitted {...props} fit={fit} isCurrent={isAnswered(part, {}) && !part.failure} />
        ))}
    </Pending>
  );
}

function Fitted({
  fit,
  isCurrent,
  ...props
}: TabProps & { fit: CircuitFitReport; isCurrent: boolean }): VNode {
  const { simulation, post } = props;
  const { report } = simulation;
  const figures = useMemo(() => fitFigures(fit, measurementOf(report)), [fit, report]);
  const table = fittedBlock(fit);
  const { edits, withheld } = fit;
  return (
    <>
      <div class="bar">
        <h2>Fitted to</h2>
        <span class="aside">
          <button class="link" title="Open the measurement" onClick={() => post({ type: 'openMeasured' })}>
            {report.measured?.file}
          </button>
        </span>
        <ExportMenu source={table} onSave={post} />
      </div>
      <DataTable table={table} />
      <p class="residual">{describeResidual(fit)}</p>
      <p class="hint">{FIT_NOTE}</p>
      <Remarks warnings={fitWarnings(fit)} notices={fit.notices} />
      <div class="bar">
        <button
          class="primary"
          disabled={!isCurrent || edits.length === 0}
          title={[...new Set(edits.map(({ title }) => title))].join('\n')}
          onClick={() => post({ type: 'applyFit' })}
        >
          Apply fitted values
        </button>
        <span class="aside">{withheld ?? (edits.length === 0 && NOTHING_TO_APPLY)}</span>
      </div>
      <Plots {...props} figures={figures} />
    </>
  );
}
