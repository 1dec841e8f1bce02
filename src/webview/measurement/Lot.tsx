import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  METHODS,
  QUANTITIES,
  RECOMMENDED_METHOD,
  type LotReport,
  type MethodKey,
  type Quantity,
} from '../../../server/protocol';
import { lotDocument, lotView } from '../../figures/measurement/lotView';
import type { Range } from '../../figures/plot/figureSpec';
import { QUANTITY_LOOKS } from '../../figures/tables/cells';
import { isAnyRead, methodsOf } from '../../figures/tables/resultsTable';
import { Select } from '../shell/Select';
import { Shell } from '../shell/Shell';
import { FixtureFields, NotesField, RangeFields } from './fields';
import { LotTable } from './LotTable';
import { originOf, type Framed, type Page } from './page';
import { SearchRange } from './SearchRange';

interface LotProps {
  page: Page;
  lot: LotReport;
  /** Those of the lot's files. */
  uris: string[];
}

export function Lot({ page, frame, lot, uris }: Framed & LotProps): VNode {
  const { content, look } = page;
  const { notes } = content.setup;
  const origin = { ...originOf(content), notes, name: content.isSaved ? content.title : undefined };
  const method = methodsOf(lot.files).find((each) => each === look.method) ?? RECOMMENDED_METHOD;
  const view = useMemo(() => lotView(lot, origin, method), [lot, method, JSON.stringify(origin)]);
  // The same node is not drawn again, so progress and zoom cost a large lot nothing.
  const table = useMemo(() => <LotTable {...{ page, lot, uris, method }} />, [lot, method, look.sort]);
  const controls = {
    limits: <Limits page={page} lot={lot} />,
    comparison: isAnyRead(lot.files) && <Comparison {...{ page, lot, uris, method }} />,
    [`by-${method}`]: table,
    range: <SearchRange page={page} />,
    overrides: <FixtureFields page={page} />,
    record: <NotesField page={page} />,
  };
  return <Shell {...frame} view={view} controls={controls} report={() => lotDocument(lot, origin)} />;
}

function Comparison({
  page: { adjust, choose },
  lot,
  uris,
  method,
}: LotProps & { method: MethodKey }): VNode {
  const files = lot.files.flatMap(({ file, error }, i) =>
    error === undefined || i === lot.baseline
      ? { label: file, isChosen: i === lot.baseline, choose: () => choose({ baseline: uris[i] }) }
      : [],
  );
  const median = {
    label: 'the median',
    isChosen: lot.baseline === null,
    choose: () => choose({ baseline: undefined }),
  };
  return (
    <div class="fields">
      <Select
        label="Method"
        options={methodsOf(lot.files).map((each) => ({
          label: METHODS[each].label,
          isChosen: each === method,
          choose: () => adjust({ method: each }),
        }))}
      />
      <Select label="Δ against" options={[median, ...files]} />
      {method !== RECOMMENDED_METHOD && lot.limits.length > 0 && (
        <p class="hint">Limits are judged on the card alone.</p>
      )}
    </div>
  );
}

function Limits({ page: { content, choose }, lot }: Omit<LotProps, 'uris'>): VNode {
  const { limits = [] } = content.setup;
  const limit = (quantity: Quantity, range: Range | null): void =>
    choose({
      limits: QUANTITIES.flatMap((each) => {
        if (each !== quantity) return limits.filter((other) => other.quantity === each);
        return range ? { quantity, low: range[0], high: range[1] } : [];
      }),
    });
  return (
    <div class="fields limits">
      {QUANTITIES.map((quantity) => {
        const { label, unit } = QUANTITY_LOOKS[quantity];
        const own = limits.find((each) => each.quantity === quantity);
        return (
          <RangeFields
            label={`${label} limit`}
            unit={unit}
            near={lot.statistics.card?.[quantity]?.median}
            range={own ? [own.low, own.high] : null}
            onRange={(range) => limit(quantity, range)}
          />
        );
      })}
    </div>
  );
}
