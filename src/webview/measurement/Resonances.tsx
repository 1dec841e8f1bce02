import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { MeasurementReport } from '../../../server/protocol';
import type { Range } from '../../figures/plot/figureSpec';
import { fullRange } from '../../figures/plot/layout';
import {
  bandAround,
  overviewFigure,
  resonanceName,
  roundedBand,
} from '../../figures/measurement/sweepFigures';
import { describeRange } from '../../figures/measurement/wording';
import { nearestSample } from '../plots/navigation';
import { Plot, type PlotActions } from '../plots/Plot';
import { UNTOUCHED } from '../plots/viewState';
import { useWidth } from '../shared/useWidth';
import type { Page } from './page';
import { BandFields } from './RangeFields';

interface Props {
  page: Page;
  report: MeasurementReport;
}

/** The sweep's resonances, and the band that chooses among them. */
export function Resonances({ page, report }: Props): VNode {
  const { content, look, choose, adjust } = page;
  const { band } = content.setup;
  const { resonances } = report;
  const isOpen = look.isBandOpen ?? resonances.length > 1;
  return (
    <section class="resonances">
      <div class="fields">
        {resonances.length > 0 && (
          <span class="aside">{resonances.length > 1 ? 'Resonances' : 'Resonance'}</span>
        )}
        {resonances.map((resonance) => (
          <button
            class="chip"
            aria-pressed={resonance.isChosen}
            title="Read this resonance"
            onClick={() => choose({ band: bandAround(resonance, resonances) })}
          >
            {resonanceName(resonance)}
          </button>
        ))}
        <button class="link" aria-expanded={isOpen} onClick={() => adjust({ isBandOpen: !isOpen })}>
          {isOpen
            ? 'Hide the band'
            : band
              ? `Band: ${describeRange([band.from, band.to], 'Hz')}`
              : 'Choose a band'}
        </button>
        {band && (
          <button class="link" onClick={() => choose({ band: undefined })}>
            Clear the band
          </button>
        )}
      </div>
      {isOpen && <BandPlot page={page} report={report} />}
    </section>
  );
}

/** The one plot where a drag sets the band, and does not zoom. */
function BandPlot({ page, report }: Props): VNode {
  const { band } = page.content.setup;
  const [ref, width] = useWidth();
  const [cursor, setCursor] = useState<number | null>(null);
  const [selection, select] = useState<Range | null>(null);
  const spec = useMemo(
    () => ({
      ...overviewFigure(report, band),
      subtitle: 'Re Z′. Drag across a peak to read it.',
      legend: [],
    }),
    [report, band],
  );
  const range = useMemo(() => fullRange(spec), [spec]);
  const actions: PlotActions = {
    point: (x) => setCursor(x === null ? null : nearestSample(report.traces.f, range, x)),
    select,
    zoom: (dragged) => page.choose({ band: dragged ? roundedBand(dragged) : undefined }),
    toggle: () => undefined,
    press: () => false,
  };
  return (
    <div class="band" ref={ref}>
      {width > 0 && (
        <Plot
          {...{ spec, width, range, cursor, selection, actions }}
          hidden={UNTOUCHED.hidden}
          isZoomed={false}
          peak={null}
        />
      )}
      <div class="fields">
        <BandFields page={page} />
      </div>
    </div>
  );
}
