import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { MeasurementReport } from '../../../server/protocol';
import type { FigureSpec } from '../../figures/plot/figureSpec';
import { smithBlock } from '../../figures/measurement/measurementDocument';
import { smithChart } from '../../figures/measurement/smithChart';
import { sweepFigures } from '../../figures/measurement/sweepFigures';
import { THEME_PALETTE } from '../../figures/palette';
import type { SaveMessage } from '../shared/ExportMenu';
import { PlotStack, type Shown, type ViewProps } from '../plots/PlotStack';
import { Picture } from '../shared/Picture';

interface Props extends ViewProps {
  report: MeasurementReport;
  onSave: (message: SaveMessage) => void;
}

/** The plots over frequency and the Smith chart, with one cursor and one zoom. */
export function SweepPlots({ report, view, onView, onSave }: Props): VNode {
  const figures = useMemo(() => sweepFigures(report), [report]);
  // After Zin, near enough to be seen while the cursor is there.
  const after = ({ id }: FigureSpec, shown: Shown): VNode | false =>
    id === 'zin' && <Smith report={report} onSave={onSave} {...shown} />;
  return <PlotStack {...{ figures, view, onView, onSave, after }} />;
}

function Smith({ report, onSave, width, range, cursor }: Pick<Props, 'report' | 'onSave'> & Shown): VNode {
  const smith = useMemo(() => smithChart(report, width, THEME_PALETTE, range), [report, width, range]);
  return (
    <Picture block={smithBlock(report, range)} onSave={onSave}>
      {smith.svg}
      <div class="overlay">{cursor !== null && smith.cursorAt(cursor)}</div>
    </Picture>
  );
}
