import type { ComponentChildren, VNode } from 'preact';
import { Answer } from '../../figures/Answer';
import { List } from '../../figures/List';
import type { Block } from '../../figures/reportDocument';
import { Picture } from '../plots/Picture';
import { DataTable } from './DataTable';

/** What a view has in place of a block with this id, or beside a text that names it as its remedy. */
export type Controls = Record<string, ComponentChildren>;

export function Blocks({ blocks, controls }: { blocks: Block[]; controls: Controls }): VNode {
  return (
    <>
      {blocks.map((block, i) => {
        const id = 'id' in block ? block.id : undefined;
        return (
          <div key={id ?? i} class="block">
            {id !== undefined && id in controls ? controls[id] : draw(block, controls)}
          </div>
        );
      })}
    </>
  );
}

function draw(block: Block, controls: Controls): ComponentChildren {
  switch (block.kind) {
    case 'answer':
      return <Answer {...block} />;
    case 'heading':
    case 'subheading':
      return <h2>{block.text}</h2>;
    case 'hint':
    case 'listing':
      return <p class="hint">{block.text}</p>;
    case 'text':
    case 'warning':
    case 'error':
      return (
        <p
          class={block.kind === 'text' && !block.remedy ? undefined : `message ${block.kind}`}
          role={block.kind === 'error' ? 'alert' : undefined}
        >
          {block.kind === 'warning' && <strong>Warning: </strong>}
          {block.text} {block.remedy && controls[block.remedy]}
        </p>
      );
    case 'list':
      return <List items={block.items} />;
    case 'table':
      return !block.isData && <DataTable table={block} />;
    case 'drawing':
      return <Picture block={block} />;
    default:
      return null;
  }
}
