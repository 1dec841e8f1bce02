import type { VNode } from 'preact';
import { useContext, useMemo } from 'preact/hooks';
import { fitView, NOTHING_TO_APPLY } from '../../figures/simulation/fitView';
import { measurementOf } from '../../figures/simulation/simulationFigures';
import { Environment } from '../shell/environment';
import { MeasuredFile } from './Curves';
import { isAnswered } from './parts';
import { PartTab } from './PartTab';
import type { TabProps } from './scene';

export function Fit(tab: TabProps): VNode {
  const { parts, simulation, post } = tab;
  const { digits } = useContext(Environment).settings;
  const fit = parts.fit?.report;
  const view = useMemo(
    () => fit && fitView(fit, measurementOf(simulation.report), digits),
    [fit, simulation, digits],
  );
  const apply = fit && !('error' in fit) && (
    <div class="fields">
      <button
        class="primary"
        disabled={!isAnswered(parts.fit, {}) || parts.fit?.failure !== undefined || fit.edits.length === 0}
        title={[...new Set(fit.edits.map(({ title }) => title))].join('\n')}
        onClick={() => post({ type: 'applyFit' })}
      >
        Apply fitted values
      </button>
      <MeasuredFile {...tab} />
      <p class="aside">{fit.withheld ?? (fit.edits.length === 0 && NOTHING_TO_APPLY)}</p>
    </div>
  );
  return <PartTab tab={tab} view={view} controls={{ apply }} />;
}
