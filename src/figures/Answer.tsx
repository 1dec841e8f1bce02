import type { VNode } from 'preact';
import type { AnswerBlock } from './reportDocument';

/** The numbers to quote, for the screen and for paper. */
export function Answer({ title, status, values, remarks }: AnswerBlock): VNode {
  return (
    <div class="answer">
      <div class="verdict">
        <h2>{title}</h2>
        {status && (
          <span class={`status ${status.tone}`} title={status.explanation}>
            {status.text}
          </span>
        )}
      </div>
      {values.length > 0 && (
        <dl>
          {values.map(({ label, text, detail }) => (
            <div data-value={label}>
              <dt>{label}</dt>{' '}
              <dd>
                <strong>{text}</strong> <span>{detail}</span>
              </dd>
            </div>
          ))}
        </dl>
      )}
      {remarks.map((remark) => (
        <p>{remark}</p>
      ))}
    </div>
  );
}
