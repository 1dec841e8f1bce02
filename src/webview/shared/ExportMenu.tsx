/** The menu that saves a figure, a table or a whole report. */
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { exportables, type Exportable, type SaveMessage } from '../../figures/export/exportFiles';
import type { FigureView } from '../../figures/export/picture';
import type { Block, ReportDocument } from '../../figures/reportDocument';
import { messageOf } from '../../messageOf';
import { itemForKey } from './arrowKeys';
import { canvasPng } from './canvasPng';

interface ExportMenuProps {
  /** A function is called only while the menu is open, so that a large document costs nothing until then. */
  source: Block | ReportDocument | (() => Block | ReportDocument);
  /** The zoom and the hidden traces of a single figure. A document's figures are saved whole. */
  view?: FigureView;
  onSave: (message: SaveMessage) => void;
  label?: string;
}

/** In pixels, between the menu and the edge of the page. */
const EDGE = 4;

export function ExportMenu({ source, view, onSave, label = 'Export' }: ExportMenuProps): VNode {
  const [isOpen, setOpen] = useState(false);
  const [failure, setFailure] = useState<string | null>(null);
  const opener = useRef<HTMLButtonElement>(null);

  const open = (): void => {
    setFailure(null);
    setOpen(true);
  };
  const close = (): void => {
    opener.current?.focus();
    setOpen(false);
  };
  const save = async (name: string, make: () => Promise<Uint8Array>): Promise<void> => {
    try {
      onSave({ type: 'save', name, bytes: await make() });
      close();
    } catch (error) {
      setFailure(`Could not make ${name}: ${messageOf(error)}`);
    }
  };

  return (
    <div
      class="export"
      onFocusOut={({ currentTarget, relatedTarget }) => {
        if (!currentTarget.contains(relatedTarget as Node | null)) setOpen(false);
      }}
      onKeyDown={(event) => {
        if (isOpen && event.key === 'Escape') close();
        else if (!isOpen && event.key === 'ArrowDown') open();
        else return;
        event.preventDefault();
        event.stopPropagation();
      }}
    >
      <button
        ref={opener}
        class="link"
        aria-haspopup="menu"
        aria-expanded={isOpen}
        onClick={isOpen ? close : open}
      >
        {label}
      </button>
      {isOpen && (
        <Menu
          entries={exportables(typeof source === 'function' ? source() : source, canvasPng, view)}
          failure={failure}
          onPick={(name, make) => void save(name, make)}
        />
      )}
    </div>
  );
}

interface MenuProps {
  entries: Exportable[];
  failure: string | null;
  onPick: (name: string, make: () => Promise<Uint8Array>) => void;
}

function Menu({ entries, failure, onPick }: MenuProps): VNode {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const menu = ref.current;
    if (!menu) return;
    // It hangs to the left of its button, unless the page ends there.
    menu.style.right = `${Math.min(menu.getBoundingClientRect().left - EDGE, 0)}px`;
    menu.querySelector('button')?.focus();
  }, []);

  return (
    <div ref={ref} class="export-menu" role="menu" aria-label="Export" tabIndex={-1} onKeyDown={moveFocus}>
      {entries.map(({ id, title, files }) => (
        <div key={id} class="export-entry" role="group" aria-label={title}>
          <span title={title}>{title}</span>
          {files.map(({ format, make }) => (
            <button
              key={format}
              role="menuitem"
              tabIndex={-1}
              aria-label={`${title} as ${format.toUpperCase()}`}
              data-file={`${id}.${format}`}
              onClick={() => onPick(`${id}.${format}`, make)}
            >
              {format.toUpperCase()}
            </button>
          ))}
        </div>
      ))}
      {failure && <p role="alert">{failure}</p>}
    </div>
  );
}

function moveFocus(event: KeyboardEvent): void {
  const items = [...(event.currentTarget as Element).querySelectorAll('button')];
  const at = items.findIndex((item) => item === event.target);
  const target = itemForKey(items, at, event.key);
  if (!target) return;
  event.preventDefault();
  target.focus();
}
