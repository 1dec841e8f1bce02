import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  METHODS,
  QUANTITIES,
  RECOMMENDED_METHOD,
  type LotReport,
  type Quantity,
} from '../../../server/protocol';
import { QUANTITY_LOOKS, sigmaNotes } from '../../figures/tables/cells';
import type { Range } from '../../figures/plot/figureSpec';
import { lotCharts } from '../../figures/measurement/lotCharts';
import { lotFigures, peaksRange } from '../../figures/measurement/overlayFigures';
import { groupedSentences, lotFailures, lotVerdict } from '../../figures/measurement/wording';
import { isAnyRead, methodsOf } from '../../figures/tables/resultsTable';
import { PlotStack } from '../plots/PlotStack';
import { LotTable } from './LotTable';
import { plotView, type Page } from './page';
import { Picture } from '../shared/Picture';
import { BandFields, RangeFields } from './RangeFields';
import { Remarks } from '../shared/Remarks';
import { Select } from './Select';

/** `uris` are those of the lot's files. */
export function Lot({ page, lot, uris }: { page: Page; lot: LotReport; uris: string[] }): VNode {
  const { look, adjust, choose, post } = page;
  const { methods, figures, focus, warnings, doubts, notices } = useMemo(
    () => ({
      methods: methodsOf(lot.files),
      figures: lotFigures(lot),
      focus: peaksRange(lot.files),
      warnings: groupedSentences(lot.files, (file) => file.warnings),
      doubts: groupedSentences(lot.files, (file) => file.doubts),
      notices: groupedSentences(lot.files, (file) => file.notices),
    }),
    [lot],
  );
  const method = methods.find((each) => each === look.method) ?? RECOMMENDED_METHOD;
  // The same nodes are not drawn again, so progress and zoom cost a large lot nothing.
  const table = useMemo(() => <LotTable {...{ page, lot, uris, method }} />, [lot, method, look.sort]);
  const charts = useMemo(
    () => lotCharts(lot, method).map((block) => <Picture key={block.id} block={block} onSave={post} />),
    [lot, method],
  );
  const baselines = lot.files.flatMap(({ file, error }, i) =>
    error === undefined || i === lot.baseline
      ? { label: file, isChosen: i === lot.baseline, choose: () => choose({ baseline: uris[i] }) }
      : [],
  );
  return (
    <div class="report">
      <Limits page={page} />
      <p class={lot.pass === null ? 'verdict' : `verdict ${lot.pass ? 'pass' : 'fail'}`}>{lotVerdict(lot)}</p>
      {lot.pass === false && <p class="failures">{lotFailures(lot)}</p>}
      {isAnyRead(lot.files) && (
        <div class="fields">
          <Select
            label="Method"
            options={methods.map((each) => ({
              label: METHODS[each].label,
              isChosen: each === method,
              choose: () => adjust({ method: each }),
            }))}
          />
          <Select label="Baseline" options={baselines} />
          {method !== RECOMMENDED_METHOD && lot.limits.length > 0 && (
            <span class="aside">Limits are judged on the card alone.</span>
          )}
        </div>
      )}
      {table}
      {sigmaNotes(lot.files).map((note) => (
        <p class="hint">{note}</p>
      ))}
      <Remarks warnings={method === RECOMMENDED_METHOD ? doubts : warnings} notices={notices} />
      {charts}
      <PlotStack figures={figures} onSave={post} {...plotView(page, focus)} />
      <div class="fields">
        <BandFields page={page} />
        <span class="aside">If a file has several resonances, the one in this band is read.</span>
      </div>
    </div>
  );
}

function Limits({ page: { content, choose } }: { page: Page }): VNode {
  const { limits = [] } = content.setup;
  const limit = (quantity: Quantity, range: Range | null): void =>
    choose({
      limits: QUANTITIES.flatMap((each) => {
        if (each !== quantity) return limits.filter((other) => other.quantity === each);
        return range ? { quantity, low: range[0], high: range[1] } : [];
      }),
    });
  return (
    <div class="fields">
      <span class="aside">Limits</span>
      {QUANTITIES.map((quantity) => {
        const { label, unit } = QUANTITY_LOOKS[quantity];
        const own = limits.find((each) => each.quantity === quantity);
        return (
          <RangeFields
            label={label}
            unit={unit}
            range={own ? [own.low, own.high] : null}
            onRange={(range) => limit(quantity, range)}
          />
        );
      })}
    </div>
  );
}
