import type { VNode } from 'preact';

export interface Option {
  label: string;
  isChosen: boolean;
  choose: () => void;
}

/** A labelled list. It shows what is chosen, which an option that only opens a dialog does not change. */
export function Select({ label, options }: { label: string; options: Option[] }): VNode {
  const chosen = options.findIndex(({ isChosen }) => isChosen);
  return (
    <label class="field">
      <span>{label}</span>
      <select
        aria-label={label}
        value={String(chosen)}
        onChange={({ currentTarget }) => {
          const option = options[currentTarget.selectedIndex];
          currentTarget.selectedIndex = chosen;
          option.choose();
        }}
      >
        {options.map((option, i) => (
          <option value={String(i)}>{option.label}</option>
        ))}
      </select>
    </label>
  );
}
