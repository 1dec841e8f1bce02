import type { VNode } from 'preact';
import type { Adjustable } from '../../../../server/protocol';
import { formatQuantity } from '../../../../server/units/format';
import type { TabProps } from '../scene';
import { Slider } from './Slider';
import type { Sliding } from './useSliding';

interface SlidersProps extends TabProps {
  sliding: Sliding;
  /** The first word of the line that the editor's cursor is on. */
  head: string;
}

/** The chosen sliders, and the ways to choose more. */
export function Sliders({ simulation, sliding, head, view, onView, post }: SlidersProps): VNode {
  const all = simulation.report.adjustables;
  const keys = view.sliders ?? firstSliders(all).map(keyOf);
  const shown = keys.flatMap((key) => all.filter((each) => keyOf(each) === key));
  const others = all.filter((each) => !shown.includes(each));
  const offered = others.find((each) => keyOf(each) === head.toLowerCase());
  const add = (name: string): void => onView({ sliders: [...new Set([...keys, name.toLowerCase()])] });
  const { gesture } = sliding;
  return (
    <div class="sliders" role="group" aria-label="Sliders">
      <div class="fields">
        <h2>Sliders</h2>
        {others.length > 0 && (
          <select
            aria-label="Add a slider"
            value=""
            onChange={({ currentTarget }) => add(currentTarget.value)}
          >
            <option value="" hidden>
              Add…
            </option>
            {others.map(({ name }) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </select>
        )}
        {offered && (
          <button class="link" onClick={() => add(offered.name)}>
            Add {offered.name}
          </button>
        )}
        {gesture?.phase === 'written' && (
          <button class="link" onClick={sliding.cancel}>
            Clear the curves from before
          </button>
        )}
      </div>
      <div class="rows">
        {shown.map((adjustable) => (
          <div class="slider" key={adjustable.name} data-slider={adjustable.name}>
            <span class="name" title={adjustable.name}>
              {adjustable.name}
            </span>
            {adjustable.follows ? (
              <Expression name={adjustable.name} all={sliding.report.adjustables} onAdd={add} />
            ) : (
              <Slider adjustable={adjustable} sliding={sliding} onUndo={() => post({ type: 'undo' })} />
            )}
            <button
              class="tool"
              aria-label={`Remove the slider of ${adjustable.name}`}
              title="Remove"
              onClick={() => onView({ sliders: keys.filter((key) => key !== keyOf(adjustable)) })}
            >
              ×
            </button>
          </div>
        ))}
      </div>
      {gesture?.failure && (
        <p class="message warning" role="alert">
          <strong>{gesture.phase === 'refused' ? 'Not written:' : 'Not simulated:'}</strong> {gesture.failure}
        </p>
      )}
    </div>
  );
}

/** An expression is never overwritten. What it uses is offered instead. */
function Expression({
  name,
  all,
  onAdd,
}: {
  name: string;
  all: Adjustable[];
  onAdd: (name: string) => void;
}): VNode {
  const own = all.find((each) => each.name === name);
  const sources = own?.follows ?? [];
  return (
    <>
      <span class="aside">
        {sources.length > 0 ? 'An expression. Slide ' : 'An expression. Write it as a number to slide it.'}
        {sources.map((source, i) => (
          <>
            {i > 0 && (i === sources.length - 1 ? ' or ' : ', ')}
            <button class="link" onClick={() => onAdd(source)}>
              {source}
            </button>
          </>
        ))}
      </span>
      <output aria-live="off">{own && formatQuantity(own.value, own.unit)}</output>
    </>
  );
}

/** Until the user chooses: the first parameter, which is there to be varied, or else the coupling or a capacitor. */
function firstSliders(all: Adjustable[]): Adjustable[] {
  return (['parameter', 'K', 'C'] as const)
    .flatMap((kind) => all.filter((each) => each.kind === kind && !each.follows))
    .slice(0, 1);
}

function keyOf({ name }: Adjustable): string {
  return name.toLowerCase();
}
