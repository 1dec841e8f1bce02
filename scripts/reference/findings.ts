/** The tables of docs/findings.md. A rule's severity and what it affects say which one it stands in. */
import { RULES } from '../../server/measurement/findings/all';
import { castsDoubt, type Rule } from '../../server/measurement/findings/finding';
import { METHODS } from '../../server/methods/all';
import type { Table } from './tables';

type Group = 'card' | 'methods' | 'files' | 'notices';

export function findingsTable(group: Group): Table {
  const rows = RULES.filter((rule) => groupOf(rule) === group).map(({ code, meaning, remedy, affects }) => [
    `\`${code}\``,
    meaning,
    remedy ?? '',
    affects.map((key) => METHODS[key].label).join(', '),
  ]);
  const table = [['Code', 'What it means', 'What to do', 'Methods'], ...rows];
  return group === 'methods' ? table : table.map((row) => row.slice(0, -1));
}

function groupOf(rule: Rule): Group {
  if (rule.severity === 'info') return 'notices';
  if (castsDoubt(rule)) return 'card';
  return rule.affects.length > 0 ? 'methods' : 'files';
}
