import { options, type VNode } from 'preact';
import { render } from 'preact-render-to-string';

/** The props of each element or component of this type that a rendering holds, so that its handlers can be called. */
export function propsIn<Props>(draw: () => VNode, type: string | ((props: Props) => unknown)): Props[] {
  const found: Props[] = [];
  const before = options.vnode;
  options.vnode = (vnode) => {
    if (vnode.type === type) found.push(vnode.props as Props);
    before?.(vnode);
  };
  try {
    render(draw());
  } finally {
    options.vnode = before;
  }
  return found;
}
