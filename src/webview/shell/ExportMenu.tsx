import type { VNode } from 'preact';
import { useContext, useState } from 'preact/hooks';
import { blockFiles, reportFile, type Exportable } from '../../figures/export/exportFiles';
import type { Block, ReportDocument } from '../../figures/reportDocument';
import { canvasPng } from './canvasPng';
import { Environment } from './environment';
import { Menu, type MenuRow } from './Menu';

export interface ExportMenuProps {
  /** `signal` aborts once it is no longer wanted. */
  report: (signal?: AbortSignal) => Promise<ReportDocument> | ReportDocument;
  /** What is on screen, as it is shown. */
  blocks: Block[];
  isDisabled?: boolean;
}

/** Saves the report, or any picture, table or sweep of a view. */
export function ExportMenu({ report, blocks, isDisabled }: ExportMenuProps): VNode {
  const { post } = useContext(Environment);
  const [box, setBox] = useState<DOMRect | null>(null);
  const rowOf = ({ id, title, files }: Exportable): MenuRow => ({
    title,
    items: files.map(({ format, make }) => ({
      label: format.toUpperCase(),
      async act(signal) {
        const bytes = await make(signal);
        if (!signal.aborted) post({ type: 'save', name: `${id}.${format}`, bytes });
      },
    })),
  });
  return (
    <>
      <button
        class="tool export"
        aria-haspopup="menu"
        disabled={isDisabled}
        aria-expanded={box !== null}
        onClick={({ currentTarget }) => setBox(box ? null : currentTarget.getBoundingClientRect())}
      >
        Export
      </button>
      {box && !isDisabled && (
        <Menu
          label="Export"
          rows={[reportFile(report), ...blockFiles(blocks, canvasPng)].map(rowOf)}
          at={{ x: box.left, y: box.bottom + 2 }}
          onClose={() => setBox(null)}
        />
      )}
    </>
  );
}
