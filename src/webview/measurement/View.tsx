import type { VNode } from 'preact';
import { EMPTY_VIEW } from '../../figures/view';
import { Shell } from '../shell/Shell';
import { Choices } from './Choices';
import { Columns } from './Columns';
import { DriveLevel } from './DriveLevel';
import { Lot } from './Lot';
import { Measurement } from './Measurement';
import type { Framed, Page } from './page';

/** One measurement, a lot or a level check. `done` is the fraction of the running work that is done. */
export function View({ page, done }: { page: Page; done: number }): VNode {
  const { content, look, adjust } = page;
  const finding = content.answer?.finding;
  const frame: Framed['frame'] = {
    name: content.title,
    head: <Choices page={page} />,
    actions: <Actions page={page} />,
    messages: <Messages page={page} done={done} />,
    isOutdated: content.isBusy,
    state: look,
    onState: adjust,
  };
  switch (finding?.kind) {
    case 'file':
      return <Measurement {...{ page, frame }} report={finding.report} />;
    case 'lot':
      return <Lot {...{ page, frame }} lot={finding.report} uris={finding.uris} />;
    case 'levels':
      return <DriveLevel {...{ page, frame }} report={finding.report} addresses={finding.addresses} />;
    default:
      return <Shell {...frame} view={EMPTY_VIEW} />;
  }
}

function Actions({ page: { content, post } }: { page: Page }): VNode {
  const { setup, answer, isBusy, isSaved } = content;
  const action = (type: 'addFiles' | 'saveLot' | 'createNetlist', label: string, title?: string): VNode => (
    <button class="tool" title={title} onClick={() => post({ type })}>
      {label}
    </button>
  );
  // A netlist can name only a file.
  const canBeFitted =
    !isBusy &&
    setup.text === undefined &&
    answer?.finding.kind === 'file' &&
    answer.finding.report.resonances.length > 0;
  return (
    <>
      {setup.kind !== 'file' && action('addFiles', 'Add files…')}
      {setup.kind === 'lot' &&
        !isSaved &&
        action('saveLot', 'Save lot…', 'Keep the files, the reference, the limits and the notes')}
      {canBeFitted && action('createNetlist', 'Create netlist…', 'Fit the usual circuit to this sweep')}
    </>
  );
}

function Messages({ page, done }: { page: Page; done: number }): VNode {
  const { content, post } = page;
  const { answer, isBusy } = content;
  const finding = answer?.finding;
  return (
    <>
      {answer?.questions.map((question) => (
        <Columns key={question.uri + question.table.firstRow.length} question={question} page={page} />
      ))}
      {finding?.kind === 'error' && (
        <p class="message error" role="alert">
          {finding.error}
          <Overrides page={page} />
        </p>
      )}
      {finding?.kind === 'cancelled' && (
        <p class="message">
          The reading was cancelled.{' '}
          <button class="link" onClick={() => post({ type: 'refresh' })}>
            Read again
          </button>
        </p>
      )}
      {isBusy && (
        <p class="message progress" role="status">
          Reading…
          <progress value={done} aria-label="Progress" />
          <button class="link" onClick={() => post({ type: 'cancel' })}>
            Cancel
          </button>
        </p>
      )}
    </>
  );
}

/** With no result there are no sections, and a choice in them that caused the error could not be taken back. */
function Overrides({ page: { content, choose } }: { page: Page }): VNode | null {
  const { band, connection = 'auto', cable = 'auto', knownReader } = content.setup;
  if (!band && connection === 'auto' && cable === 'auto' && !knownReader) return null;
  return (
    <button
      class="link remedy"
      onClick={() =>
        choose({ band: undefined, connection: undefined, cable: undefined, knownReader: undefined })
      }
    >
      Clear the search range and the fixture's values
    </button>
  );
}
