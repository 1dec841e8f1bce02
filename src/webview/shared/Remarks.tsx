import type { VNode } from 'preact';

/** More would push the plots out of sight. */
const MOST_UNFOLDED = 4;

export function Remarks({ warnings, notices }: { warnings: string[]; notices: string[] }): VNode {
  const all = [
    ...warnings.map((warning) => (
      <p class="message warning">
        <strong>Warning:</strong> {warning}
      </p>
    )),
    ...notices.map((notice) => <p class="message notice">{notice}</p>),
  ];
  const folded = all.length > MOST_UNFOLDED + 1 ? all.splice(MOST_UNFOLDED) : [];
  return (
    <div class="remarks">
      {all}
      {folded.length > 0 && (
        <details>
          <summary>{folded.length} more</summary>
          {folded}
        </details>
      )}
    </div>
  );
}
