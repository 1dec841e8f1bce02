import type { ComponentChildren, VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { SaveMessage } from '../../figures/export/exportFiles';
import { THEME_PALETTE } from '../../figures/palette';
import type { DrawingBlock } from '../../figures/reportDocument';
import { ExportMenu } from './ExportMenu';
import { useWidth } from './useWidth';

interface PictureProps {
  block: DrawingBlock;
  onSave: (message: SaveMessage) => void;
  /** In place of the block's own drawing. */
  children?: ComponentChildren;
}

/** A drawing under the same kind of heading as a plot's. */
export function Picture({ block, onSave, children }: PictureProps): VNode {
  const [ref, width] = useWidth();
  const isOwn = children === undefined && width > 0;
  const svg = useMemo(() => isOwn && block.draw(width, THEME_PALETTE).svg, [block, width, isOwn]);
  return (
    <section class="plot" data-figure={block.id}>
      <header>
        <h2>{block.title}</h2>
        <span class="aside" />
        <ExportMenu source={block} onSave={onSave} />
      </header>
      <div class="sheet" ref={ref}>
        {children ?? svg}
      </div>
    </section>
  );
}
