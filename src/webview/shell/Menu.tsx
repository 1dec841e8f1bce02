import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../messageOf';
import { itemForKey } from './arrowKeys';

export interface MenuItem {
  label: string;
  /** `signal` aborts when the menu is closed. It stays open, and says why, if this fails. */
  act: (signal: AbortSignal) => unknown;
}

/** A command, or one thing in several formats. */
export type MenuRow = MenuItem | { title: string; items: MenuItem[] };

interface MenuProps {
  label: string;
  rows: MenuRow[];
  /** Its top left corner in the window, where there is room. */
  at: { x: number; y: number };
  onClose: () => void;
}

/** In pixels, between the menu and the edge of the window. */
const EDGE = 4;

/** It takes the keyboard, and gives it back to where it was. */
export function Menu({ label, rows, at, onClose }: MenuProps): VNode {
  const ref = useRef<HTMLDivElement>(null);
  const [opener] = useState(document.activeElement as HTMLElement | null);
  const [life] = useState(new AbortController());
  const [status, setStatus] = useState('');
  useLayoutEffect(() => {
    const menu = ref.current;
    if (!menu) return undefined;
    menu.style.left = `${Math.max(Math.min(at.x, innerWidth - menu.offsetWidth - EDGE), EDGE)}px`;
    menu.style.top = `${Math.max(Math.min(at.y, innerHeight - menu.offsetHeight - EDGE), EDGE)}px`;
    menu.querySelector('button')?.focus();
    return () => life.abort();
  }, []);

  const close = (): void => {
    opener?.focus();
    onClose();
  };
  const run = async ({ act }: MenuItem): Promise<void> => {
    setStatus('Preparing…');
    try {
      await act(life.signal);
      if (!life.signal.aborted) close();
    } catch (cause) {
      setStatus(`That failed: ${messageOf(cause)}`);
    }
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const items = [...(ref.current?.querySelectorAll('button') ?? [])];
    const next = itemForKey(items, items.indexOf(event.target as HTMLButtonElement), event.key);
    if (next) next.focus();
    else if (event.key === 'Escape') close();
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  const button = (item: MenuItem, title?: string): VNode => (
    <button
      role="menuitem"
      tabIndex={-1}
      aria-label={title && `${title} as ${item.label}`}
      onClick={() => void run(item)}
    >
      {item.label}
    </button>
  );
  return (
    <div
      ref={ref}
      class="menu"
      tabIndex={-1}
      onKeyDown={onKeyDown}
      onFocusOut={({ currentTarget, relatedTarget }) => {
        // A click on the button that opened it closes it by itself.
        const isToggled = relatedTarget === opener && opener?.hasAttribute('aria-haspopup');
        if (!isToggled && !currentTarget.contains(relatedTarget as Node | null)) onClose();
      }}
    >
      <div role="menu" aria-label={label}>
        {rows.map((row) =>
          'items' in row ? (
            <div role="group" aria-label={row.title}>
              <span aria-hidden="true">{row.title}</span>
              {row.items.map((item) => button(item, row.title))}
            </div>
          ) : (
            button(row)
          ),
        )}
      </div>
      {status && <p role="status">{status}</p>}
    </div>
  );
}
