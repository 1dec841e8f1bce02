import type { VNode } from 'preact';
import { useContext, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { circuitView } from '../../figures/simulation/circuitView';
import { Environment } from '../shell/environment';
import { Shell } from '../shell/Shell';
import { LiveSchematic } from './LiveSchematic';
import type { TabProps } from './scene';
import { withGhost } from './sliders/ghost';
import { Sliders } from './sliders/Sliders';
import { useSliding } from './sliders/useSliding';
import { useNews } from './useNews';

/** The circuit as written, or as a slider has it. */
export function Curves(tab: TabProps): VNode {
  const { uri, frame, isBroken, post } = tab;
  const { digits } = useContext(Environment).settings;
  const sliding = useSliding(tab, uri);
  const { gesture, report } = sliding;
  const [head, setHead] = useState('');
  useNews(uri, (news) => {
    if (news.kind === 'cursor') setHead(news.head);
  });
  useLayoutEffect(() => post({ type: 'wantCursor', uri }), []);
  const ghosted = gesture && !gesture.failure ? gesture : null;
  const showsMethods = tab.view.open?.methods ?? false;
  const view = useMemo(() => {
    const own = circuitView(report, showsMethods, digits);
    return ghosted ? { ...own, charts: withGhost(own.charts, ghosted) } : own;
  }, [report, showsMethods, digits, ghosted?.id]);
  const { schematic } = report;
  const controls = {
    sliders: <Sliders {...tab} sliding={sliding} head={head} />,
    // The lines of a netlist that has been broken since may have moved.
    ...(!isBroken &&
      !('reason' in schematic) && { schematic: <LiveSchematic {...{ schematic, head, post }} /> }),
    measuredFile: <MeasuredFile {...tab} />,
  };
  return <Shell {...frame} view={view} controls={controls} />;
}

export function MeasuredFile({ simulation, post }: TabProps): VNode {
  return (
    <button class="link" title="Open the measurement" onClick={() => post({ type: 'openMeasured' })}>
      {simulation.report.measured?.file}
    </button>
  );
}
