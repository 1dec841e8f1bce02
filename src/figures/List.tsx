import type { VNode } from 'preact';

/** A list block, for the screen and for paper. */
export function List({ items }: { items: string[] }): VNode {
  return (
    <ul>
      {items.map((item) => (
        <li>{item}</li>
      ))}
    </ul>
  );
}
