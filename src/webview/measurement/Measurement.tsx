import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { MeasurementReport } from '../../../server/protocol';
import { focusRange } from '../../figures/measurement/sweepFigures';
import { describeSweep } from '../../figures/measurement/wording';
import { MethodTable } from '../../figures/tables/MethodTable';
import { THEME_PALETTE } from '../../figures/palette';
import { FixtureValues } from '../shared/FixtureValues';
import { plotView, type Page } from './page';
import { Remarks } from '../shared/Remarks';
import { Resonances } from './Resonances';
import { SweepPlots } from './SweepPlots';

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
