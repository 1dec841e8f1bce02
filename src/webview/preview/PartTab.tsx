import type { VNode } from 'preact';
import { useContext, useMemo } from 'preact/hooks';
import { circuitAnswer } from '../../figures/simulation/circuitAnswer';
import { placementsView } from '../../figures/simulation/placementsView';
import { EMPTY_VIEW, type View } from '../../figures/view';
import { Environment } from '../shell/environment';
import { Shell, type ShellProps } from '../shell/Shell';
import type { PartName, PartQuery } from './messages';
import { isAnswered } from './parts';
import { wantsOfTab, type TabProps } from './scene';

interface PartTabProps extends Pick<ShellProps, 'controls' | 'picking'> {
  tab: TabProps;
  /** Nothing until the tab's first result has come. Without an answer of its own, it has the circuit's. */
  view: View | undefined;
}

const SUBJECTS: Record<PartName, string> = {
  study: 'the study',
  picked: 'the step',
  family: 'the curves',
  placements: 'the placements',
  fit: 'the fit',
};

/** A tab that is computed on request. It is dimmed until it answers the present netlist, and shows the progress. */
export function PartTab({ tab, view = EMPTY_VIEW, ...rest }: PartTabProps): VNode {
  const { simulation, scene, parts, frame, isBroken } = tab;
  const { digits } = useContext(Environment).settings;
  const wanted = Object.entries(wantsOfTab(scene, tab.view)) as [PartName, PartQuery][];
  const [busy] = wanted.find(([name, query]) => !isAnswered(parts[name], query)) ?? [];
  const [failed] =
    wanted.find(([name, query]) => isAnswered(parts[name], query) && parts[name]?.failure) ?? [];
  const messages = (
    <>
      {failed && (
        <p class="message error" role="alert">
          Could not compute {SUBJECTS[failed]}: {parts[failed]?.failure}
        </p>
      )}
      {busy && (
        <label class="message progress">
          Computing {SUBJECTS[busy]}… <progress value={parts[busy]?.done ?? 0} />
        </label>
      )}
    </>
  );
  return (
    <Shell
      {...frame}
      {...rest}
      view={view.answer.length > 0 ? view : { ...view, answer: [circuitAnswer(simulation.report, digits)] }}
      messages={isBroken ? frame.messages : messages}
      isOutdated={frame.isOutdated || (busy ?? failed) !== undefined}
    />
  );
}

export function Placements(tab: TabProps): VNode {
  const report = tab.parts.placements?.report;
  return <PartTab tab={tab} view={useMemo(() => report && placementsView(report), [report])} />;
}
