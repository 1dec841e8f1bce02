/** What the page knows of each study: its last answer, and whether that still holds. */
import type { PartName, PartNews, PartQuery, PartReports } from './messages';

export interface Part<Report> {
  /** The last good one, and what it answered. */
  report?: Report;
  reportQuery?: PartQuery;
  /** What was last answered for the present text, well or not. */
  answered?: PartQuery;
  failure?: string;
  /** The fraction that is done of a run under way. */
  done?: number;
}

export type Parts = { [Name in PartName]?: Part<PartReports[Name]> };

export function withNews(parts: Parts, news: PartNews): Parts {
  if (news.kind === 'edited') {
    return Object.fromEntries(
      Object.entries(parts).map(([name, { report, reportQuery }]) => [name, { report, reportQuery }]),
    );
  }
  const part = parts[news.name];
  if (news.kind === 'progress') return { ...parts, [news.name]: { ...part, done: news.done } };
  const { query, outcome } = news;
  const next: Part<unknown> =
    'json' in outcome
      ? { report: JSON.parse(outcome.json), reportQuery: query, answered: query }
      : { report: part?.report, reportQuery: part?.reportQuery, failure: outcome.failure, answered: query };
  return { ...parts, [news.name]: next };
}

export function isAnswered(part: Part<unknown> | undefined, query: PartQuery): boolean {
  return JSON.stringify(part?.answered) === JSON.stringify(query);
}

/** The last report, if it is of this study. It may be out of date. */
export function reportOf<Report>(
  part: Part<Report> | undefined,
  { standardStudy }: PartQuery,
): Report | undefined {
  return part?.reportQuery?.standardStudy === standardStudy ? part?.report : undefined;
}
