import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { COLUMN_ROLES } from '../../../server/protocol';
import { sketchFigure } from '../../figures/measurement/sketchFigure';
import { THEME_PALETTE } from '../../figures/palette';
import { Figure } from '../../figures/plot/Figure';
import { layOut } from '../../figures/plot/layout';
import { useSize } from '../shell/useSize';
import type { ColumnsQuestion, ColumnsTrial } from './messages';
import type { Page } from './page';

const SKIPPED = COLUMN_ROLES[0].id;

const SKETCH_WIDTH = 520;

/** Asks which column is which. Once that is answered it folds up, and can be opened to answer anew. */
export function Columns({
  question,
  page: { content, post },
}: {
  question: ColumnsQuestion;
  page: Page;
}): VNode {
  const { uri, name, table, columns, problem } = question;
  const [roles, setRoles] = useState(() => table.firstRow.map((_, i) => columns?.split(',')[i] ?? SKIPPED));
  const labels = (columns?.split(',') ?? []).flatMap(
    (id) => COLUMN_ROLES.find((role) => role.id === id && id !== SKIPPED)?.label ?? [],
  );
  const chosen = roles.join(',');
  const isWorthTrying = roles.filter((role) => role !== SKIPPED).length > 1;
  useEffect(() => {
    if (isWorthTrying) post({ type: 'tryColumns', uri, columns: chosen });
  }, [uri, chosen]);
  const { trial } = content;
  return (
    <details class={problem === null ? 'columns' : 'columns message'} open={problem !== null}>
      <summary>
        {problem === null ? (
          `Columns of ${name}: ${labels.join(' · ')}`
        ) : (
          <strong>Which column of {name} is which?</strong>
        )}
      </summary>
      {problem !== null && <p role="alert">{problem}</p>}
      <table>
        <thead>
          <tr>
            <th scope="col">Column</th>
            <th scope="col">First value</th>
            <th scope="col">Holds</th>
          </tr>
        </thead>
        <tbody>
          {table.firstRow.map((value, i) => (
            <tr>
              <th scope="row">{table.headers[i] || i + 1}</th>
              <td>{value}</td>
              <td>
                <select
                  aria-label={`Column ${i + 1}`}
                  value={roles[i]}
                  onChange={({ currentTarget }) => setRoles(roles.with(i, currentTarget.value))}
                >
                  {COLUMN_ROLES.map(({ id, label }) => (
                    <option value={id}>{label}</option>
                  ))}
                </select>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {trial?.uri === uri && trial.columns === chosen && <SketchPlot outcome={trial.outcome} />}
      <button class="primary" onClick={() => post({ type: 'columns', uri, columns: chosen })}>
        Read the table
      </button>
    </details>
  );
}

/** A small plot of what the chosen columns give, or why they give nothing. */
function SketchPlot({ outcome }: Pick<ColumnsTrial, 'outcome'>): VNode {
  const [ref, width] = useSize();
  const spec = 'error' in outcome ? null : sketchFigure(outcome);
  const parts = spec?.traces.map(
    ({ label, style }) => `${label.toLowerCase()} (${style.dashes ? 'dashed' : 'solid'})`,
  );
  return (
    <div class="trial" ref={ref}>
      <p class="aside">
        {'error' in outcome ? outcome.error : `${spec?.title} ${spec?.subtitle}: ${parts?.join(', ')}`}
      </p>
      {spec && width > 0 && (
        <Figure
          layout={layOut(spec, { width: Math.min(width, SKETCH_WIDTH) })}
          palette={THEME_PALETTE}
          title={spec.title}
        />
      )}
    </div>
  );
}
