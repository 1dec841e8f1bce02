import type { ComponentChildren, VNode } from 'preact';
import type { PartQuery } from './messages';
import { isAnswered, type Part } from './parts';

interface PendingProps {
  part: Part<unknown> | undefined;
  query: PartQuery;
  /** What is being computed, such as "the study". */
  subject: string;
  children: ComponentChildren;
}

/** Dims what is drawn from a part until the part answers the present netlist, and shows the progress towards that. */
export function Pending({ part, query, subject, children }: PendingProps): VNode {
  const isBusy = !isAnswered(part, query);
  const failure = isBusy ? undefined : part?.failure;
  return (
    <>
      {failure && (
        <p class="message error" role="alert">
          Could not compute {subject}: {failure}
        </p>
      )}
      {isBusy && (
        <label class="message part-progress">
          Computing {subject}… <progress value={part?.done ?? 0} />
        </label>
      )}
      <div class={isBusy || failure ? 'outdated' : undefined} aria-busy={isBusy}>
        {children}
      </div>
    </>
  );
}
