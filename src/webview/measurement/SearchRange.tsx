/** The ways to choose among the resonances of a sweep. */
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { ListedResonance, MeasurementReport } from '../../../server/protocol';
import {
  bandAround,
  overviewFigure,
  resonanceName,
  roundedBand,
} from '../../figures/measurement/sweepFigures';
import type { Range } from '../../figures/plot/figureSpec';
import { figureBlock } from '../../figures/reportDocument';
import { Plot } from '../plots/Plot';
import { RangeFields } from './fields';
import type { Page } from './page';

export function SearchRange({
  page,
  resonances = [],
}: {
  page: Page;
  resonances?: ListedResonance[];
}): VNode {
  const { content, choose } = page;
  const { band } = content.setup;
  return (
    <div class="fields">
      {resonances.map((resonance) => (
        <button
          class="choice"
          aria-pressed={resonance.isChosen}
          title="Read this resonance"
          onClick={() => choose({ band: bandAround(resonance, resonances) })}
        >
          {resonanceName(resonance)}
        </button>
      ))}
      <RangeFields
        label="Search range"
        unit="Hz"
        near={resonances.find(({ isChosen }) => isChosen)?.f}
        range={band ? [band.from, band.to] : null}
        onRange={(range) => choose({ band: range ? { from: range[0], to: range[1] } : undefined })}
      />
      {band && (
        <button class="link" onClick={() => choose({ band: undefined })}>
          Clear
        </button>
      )}
      <p class="hint">The lowest resonance in this range is read.</p>
    </div>
  );
}

/** The one plot where a drag sets the search range, and does not zoom. */
export function Overview({ page, report }: { page: Page; report: MeasurementReport }): VNode {
  const { band } = page.content.setup;
  const [selection, select] = useState<Range | null>(null);
  const block = useMemo(
    () =>
      figureBlock({
        ...overviewFigure(report, band),
        subtitle: 'Drag across a peak to read it.',
        legend: [],
        aspect: 0.1,
      }),
    [report, band],
  );
  const zoom = (dragged: Range | null): void =>
    page.choose({ band: dragged ? roundedBand(dragged) : undefined });
  return (
    <Plot
      block={block}
      cursor={null}
      selection={selection}
      actions={{ point: () => undefined, select, zoom }}
    />
  );
}
