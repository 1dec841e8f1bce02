import { PAPER_PALETTE as palette } from '../palette';

/** The report's style sheet, for the screen and for print. */
export const REPORT_STYLES = `
body { max-width: 880px; margin: 24px auto; padding: 0 16px; background: ${palette.background};
  color: ${palette.text}; font: 14px/1.45 ${palette.font}; font-variant-numeric: tabular-nums; }
h1, h2, h3, p, li, caption { overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.6em; }
h2 { margin: 28px 0 8px; border-bottom: 1px solid #ccc; font-size: 1.25em; }
p { margin: 8px 0; }
.subtitle { margin-top: 2px; color: ${palette.grey}; }
.warning { padding: 4px 10px; border-left: 3px solid ${palette.amber}; background: #fdf7e8; }
pre { padding: 8px 10px; border: 1px solid #ddd; font-size: 12px; white-space: pre-wrap; overflow-wrap: anywhere; }
figure { margin: 12px 0 12px -12px; }
.picture { display: block; width: 100%; height: auto; }
.table { margin: 16px 0; overflow-x: auto; }
table { border-bottom: 1px solid #999; border-collapse: collapse; }
table.wide { font-size: 12px; }
caption { padding-bottom: 4px; font-weight: bold; text-align: left; }
th, td { padding: 3px 8px; text-align: left; }
th { border-bottom: 1px solid #999; color: ${palette.grey}; font-weight: normal; vertical-align: bottom; }
td { vertical-align: top; }
td:first-child:not(.long) { white-space: nowrap; }
td.long { min-width: 12em; overflow-wrap: anywhere; }
tbody tr:nth-child(even) { background: #f5f5f5; }
.numeric { text-align: right; }
.number { white-space: nowrap; }
.alarming { color: ${palette.red}; font-weight: bold; }
.hint { color: ${palette.grey}; font-size: 0.9em; }
.answer { margin: 14px 0; padding: 8px 14px; border: 1px solid #999; break-inside: avoid; }
.answer h2 { display: inline; margin: 0 14px 0 0; border: 0; font-size: 1em; }
.answer dl { display: flex; flex-wrap: wrap; gap: 0 36px; margin: 2px 0; }
.answer dt, .answer dd { display: inline; margin: 0 6px 0 0; }
.answer strong { font-size: 1.6em; }
.answer p { margin: 0; }
.status { font-weight: bold; color: ${palette.green}; }
.status.warning { padding: 0; border: 0; background: none; color: ${palette.amber}; }
.status.bad { color: ${palette.red}; }
[data-table='record'] table { width: 100%; font-size: 12px; }
[data-table='record'] thead { display: none; }
[data-table='record'] td { padding-block: 1px; white-space: pre-line; }
@page { size: A4; margin: 15mm; }
@media print {
  body { max-width: none; margin: 0; font-size: 10pt; }
  h2, h3, caption { break-after: avoid; }
  figure, tr, .warning { break-inside: avoid; }
  .table { overflow: visible; }
  p { margin: 4px 0; }
  table, [data-table='record'] table { font-size: 9pt; }
  pre { font-size: 8pt; }
  table.wide { font-size: 7.5pt; }
  table.wide th, table.wide td { padding: 2px 3px; }
  table.wide .number { white-space: normal; }
}
`;
