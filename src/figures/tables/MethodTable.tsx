import type { VNode } from 'preact';
import {
  METHODS,
  TOLERATED_ERROR,
  type Quantity,
  type Reading,
  type Results,
} from '../../../server/protocol';
import { formatDeviation } from '../../../server/units/format';
import { estimateCells, hasSigma } from './cells';
import { Swatch } from '../plot/Marker';
import type { Palette } from '../palette';
import { resultsTable, type Loading, type ResultRow } from './resultsTable';

/** f0 and Q by method with each one's error, then the loading by the fixture. */
export function MethodTable({ results, palette }: { results: Results; palette: Palette }): VNode | null {
  const { rows, showsErrors, loading } = resultsTable(results);
  if (rows.length === 0) return null;
  const beside = showsErrors ? 'error' : rows.some(({ reading }) => hasSigma(reading)) ? 'sigma' : null;
  const errorHead = showsErrors ? (
    <th scope="col" title="Against the true value">
      error
    </th>
  ) : (
    beside && <td />
  );
  return (
    <table class={beside ? 'results' : 'results plain'}>
      <thead>
        <tr>
          <th scope="col">Method</th>
          <th scope="col">f0</th>
          {errorHead}
          <th scope="col">Q</th>
          {errorHead}
        </tr>
      </thead>
      <tbody>
        {rows
          .filter(({ method }) => method !== 'isolated')
          .map((row) => (
            <MethodRow key={row.method} row={row} beside={beside} palette={palette} />
          ))}
      </tbody>
      {rows
        .filter(({ method }) => method === 'isolated')
        .map((row) => (
          <tbody class="fixture">
            <MethodRow row={row} beside={beside} palette={palette} />
            {loading && <LoadingRow loading={loading} showsErrors={showsErrors} />}
          </tbody>
        ))}
    </table>
  );
}

/** `beside` is what follows each number: its error against the true value, or its standard error. */
function MethodRow(props: { row: ResultRow; beside: 'error' | 'sigma' | null; palette: Palette }): VNode {
  const { row, beside, palette } = props;
  const columns = beside ? 2 : 1;
  const cells = (quantity: Quantity, error: number | null): VNode => {
    const [value, sigma] = estimateCells(row.reading, quantity);
    return (
      <>
        <td>{value.text}</td>
        {beside === 'error' && <Deviation ratio={error} />}
        {beside === 'sigma' && <td class="sigma">{sigma.text}</td>}
      </>
    );
  };
  const missing = (span: number): VNode => (
    <td class="reason" colSpan={span}>
      {row.reason ?? '–'}
    </td>
  );
  return (
    <tr data-method={row.method} class={row.recommended ? 'recommended' : undefined}>
      <th scope="row" title={METHODS[row.method].explanation}>
        <Swatch style={METHODS[row.method].style} palette={palette} />
        <span class="name">{row.label}</span> {row.recommended && <TrustBadge reading={row.reading} />}
      </th>
      {row.f0 === null ? missing(2 * columns) : cells('f0', row.f0Error)}
      {row.f0 !== null && (row.q === null ? missing(columns) : cells('q', row.qError))}
    </tr>
  );
}

function TrustBadge({ reading: { trust } }: { reading: Reading }): VNode {
  return trust === 'good' ? (
    <span class="badge" title="Good: the truth lies within 4σ, or within 0.1 % in f0 and 2 % in Q.">
      recommended
    </span>
  ) : (
    <span class="badge doubtful" title="The warnings say why, and what to do.">
      doubtful
    </span>
  );
}

function LoadingRow({ loading, showsErrors }: { loading: Loading; showsErrors: boolean }): VNode {
  return (
    <tr class="loading">
      <th scope="row" title="The true value against the card alone. No method can take this out.">
        Loading by the fixture
      </th>
      <Deviation ratio={loading.f0} />
      {showsErrors && <td />}
      <Deviation ratio={loading.q} />
      {showsErrors && <td />}
    </tr>
  );
}

function Deviation({ ratio }: { ratio: number | null }): VNode {
  if (ratio === null) return <td />;
  const isNotable = Math.abs(ratio) > TOLERATED_ERROR;
  return <td class={isNotable ? 'deviation notable' : 'deviation'}>{formatDeviation(ratio)}</td>;
}
