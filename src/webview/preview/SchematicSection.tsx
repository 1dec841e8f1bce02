import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Schematic, SchematicResult } from '../../../server/protocol';
import { THEME_PALETTE } from '../../figures/palette';
import { drawSchematic, fitsIn, schematicBlock, type Controls } from '../../figures/schematic/drawSchematic';
import { ExportMenu } from '../shared/ExportMenu';
import { useWidth } from '../shared/useWidth';
import type { TabProps } from './scene';

interface SchematicProps extends Pick<TabProps, 'view' | 'onView' | 'post'> {
  schematic: SchematicResult;
  /** The first word of the line that the editor's cursor is on. */
  head: string;
}

/** Half of the widest page. A drawing that needs more stays below the table. */
const COLUMN_WIDTH = 490;

export function SchematicSection({ schematic, head, view, onView, post }: SchematicProps): VNode {
  const isOpen = !view.hidesSchematic;
  const block = schematicBlock(schematic);
  const isNarrow = useMemo(() => !('reason' in schematic) && fitsIn(schematic, COLUMN_WIDTH), [schematic]);
  return (
    <section class={isNarrow ? 'schematic-section narrow' : 'schematic-section'}>
      <div class="bar">
        <h2>
          <button
            class="disclosure"
            aria-expanded={isOpen}
            onClick={() => onView({ hidesSchematic: isOpen })}
          >
            Schematic
          </button>
        </h2>
        {isOpen && block.kind === 'drawing' && <ExportMenu source={block} onSave={post} />}
      </div>
      {isOpen && 'text' in block && <p class="aside">{block.text}</p>}
      {isOpen && !('reason' in schematic) && <Drawing schematic={schematic} head={head} post={post} />}
    </section>
  );
}

function Drawing({
  schematic,
  head,
  post,
}: Pick<SchematicProps, 'head' | 'post'> & { schematic: Schematic }): VNode {
  const [ref, width] = useWidth();
  const controls: Controls = ({ name, span }) => {
    const reveal = (): void => {
      // The lines of a netlist that has been broken since may have moved.
      if (!ref.current?.closest('.stale')) post({ type: 'reveal', span });
    };
    return {
      role: 'button',
      tabindex: 0,
      'aria-current': name.toLowerCase() === head.toLowerCase() || undefined,
      onClick: reveal,
      onKeyDown: (event) => {
        if (event.key !== 'Enter' && event.key !== ' ') return;
        event.preventDefault();
        reveal();
      },
    };
  };
  const svg = useMemo(
    () => width > 0 && drawSchematic(schematic, width, THEME_PALETTE, controls).svg,
    [schematic, width, head],
  );
  return <div ref={ref}>{svg}</div>;
}
