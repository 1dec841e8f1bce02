import type { VNode } from 'preact';
import type { Adjustable, StepAxis, StepValues } from '../../../server/protocol';
import { formatStep } from '../../../server/units/formatStep';
import type { TabProps } from './scene';

const PICKING_KEYS = /^(Arrow|Home|End|Enter)/;

/** A slider for each step. Until one is picked, each stands at the step nearest to the value as written. */
export function StepPicker({
  axes,
  scene: { step },
  simulation,
  onView,
}: TabProps & { axes: StepAxis[] }): VNode {
  const { adjustables } = simulation.report;
  const standing =
    step ?? Object.fromEntries(axes.map((axis) => [axis.name, nearestToWritten(axis, adjustables)]));
  return (
    <div class={step ? 'picker' : 'picker idle'}>
      {axes.map((axis) => {
        const written = writtenValue(axis, adjustables);
        const text = step
          ? formatStep(step, [axis])
          : written === undefined
            ? `${axis.name} as written`
            : formatStep({ [axis.name]: written }, [axis]);
        const pick = ({ currentTarget }: { currentTarget: HTMLInputElement }): void =>
          onView({ step: withStepValue(axes, standing, axis, currentTarget.valueAsNumber) });
        return (
          <label key={axis.name}>
            <span>{text}</span>
            <input
              type="range"
              aria-label={`Step of ${axis.name}`}
              aria-valuetext={text}
              min={0}
              max={axis.values.length - 1}
              value={axis.values.findIndex((value) => value === standing[axis.name])}
              onInput={pick}
              // Choosing the step at which an idle slider stands is no input.
              onClick={pick}
              onKeyUp={(event) => PICKING_KEYS.test(event.key) && pick(event)}
            />
          </label>
        );
      })}
      {step ? (
        <button class="link" onClick={() => onView({ step: undefined })}>
          Back to the values as written
        </button>
      ) : (
        <span class="aside">As written. Slide, or click in a plot, to pick a step.</span>
      )}
    </div>
  );
}

/** Moves one axis of a step. With no step yet, the other axes start at their first values. */
export function withStepValue(
  axes: StepAxis[],
  step: StepValues | undefined,
  moved: StepAxis,
  index: number,
): StepValues {
  return Object.fromEntries(
    axes.map(({ name, values }) => [name, name === moved.name ? values[index] : (step?.[name] ?? values[0])]),
  );
}

function writtenValue({ name }: StepAxis, adjustables: Adjustable[]): number | undefined {
  return adjustables.find((each) => each.name === name)?.value;
}

function nearestToWritten(axis: StepAxis, adjustables: Adjustable[]): StepValues[string] {
  const written = writtenValue(axis, adjustables);
  if (axis.kind === 'placement' || written === undefined) return axis.values[0];
  return axis.values.reduce((best, each) =>
    Math.abs(each - written) < Math.abs(best - written) ? each : best,
  );
}
