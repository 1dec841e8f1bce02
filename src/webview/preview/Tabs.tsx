import type { VNode } from 'preact';
import { itemForKey } from '../shared/arrowKeys';
import type { Tab } from './messages';
import type { TabProps } from './scene';

const LABELS: Record<Tab, string> = {
  curves: 'Curves',
  errors: 'Method errors',
  placements: 'Placements',
  fit: 'Fit',
};

export function Tabs({ scene: { tabs, tab }, simulation, onView }: TabProps): VNode {
  const { outline } = simulation.report;
  const onKeyDown = (event: KeyboardEvent): void => {
    const next = itemForKey(tabs, tabs.indexOf(tab), event.key);
    if (!next) return;
    event.preventDefault();
    document.getElementById(`tab-${next}`)?.focus();
    onView({ tab: next });
  };
  return (
    <div class="tabs" role="tablist" aria-label="Views of the netlist" onKeyDown={onKeyDown}>
      {tabs.map((each) => (
        <button
          key={each}
          id={`tab-${each}`}
          role="tab"
          aria-selected={each === tab}
          aria-controls="tab-panel"
          tabIndex={each === tab ? 0 : -1}
          onClick={() => onView({ tab: each })}
        >
          {LABELS[each]}{' '}
          {each === 'errors' && outline.steps.length > 0 && (
            <span class="badge">over {outline.steps.join(', ')}</span>
          )}
        </button>
      ))}
    </div>
  );
}
