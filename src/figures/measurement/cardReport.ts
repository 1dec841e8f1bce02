/** The report of one card: a single A4 page. */
import { version } from '../../../package.json';
import type { MeasurementReport } from '../../../server/protocol';
import type { Block, ReportDocument, TableBlock } from '../reportDocument';
import { fixtureCells } from '../tables/fixture';
import { documentOf, picturesOf, type View } from '../view';
import { describeConnection, describeSweep } from './wording';

/** What makes a report traceable, beyond what was measured. */
export interface Signature {
  date: Date;
  operator?: string;
  notes?: string;
}

/** The rest of the view goes along as attachments, which can be saved one by one. */
export function cardReport(view: View, report: MeasurementReport, signature: Signature): ReportDocument {
  const { title, subtitle, answer, notes, charts } = view;
  const remarks = report.notices.filter(
    (text) => !notes.some((note) => 'text' in note && note.text === text),
  );
  const blocks: Block[] = [
    ...answer,
    ...notes,
    ...picturesOf(charts).slice(0, 1),
    ...remarks.map((text): Block => ({ kind: 'hint', text })),
    recordOf(report, signature),
  ];
  return { title, subtitle, blocks, attachments: documentOf(view).blocks };
}

function recordOf(report: MeasurementReport, { date, operator, notes }: Signature): TableBlock {
  const { sources = [], fixture, connection } = report;
  const values = (fixture ? fixtureCells(fixture) : []).map(({ name, cells }) => `${name} ${cells[0].text}`);
  const rows = [
    ...sources.map(({ role, name, sha256 }) => [role, `${name}\nSHA-256 ${sha256}`]),
    ['Sweep', describeSweep(report)],
    ['Fixture', [describeConnection(connection), ...values].join(' · ')],
    ['Report', `${localTime(date)} · ECD Lab ${version}`],
    ['Operator', operator?.trim()],
    ['Notes', notes?.trim()],
  ];
  return {
    kind: 'table',
    id: 'record',
    title: 'Record',
    columns: [{ label: 'Record' }, { label: 'Entry' }],
    rows: rows.flatMap(([item = '', value]) => (value ? [[item, value]] : [])),
  };
}

/** "2026-03-01 14:05 UTC+01:00" */
function localTime(date: Date): string {
  const offset = -date.getTimezoneOffset();
  const iso = (ms: number): string => new Date(ms).toISOString();
  const local = iso(date.getTime() + offset * 60_000)
    .slice(0, 16)
    .replace('T', ' ');
  return `${local} UTC${offset < 0 ? '−' : '+'}${iso(Math.abs(offset) * 60_000).slice(11, 16)}`;
}
