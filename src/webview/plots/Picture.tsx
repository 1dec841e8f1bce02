import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { THEME_PALETTE } from '../../figures/palette';
import type { DrawingBlock } from '../../figures/reportDocument';
import { useSize } from '../shell/useSize';

interface PictureProps {
  block: DrawingBlock;
  /** On the stage it fills the height that it is given. */
  isStaged?: boolean;
  cursor?: number | null;
  onMenu?: (event: MouseEvent) => void;
}

/** A drawing under the same kind of heading as a plot's. */
export function Picture({ block, isStaged, cursor = null, onMenu }: PictureProps): VNode {
  const [ref, width, room] = useSize();
  const height = isStaged ? room : undefined;
  const drawn = useMemo(
    () => (width > 0 ? block.draw(width, THEME_PALETTE, { ...block.view, height }) : null),
    [block, width, height],
  );
  return (
    <div class="plot picture" data-figure={block.id}>
      <div class="caption">
        <h2>{block.title}</h2>
      </div>
      <div
        class="sheet"
        ref={ref}
        role="group"
        aria-label={block.title}
        tabIndex={isStaged ? 0 : undefined}
        onContextMenu={onMenu}
      >
        {drawn?.svg}
        <div class="overlay" aria-hidden="true">
          {cursor !== null && drawn?.cursorAt?.(cursor)}
        </div>
      </div>
    </div>
  );
}
