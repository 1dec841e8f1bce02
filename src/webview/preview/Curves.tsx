import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { FigureSpec } from '../../figures/plot/figureSpec';
import { Circuit } from './Circuit';
import type { TabProps } from './scene';
import { SchematicSection } from './SchematicSection';
import { withGhost } from './sliders/ghost';
import { Sliders } from './sliders/Sliders';
import { useSliding } from './sliders/useSliding';
import { useNews } from './useNews';

/** The circuit as written, or as a slider has it: its table, its schematic, the sliders and its plots. */
export function Curves(props: TabProps & { uri: string }): VNode {
  const { uri, view, post } = props;
  const sliding = useSliding(props, uri);
  const { gesture, report } = sliding;
  const [head, setHead] = useState('');
  useNews(uri, (news) => {
    if (news.kind === 'cursor') setHead(news.head);
  });
  useLayoutEffect(() => post({ type: 'wantCursor', uri }), []);
  const ghosted = gesture && !gesture.failure ? gesture : null;
  const decorate = useMemo(
    () => (ghosted ? (figures: FigureSpec[]) => withGhost(figures, ghosted, view.hidden) : undefined),
    [ghosted?.id, view.hidden],
  );
  return (
    <Circuit
      {...props}
      report={report}
      decorate={decorate}
      beside={<SchematicSection {...props} schematic={report.schematic} head={head} />}
    >
      <Sliders {...props} sliding={sliding} head={head} />
    </Circuit>
  );
}
