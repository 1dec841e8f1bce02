/** The fields that the views of a measurement, a lot and a level check share. */
import type { VNode } from 'preact';
import { useContext } from 'preact/hooks';
import {
  isClosed,
  OPEN_ENDS,
  CONNECTIONS,
  type Connection,
  type KnownReader,
} from '../../../server/protocol';
import { parseCable } from '../../../server/units/parse';
import type { Unit } from '../../../server/units/quantity';
import { describeConnection } from '../../figures/measurement/wording';
import type { Range } from '../../figures/plot/figureSpec';
import { Environment } from '../shell/environment';
import { NumberFields, type Entries } from '../shell/NumberFields';
import { Select } from '../shell/Select';
import type { Page } from './page';

interface RangeFieldsProps {
  label: string;
  unit: Unit;
  /** By default, the carrier. */
  near?: number;
  range: Range | null;
  onRange: (range: Range | null) => void;
}

/** In seconds, henries and farads: a metre of cable, and a usual reader coil. */
const USUAL = { cable: 5e-9, inductance: 1e-6, capacitance: 10e-12 };

/** A limit or a search range. An empty end is open, and two make no range. */
export function RangeFields({ range, onRange, near, ...rest }: RangeFieldsProps): VNode {
  const { carrier } = useContext(Environment).settings;
  return (
    <NumberFields
      {...rest}
      near={near ?? carrier ?? undefined}
      values={(range ?? OPEN_ENDS).map((end) => (isClosed(end) ? end : undefined))}
      placeholders={['min', 'max']}
      isPositive
      onValues={([from, to]) => onRange((from ?? to) ? [from ?? OPEN_ENDS[0], to ?? OPEN_ENDS[1]] : null)}
    />
  );
}

/** What the user knows of the bench, in place of what the sweep shows. `connection` is the one in use. */
export function FixtureFields({
  page: { content, choose },
  connection,
}: {
  page: Page;
  connection?: Connection;
}): VNode {
  const { connection: given = 'auto', cable = 'auto', knownReader } = content.setup;
  const detected = given === 'auto' && connection ? `: ${describeConnection(connection).toLowerCase()}` : '';
  const objectToDelay = ([delay]: Entries): string | false => {
    const parsed = delay ? parseCable(`${(delay * 1e12).toFixed(3)}ps`) : null;
    return parsed !== null && 'message' in parsed && parsed.message;
  };
  const knownField = (key: keyof KnownReader, label: string, unit: Unit): VNode => (
    <NumberFields
      {...{ label, unit }}
      near={USUAL[key]}
      values={[knownReader?.[key]]}
      placeholders={['fitted']}
      isPositive
      onValues={([value]) => {
        const all = { ...knownReader, [key]: value };
        choose({ knownReader: Object.values(all).some(Boolean) ? all : undefined });
      }}
    />
  );
  return (
    <div class="fields overrides">
      <Select
        label="Connection"
        options={(['auto', ...CONNECTIONS] as const).map((each) => ({
          label: each === 'auto' ? `Detected${detected}` : describeConnection(each),
          isChosen: each === given,
          choose: () => choose({ connection: each }),
        }))}
      />
      <NumberFields
        label="Cable delay"
        unit="s"
        near={USUAL.cable}
        values={[cable === 'auto' ? undefined : cable === 'none' ? 0 : cable]}
        placeholders={['fitted']}
        objection={objectToDelay}
        onValues={([delay]) => choose({ cable: delay === 0 ? 'none' : delay })}
      />
      {knownField('inductance', 'Reader L1', 'H')}
      {knownField('capacitance', 'Reader C1', 'F')}
      <p class="hint">Enter only what you know. The delay is one way, and 0 means no cable.</p>
    </div>
  );
}

/** Each key is passed on, so that Ctrl+S and closing the view find all that is typed. */
export function NotesField({ page: { content, choose } }: { page: Page }): VNode {
  return (
    <textarea
      aria-label="Notes"
      placeholder="Notes"
      rows={3}
      value={content.setup.notes ?? ''}
      onInput={({ currentTarget }) => choose({ notes: currentTarget.value })}
    />
  );
}
