import type { VNode } from 'preact';
import { itemForKey } from './arrowKeys';

interface TabsProps<Id extends string> {
  /** The id of the element that the tabs switch. */
  panel: string;
  label: string;
  tabs: { id: Id; label: string }[];
  chosen: Id;
  onChoose: (id: Id) => void;
}

export function Tabs<Id extends string>({ panel, label, tabs, chosen, onChoose }: TabsProps<Id>): VNode {
  const onKeyDown = (event: KeyboardEvent): void => {
    const at = tabs.findIndex(({ id }) => id === chosen);
    const next = itemForKey(tabs, at, event.key);
    if (!next) return;
    event.preventDefault();
    document.getElementById(`${panel}-${next.id}`)?.focus();
    onChoose(next.id);
  };
  return (
    <div class="tabs" role="tablist" aria-label={label} onKeyDown={onKeyDown}>
      {tabs.map(({ id, label }) => (
        <button
          key={id}
          id={`${panel}-${id}`}
          role="tab"
          aria-selected={id === chosen}
          aria-controls={panel}
          tabIndex={id === chosen ? 0 : -1}
          onClick={() => onChoose(id)}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
