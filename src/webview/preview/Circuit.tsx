import type { ComponentChildren, VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { METHODS, type MeasuredOverlay, type SimulationReport } from '../../../server/protocol';
import { CarrierReadout } from '../../figures/simulation/CarrierReadout';
import type { FigureSpec } from '../../figures/plot/figureSpec';
import { curveFigures } from '../../figures/simulation/simulationFigures';
import { MethodTable } from '../../figures/tables/MethodTable';
import { THEME_PALETTE } from '../../figures/palette';
import { methodsOf } from '../../figures/tables/resultsTable';
import { measuredBlock, resultsBlock, savedAtStep } from '../../figures/simulation/tables';
import { ExportMenu } from '../shared/ExportMenu';
import { FixtureValues } from '../shared/FixtureValues';
import { Remarks } from '../shared/Remarks';
import { DataTable } from './DataTable';
import { Plots } from './Plots';
import type { TabProps } from './scene';

interface ReportProps extends TabProps {
  report: SimulationReport;
  /** Names its step, for a table or a figure that leaves the view. */
  at?: string;
}

interface CircuitProps extends ReportProps {
  /** Adds to the figures. */
  decorate?: (figures: FigureSpec[]) => FigureSpec[];
  /** Stands beside the tables in a wide view, and below them in a narrow one. */
  beside?: VNode;
  /** Stands between the tables and the plots. */
  children?: ComponentChildren;
}

/** One circuit's table and its plots over frequency. */
export function Circuit({ decorate, beside, children, ...props }: CircuitProps): VNode {
  const { report, at } = props;
  const figures = useMemo(() => {
    const own = curveFigures(report).map((spec) =>
      at ? { ...spec, subtitle: `${spec.subtitle}, with ${at}` } : spec,
    );
    return decorate?.(own) ?? own;
  }, [report, at, decorate]);
  return (
    <>
      <div class={beside && 'side-by-side'}>
        <div>
          <Readings {...props} />
          {report.measured && <Measured {...props} measured={report.measured} />}
        </div>
        {beside}
      </div>
      {children}
      <Plots {...props} figures={figures} />
    </>
  );
}

export function Readings({ report: { setup, results, carrier }, at, post }: ReportProps): VNode {
  if (setup === 'reader-alone') {
    return (
      <p class="message notice">This is the reader alone. Add a .transponder section to read f0 and Q.</p>
    );
  }
  return (
    <>
      <MethodTable results={results} palette={THEME_PALETTE} />
      <div class="bar below">
        {carrier && <CarrierReadout {...carrier} />}
        <ExportMenu source={() => savedAtStep(resultsBlock(results), at)} onSave={post} />
      </div>
    </>
  );
}

function Measured({
  report,
  measured: { file, source, result },
  at,
  post,
}: ReportProps & { measured: MeasuredOverlay }): VNode {
  const isRead = !('error' in result);
  const table = isRead && report.setup !== 'reader-alone' && measuredBlock(report.results, result.results);
  return (
    <section class="measured">
      <div class="bar">
        <h2>Measured</h2>
        <span class="aside">
          {source ? (
            <button class="link" title="Open the measurement" onClick={() => post({ type: 'openMeasured' })}>
              {file}
            </button>
          ) : (
            file
          )}
        </span>
        {table && <ExportMenu source={() => savedAtStep(table, at)} onSave={post} />}
      </div>
      {table && (
        <DataTable table={table} styles={methodsOf([result]).map((method) => METHODS[method].style)} />
      )}
      {isRead ? (
        <>
          {table && <FixtureValues report={result} />}
          <Remarks warnings={result.warnings} notices={result.notices} />
        </>
      ) : (
        <p class="message error" role="alert">
          {result.error}
        </p>
      )}
    </section>
  );
}
