import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { formatField, readField, type FieldUnit } from '../../../server/units/readField';

/** Undefined stands for an empty field. */
export type Entries = (number | undefined)[];

interface NumberFieldsProps {
  label: string;
  /** Hides the label from the eye, where the place says enough. */
  isBare?: boolean;
  unit: FieldUnit;
  /** One for a number, two for a range. */
  values: Entries;
  placeholders?: string[];
  /** What an entry without a prefix is likely to be near. */
  near?: number;
  isPositive?: boolean;
  /** Why they cannot be taken, if so. */
  objection?: (values: Entries) => string | false;
  onValues: (values: Entries) => void;
}

/**
 * Fields that know their unit, applied on Enter or on leaving one. They show how an entry is read while it is typed,
 * and then take that form. What is refused stays as typed, with the cause.
 */
export function NumberFields(props: NumberFieldsProps): VNode {
  const { label, isBare, unit, values, placeholders = [], objection, onValues } = props;
  const applied = values.map((value) => formatField(value, unit));
  const [texts, setTexts] = useState(applied);
  const [refusal, setRefusal] = useState<string | null>(null);
  // The owner may take another value than it is given, as a marker takes the nearest sample, and that may be its old one.
  const [entered, setEntered] = useState(0);
  const typed = readEntries(texts, props);
  const understood = 'values' in typed ? typed.values.map((value) => formatField(value, unit)) : null;
  useLayoutEffect(() => {
    // Values that came from these very fields must not disturb the typing in the next one.
    if (String(understood) !== String(applied)) setTexts(applied);
    setRefusal(null);
  }, [...applied, entered]);

  const apply = (): void => {
    if ('message' in typed) return setRefusal(typed.message);
    const cause = objection?.(typed.values) || null;
    setRefusal(cause);
    if (cause || !understood) return;
    if (String(understood) !== String(applied)) onValues(typed.values);
    setTexts(understood);
    setEntered(entered + 1);
  };
  const isRange = values.length > 1;
  return (
    <div class="field numbers" role={isRange ? 'group' : undefined} aria-label={isRange ? label : undefined}>
      {texts.map((text, i) => (
        <>
          {!isBare && <span>{i === 0 ? label : 'to'}</span>}
          <input
            aria-label={isRange ? `${label} ${i === 0 ? 'from' : 'to'}` : label}
            aria-invalid={refusal !== null}
            placeholder={placeholders[i]}
            spellcheck={false}
            value={text}
            onInput={({ currentTarget }) => setTexts(texts.with(i, currentTarget.value))}
            onChange={apply}
          />
        </>
      ))}
      <output>
        {understood && String(understood) !== String(texts) && `= ${understood.filter(Boolean).join(' to ')}`}
      </output>
      {refusal !== null && (
        <p class="refusal" role="alert">
          Not applied. {refusal}.
        </p>
      )}
    </div>
  );
}

export function readEntries(
  texts: string[],
  { unit, near, isPositive }: Pick<NumberFieldsProps, 'unit' | 'near' | 'isPositive'>,
): { values: Entries } | { message: string } {
  const values: Entries = [];
  for (const text of texts.map((each) => each.trim())) {
    const parsed = text === '' ? { value: undefined } : readField(text, unit, near);
    if ('message' in parsed) return parsed;
    if (isPositive && parsed.value !== undefined && parsed.value <= 0)
      return { message: `${text} is not above zero` };
    values.push(parsed.value);
  }
  const [from = -Infinity, to = Infinity] = values;
  return from < to ? { values } : { message: 'The first value must be below the second' };
}
