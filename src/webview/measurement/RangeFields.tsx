import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Unit } from '../../../server/units/quantity';
import { OPEN_ENDS } from '../../figures/measurement/limits';
import type { Range } from '../../figures/plot/figureSpec';
import { formatEnd } from '../../figures/measurement/wording';
import type { Page } from './page';
import { parseRange } from './parseRange';

interface RangeFieldsProps {
  label: string;
  unit: Unit;
  range: Range | null;
  onRange: (range: Range | null) => void;
}

const ENDS = ['from', 'to'];

/** Two fields, applied on Enter or on leaving one. What is refused stays as typed, with the cause. */
export function RangeFields({ label, unit, range, onRange }: RangeFieldsProps): VNode {
  const applied = (range ?? OPEN_ENDS).map((end) => formatEnd(end, unit));
  const [texts, setTexts] = useState(applied);
  const [message, setMessage] = useState<string | null>(null);
  useLayoutEffect(() => {
    // A range that came from these very fields must not disturb the typing in the next one.
    const typed = parseRange(texts, unit);
    if ('range' in typed && String(typed.range) === String(range)) return;
    setTexts(applied);
    setMessage(null);
  }, applied);

  const apply = (): void => {
    const typed = parseRange(texts, unit);
    setMessage('message' in typed ? typed.message : null);
    if ('range' in typed && String(typed.range) !== String(range)) onRange(typed.range);
  };
  return (
    <>
      <span class="field" role="group" aria-label={label}>
        {ENDS.map((end, i) => (
          <>
            <span>{i === 0 ? label : end}</span>
            <input
              class={unit === '' ? 'short' : undefined}
              aria-label={`${label} ${end}`}
              aria-invalid={message !== null}
              placeholder={i === 0 ? 'min' : 'max'}
              spellcheck={false}
              value={texts[i]}
              onInput={({ currentTarget }) => setTexts(texts.with(i, currentTarget.value))}
              onChange={apply}
            />
          </>
        ))}
      </span>
      {message !== null && (
        <p class="refusal" role="alert">
          Not applied. {message}.
        </p>
      )}
    </>
  );
}

export function BandFields({ page: { content, choose } }: { page: Page }): VNode {
  const { band } = content.setup;
  return (
    <RangeFields
      label="Band"
      unit="Hz"
      range={band ? [band.from, band.to] : null}
      onRange={(range) => choose({ band: range ? { from: range[0], to: range[1] } : undefined })}
    />
  );
}
