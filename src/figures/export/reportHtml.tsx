import type { VNode } from 'preact';
import { Answer } from '../Answer';
import { List } from '../List';
import {
  cellText,
  withoutEmptyColumns,
  type Block,
  type Cell,
  type ReportDocument,
  type TableBlock,
} from '../reportDocument';
import { toMarkup } from './markup';
import { drawPicture } from './picture';
import { REPORT_STYLES } from './reportStyles';

const POLICY = "default-src 'none'; base-uri 'none'; form-action 'none'; style-src 'unsafe-inline'";
/** Inline SVG needs none, and the page is then free of addresses. */
const NAMESPACE = ' xmlns="http://www.w3.org/2000/svg"';
/** A table with more columns is set smaller, to fit a sheet of paper. */
const MOST_ROOMY_COLUMNS = 8;
/** Longer text may break anywhere, so that one path does not push a table off the page. */
const LONG_TEXT = 24;

/** The whole report as one page that runs no script and loads nothing. */
export function reportHtml({ title, subtitle, blocks }: ReportDocument): string {
  const page = (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content={POLICY} />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="generator" content="ECD Lab" />
        <title>{title}</title>
        <style dangerouslySetInnerHTML={{ __html: REPORT_STYLES }} />
      </head>
      <body>
        <h1>{title}</h1>
        <p class="subtitle">{subtitle}</p>
        {blocks.map(renderBlock)}
      </body>
    </html>
  );
  return `<!doctype html>\n${toMarkup(page).replaceAll(NAMESPACE, '')}\n`;
}

function renderBlock(block: Block): VNode | null {
  switch (block.kind) {
    case 'heading':
      return <h2>{block.text}</h2>;
    case 'subheading':
      return <h3>{block.text}</h3>;
    case 'answer':
      return <Answer {...block} />;
    case 'text':
      return <p>{block.text}</p>;
    case 'hint':
      return <p class="hint">{block.text}</p>;
    case 'warning':
    case 'error':
      return <p class="warning">{block.text}</p>;
    case 'list':
      return <List items={block.items} />;
    case 'listing':
      return <pre>{block.text}</pre>;
    case 'table':
      return block.isData ? null : renderTable(withoutEmptyColumns(block));
    case 'sweep':
    case 'control':
      return null;
    case 'figure':
    case 'drawing':
      return <figure>{drawPicture(block).svg}</figure>;
  }
}

function renderTable({ id, title, columns, rows }: TableBlock): VNode {
  return (
    <div class="table" data-table={id}>
      <table class={columns.length > MOST_ROOMY_COLUMNS ? 'wide' : undefined}>
        <caption>{title}</caption>
        <thead>
          <tr>
            {columns.map(({ label, isNumeric }) => (
              <th scope="col" class={isNumeric ? 'numeric' : undefined}>
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr>{row.map((cell, i) => renderCell(cell, columns[i]?.isNumeric))}</tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function renderCell(cell: Cell, isNumeric = false): VNode {
  const text = cellText(cell);
  const classes = [
    isNumeric && 'numeric',
    typeof cell !== 'string' && cell.value !== null && 'number',
    text.length > LONG_TEXT && 'long',
    typeof cell !== 'string' && cell.isAlarming && 'alarming',
  ];
  return <td class={classes.filter(Boolean).join(' ') || undefined}>{text}</td>;
}
