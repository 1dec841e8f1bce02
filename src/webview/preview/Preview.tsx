import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { EMPTY_VIEW } from '../../figures/view';
import { PANEL, Shell } from '../shell/Shell';
import { Tabs } from '../shell/Tabs';
import { Curves } from './Curves';
import { Fit } from './Fit';
import type { PreviewContent, Simulation, Tab } from './messages';
import { MethodErrors } from './MethodErrors';
import { Placements } from './PartTab';
import { sceneOf, wantsOfReport, wantsOfTab, type TabProps } from './scene';
import { useReport } from './useReport';

export interface Shown extends Omit<PreviewContent, 'simulation'> {
  simulation: Simulation | null;
  /** The netlist has changed, and its simulation is slow to come. */
  isOutdated: boolean;
}

type PreviewProps = Pick<TabProps, 'parts' | 'view' | 'onView' | 'post'> & { content: Shown };

/** More would cover the plot that they sit on. */
const ERRORS_OVER_A_PLOT = 3;
const TABS: Record<Tab, { label: string; Panel: (props: TabProps) => VNode }> = {
  curves: { label: 'Curves', Panel: Curves },
  errors: { label: 'Method errors', Panel: MethodErrors },
  placements: { label: 'Placements', Panel: Placements },
  fit: { label: 'Fit', Panel: Fit },
};

export function Preview({ content, ...given }: PreviewProps): VNode {
  const { simulation, errors, failure, fileName, source } = content;
  const { parts, view, onView, post } = given;
  const isBroken = errors.length > 0 || failure !== null;
  const scene = simulation && sceneOf(simulation, view, parts);
  const { isPreparing, report } = useReport(simulation && scene && { fileName, simulation, scene, parts });
  const wants = scene ? { ...wantsOfTab(scene, view), ...(isPreparing && wantsOfReport(scene)) } : {};
  useLayoutEffect(() => post({ type: 'want', uri: source.uri, wants }), [JSON.stringify(wants)]);
  // Once a study is written into the netlist, deleting its line must not bring it back.
  const isOverruled = view.standardStudy !== undefined && Boolean(simulation?.report.outline.steps.length);
  useLayoutEffect(() => {
    if (isOverruled) queueMicrotask(() => onView({ standardStudy: undefined }));
  }, [isOverruled]);

  const messages = isBroken ? (
    <Problems content={content} post={post} />
  ) : (
    !simulation && <p class="aside">Simulating…</p>
  );
  const name = simulation?.report.title || fileName;
  const common = { name, file: fileName, messages, state: view, onState: onView };
  if (!simulation || !scene) return <Shell {...common} view={EMPTY_VIEW} />;
  const tabs = scene.tabs.map((id) => ({ id, label: TABS[id].label }));
  const frame = {
    ...common,
    head: (
      <Tabs
        panel={PANEL}
        label="Views of the netlist"
        tabs={tabs}
        chosen={scene.tab}
        onChoose={(tab) => onView({ tab })}
      />
    ),
    tab: scene.tab,
    isOutdated: isBroken || content.isOutdated,
    report,
  };
  const { Panel } = TABS[scene.tab];
  return <Panel {...given} {...{ simulation, scene, frame, isBroken }} uri={source.uri} />;
}

/** Over the last good result it floats, so that nothing jumps while one types. */
function Problems({
  content: { simulation, errors, failure },
  post,
}: Pick<PreviewProps, 'content' | 'post'>): VNode {
  const listed = simulation ? errors.slice(0, ERRORS_OVER_A_PLOT) : errors;
  const cause = failure ?? `The netlist has ${errors.length === 1 ? 'an error' : `${errors.length} errors`}.`;
  return (
    <div class={simulation ? 'message error problems floating' : 'message error problems'} role="status">
      <strong>{cause}</strong> {simulation && 'Showing the last good result.'}
      <ul>
        {listed.map(({ span, message }) => (
          <li>
            <button class="link" onClick={() => post({ type: 'reveal', span })}>
              Line {span.line + 1}: {message}
            </button>
          </li>
        ))}
        {listed.length < errors.length && <li>and {errors.length - listed.length} more</li>}
      </ul>
    </div>
  );
}
