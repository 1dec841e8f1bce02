import type { VNode } from 'preact';
import { driveLevelDocument } from '../../figures/measurement/driveLevelDocument';
import { lotDocument } from '../../figures/measurement/lotDocument';
import { measurementDocument } from '../../figures/measurement/measurementDocument';
import { focusRange } from '../../figures/measurement/sweepFigures';
import type { ReportDocument } from '../../figures/reportDocument';
import { ExportMenu } from '../shared/ExportMenu';
import { Choices } from './Choices';
import { Columns } from './Columns';
import { DriveLevel } from './DriveLevel';
import { Lot } from './Lot';
import { Measurement } from './Measurement';
import { plotView, type Page } from './page';

/** One measurement, a lot or a level check. `done` is the fraction of the running work that is done. */
export function View({ page, done }: { page: Page; done: number }): VNode {
  const { content, post } = page;
  const { setup, answer, isBusy } = content;
  // Old numbers must not leave under the new choices.
  const document = isBusy ? null : documentOf(page);
  // A netlist can name only a file.
  const canBeFitted =
    !isBusy &&
    setup.text === undefined &&
    answer?.finding.kind === 'file' &&
    answer.finding.report.resonances.length > 0;
  return (
    <main class="measuring" data-kind={setup.kind} aria-busy={isBusy}>
      <header class="heading">
        <h1>{content.title}</h1>
        {setup.kind !== 'file' && (
          <button class="link" onClick={() => post({ type: 'addFiles' })}>
            Add files…
          </button>
        )}
        {canBeFitted && (
          <button
            class="link"
            title="Fit the usual circuit to this sweep"
            onClick={() => post({ type: 'createNetlist' })}
          >
            Create netlist…
          </button>
        )}
        {document && <ExportMenu source={document} onSave={post} label="Export report" />}
      </header>
      <Choices page={page} />
      {answer?.questions.map((question) => (
        <Columns key={question.uri + question.table.firstRow.length} question={question} page={page} />
      ))}
      <div class="finding">
        <Finding page={page} />
      </div>
      {isBusy && (
        <p class="message progress" role="status">
          Reading…
          <progress value={done} aria-label="Progress" />
          <button class="link" onClick={() => post({ type: 'cancel' })}>
            Cancel
          </button>
        </p>
      )}
    </main>
  );
}

function Finding({ page }: { page: Page }): VNode | null {
  const finding = page.content.answer?.finding;
  switch (finding?.kind) {
    case 'file':
      return <Measurement page={page} report={finding.report} />;
    case 'lot':
      return <Lot page={page} lot={finding.report} uris={finding.uris} />;
    case 'levels':
      return <DriveLevel page={page} report={finding.report} addresses={finding.addresses} />;
    case 'error':
      return (
        <p class="message error" role="alert">
          {finding.error}
        </p>
      );
    case 'cancelled':
      return (
        <p class="message notice">
          The reading was cancelled.{' '}
          <button class="link" onClick={() => page.post({ type: 'refresh' })}>
            Read again
          </button>
        </p>
      );
    default:
      return null;
  }
}

function documentOf(page: Page): (() => ReportDocument) | null {
  const { answer, title, referenceName, setup } = page.content;
  const origin = { reference: referenceName, band: setup.band };
  const finding = answer?.finding;
  switch (finding?.kind) {
    case 'file':
      return () =>
        measurementDocument(
          finding.report,
          { ...origin, name: title },
          plotView(page, focusRange(finding.report)).view.zoom,
        );
    case 'lot':
      return () => lotDocument(finding.report, origin);
    case 'levels':
      return () => ({ ...driveLevelDocument(finding.report, origin), title });
    default:
      return null;
  }
}
