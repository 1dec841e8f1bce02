import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Schematic } from '../../../server/protocol';
import { THEME_PALETTE } from '../../figures/palette';
import { drawSchematic, type Controls } from '../../figures/schematic/drawSchematic';
import { useSize } from '../shell/useSize';
import type { TabProps } from './scene';

interface SchematicProps extends Pick<TabProps, 'post'> {
  schematic: Schematic;
  /** The first word of the line that the editor's cursor is on. */
  head: string;
}

/** Each element leads to its line, and the one at the editor's cursor is lit. */
export function LiveSchematic({ schematic, head, post }: SchematicProps): VNode {
  const [ref, width] = useSize();
  const controls: Controls = ({ name, span }) => ({
    role: 'button',
    tabindex: 0,
    'aria-current': name.toLowerCase() === head.toLowerCase() || undefined,
    onClick: () => post({ type: 'reveal', span }),
    onKeyDown: (event) => {
      if (event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      post({ type: 'reveal', span });
    },
  });
  const svg = useMemo(
    () => width > 0 && drawSchematic(schematic, width, THEME_PALETTE, controls).svg,
    [schematic, width, head],
  );
  return (
    <div class="sheet" ref={ref}>
      {svg}
    </div>
  );
}
