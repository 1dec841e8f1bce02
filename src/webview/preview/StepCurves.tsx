import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { FamilyReport, SimulationReport, StepAxis } from '../../../server/protocol';
import { formatStep } from '../../../server/units/formatStep';
import { familyFigures, familyFocus } from '../../figures/simulation/variantFigures';
import { Circuit, Readings } from './Circuit';
import { reportOf } from './parts';
import { Pending } from './Pending';
import { Plots } from './Plots';
import type { TabProps } from './scene';

/** `axes` is empty until the study has come. */
type StepProps = TabProps & { axes: StepAxis[] };

/** The table and the frequency curves of the picked step, of the values as written, or of all steps. */
export function StepCurves(props: StepProps): VNode {
  const { axes, scene, simulation, parts, view, onView } = props;
  const { step, query } = scene;
  const family = reportOf(parts.family, query);
  const picked = reportOf(parts.picked, query);
  // Until a newly picked step has come, the heading stays with the numbers below it.
  const shownStep = picked ? parts.picked?.reportQuery?.step : step;
  const at = step && shownStep && formatStep(shownStep, axes);
  const circuit = (report: SimulationReport): VNode =>
    view.showsFamily ? (
      <Readings {...props} report={report} at={at} />
    ) : (
      <Circuit {...props} report={report} at={at} />
    );
  return (
    <>
      <div class="bar">
        <h2>{at ?? 'The values as written'}</h2>
        <span class="aside" />
        <label>
          <input
            type="checkbox"
            checked={view.showsFamily ?? false}
            onChange={({ currentTarget }) => onView({ showsFamily: currentTarget.checked })}
          />{' '}
          Curves of all steps
        </label>
      </div>
      {step ? (
        <Pending part={parts.picked} query={{ ...query, step }} subject="the step">
          {picked && circuit(picked)}
        </Pending>
      ) : (
        circuit(simulation.report)
      )}
      {view.showsFamily && (
        <Pending part={parts.family} query={query} subject="the curves">
          {family && axes.length > 0 && <Family {...props} family={family} />}
        </Pending>
      )}
    </>
  );
}

/** It starts zoomed in on the peaks. That zoom is its own, and does not pass to the other plots over frequency. */
function Family({ family, axes, view, onView, post }: StepProps & { family: FamilyReport }): VNode {
  const figures = useMemo(() => familyFigures(family, axes), [family, axes]);
  const focus = useMemo(() => familyFocus(family), [family]);
  const [isWhole, setWhole] = useState(false);
  return (
    <Plots
      figures={figures}
      post={post}
      view={{ ...view, zoom: view.zoom ?? (isWhole ? null : focus) }}
      onView={(change) => {
        if (change.zoom === null) setWhole(true);
        onView(change.zoom === focus ? { ...change, zoom: null } : change);
      }}
    />
  );
}
