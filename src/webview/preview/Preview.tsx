import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { PreviewContent, Simulation, Tab } from './messages';
import { Curves } from './Curves';
import { Fit } from './Fit';
import { MethodErrors } from './MethodErrors';
import { Placements } from './Placements';
import { ReportExport } from './ReportExport';
import { sceneOf, wantsOfReport, wantsOfTab, type TabProps } from './scene';
import { Tabs } from './Tabs';

export interface Shown extends Omit<PreviewContent, 'simulation'> {
  simulation: Simulation | null;
  /** The netlist has changed, and its simulation is slow to come. */
  isOutdated: boolean;
}

type PreviewProps = Omit<TabProps, 'simulation' | 'scene'> & { content: Shown };

/** More would cover the plot that they sit on. */
const ERRORS_OVER_A_PLOT = 3;
const PANELS: Record<Tab, (props: TabProps & { uri: string }) => VNode> = {
  curves: Curves,
  errors: MethodErrors,
  placements: Placements,
  fit: Fit,
};

export function Preview({ content, ...given }: PreviewProps): VNode {
  const { simulation, errors, failure, fileName, source } = content;
  const isBroken = errors.length > 0 || failure !== null;
  const [isExporting, setExporting] = useState(false);
  const props = simulation && { ...given, simulation, scene: sceneOf(simulation, given.view, given.parts) };
  const wants = props
    ? { ...wantsOfTab(props.scene, props.view), ...(isExporting && wantsOfReport(props.scene)) }
    : {};
  useLayoutEffect(() => given.post({ type: 'want', uri: source.uri, wants }), [JSON.stringify(wants)]);
  // Once a study is written into the netlist, deleting its line must not bring it back.
  const isOverruled =
    given.view.standardStudy !== undefined && Boolean(simulation?.report.outline.steps.length);
  useLayoutEffect(() => {
    if (isOverruled) queueMicrotask(() => given.onView({ standardStudy: undefined }));
  }, [isOverruled]);
  const title = simulation?.report.title;
  // The other tabs dim each study by itself.
  const isDimmed = content.isOutdated && props?.scene.tab === 'curves';
  const Panel = props && PANELS[props.scene.tab];
  return (
    <main>
      <header class="heading">
        <h1>{title || fileName}</h1>
        {title && <span class="aside">{fileName}</span>}
        {props && !isBroken && !isDimmed && (
          <ReportExport {...props} fileName={fileName} isPreparing={isExporting} onPrepare={setExporting} />
        )}
      </header>
      {props && <Tabs {...props} />}
      {props && Panel && (
        <div
          id="tab-panel"
          role="tabpanel"
          aria-labelledby={`tab-${props.scene.tab}`}
          class={isBroken ? 'report stale' : isDimmed ? 'report outdated' : 'report'}
        >
          <Panel {...props} uri={source.uri} />
        </div>
      )}
      {isBroken && <Problems content={content} post={given.post} />}
      {!simulation && !isBroken && <p class="aside">Simulating…</p>}
    </main>
  );
}

/** Below the report and stuck to the window's edge, so that nothing jumps while one types. */
function Problems({
  content: { simulation, errors, failure },
  post,
}: Pick<PreviewProps, 'content' | 'post'>): VNode {
  const listed = simulation ? errors.slice(0, ERRORS_OVER_A_PLOT) : errors;
  const cause = failure ?? `The netlist has ${errors.length === 1 ? 'an error' : `${errors.length} errors`}.`;
  return (
    <div class="message error problems" role="status">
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
