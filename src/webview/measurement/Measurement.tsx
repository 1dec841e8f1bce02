import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { MeasurementReport } from '../../../server/protocol';
import type { SaveMessage } from '../../figures/export/exportFiles';
import { smithBlock } from '../../figures/measurement/measurementDocument';
import { smithChart } from '../../figures/measurement/smithChart';
import { focusRange, sweepFigures } from '../../figures/measurement/sweepFigures';
import { describeSweep } from '../../figures/measurement/wording';
import type { FigureSpec } from '../../figures/plot/figureSpec';
import { MethodTable } from '../../figures/tables/MethodTable';
import { THEME_PALETTE } from '../../figures/palette';
import { PlotStack, type Shown, type ViewProps } from '../plots/PlotStack';
import { FixtureValues } from '../shared/FixtureValues';
import { Picture } from '../shared/Picture';
import { plotView, type Page } from './page';
import { Remarks } from '../shared/Remarks';
import { Resonances } from './Resonances';

interface Props extends ViewProps {
  report: MeasurementReport;
  onSave: (message: SaveMessage) => void;
}

export function Measurement({ page, report }: { page: Page; report: MeasurementReport }): VNode {
  const focus = useMemo(() => focusRange(report), [report]);
  const hasReading = Object.values(report.results).some(({ f0 }) => f0 !== null);
  return (
    <div class="report">
      {!hasReading && (
        <p class="verdict">No resonance in this {page.content.setup.band ? 'band' : 'sweep'}.</p>
      )}
      <MethodTable results={report.results} palette={THEME_PALETTE} />
      <FixtureValues report={report} />
      <Remarks warnings={report.warnings} notices={report.notices} />
      <p class="aside metadata">{describeSweep(report)}</p>
      <Resonances page={page} report={report} />
      <SweepPlots report={report} onSave={page.post} {...plotView(page, focus)} />
    </div>
  );
}

/** The plots over frequency and the Smith chart, with one cursor and one zoom. */
function SweepPlots({ report, view, onView, onSave }: Props): VNode {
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
