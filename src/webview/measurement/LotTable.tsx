import type { VNode } from 'preact';
import type { LotFile, LotReport, MethodKey } from '../../../server/protocol';
import { READING_COLUMNS, readingCells, remarkOn } from '../../figures/measurement/lotTable';
import { passClass, passWord } from '../../figures/measurement/wording';
import { valueColumns, ValueWithSigma } from '../shell/ValueWithSigma';
import type { Page } from './page';
import { sortedIndexes } from './sortedIndexes';

interface Props {
  page: Page;
  lot: LotReport;
  uris: string[];
  method: MethodKey;
}

const SHOWN = valueColumns(READING_COLUMNS);
const HEADS = ['File', ...SHOWN.map((i) => READING_COLUMNS[i].label), 'Result'];

/** A row for each file by one method, sorted by any column. */
export function LotTable({ page: { look, adjust, post }, lot, uris, method }: Props): VNode {
  const { column, isFalling } = look.sort ?? { column: 0, isFalling: false };
  const cells = lot.files.map((file) => (file.error === undefined ? readingCells(file, method) : []));
  const keys = lot.files.map((file, i) =>
    column === HEADS.length - 1
      ? resultRank(file)
      : column === 0
        ? file.file
        : (cells[i][SHOWN[column - 1]]?.value ?? null),
  );
  return (
    <table class="results listing" aria-label="Cards">
      <thead>
        <tr>
          {HEADS.map((head, i) => (
            <th scope="col" aria-sort={i === column ? (isFalling ? 'descending' : 'ascending') : undefined}>
              <button
                title={`Sort by ${head}`}
                onClick={() => adjust({ sort: { column: i, isFalling: i === column && !isFalling } })}
              >
                {head}
              </button>
            </th>
          ))}
          <td />
        </tr>
      </thead>
      {sortedIndexes(keys, isFalling).map((i) => {
        const file = lot.files[i];
        const remark = remarkOn(file, method);
        return (
          <tbody key={uris[i]} data-file={file.file}>
            <tr>
              <th scope="row">
                <button
                  class="link"
                  title={`Open ${file.file}`}
                  onClick={() => post({ type: 'open', uri: uris[i] })}
                >
                  {file.file}
                </button>
                {file.doubts.length > 0 && (
                  <span class="caution" role="img" aria-label="Has warnings" title={file.doubts.join('\n')} />
                )}
              </th>
              {SHOWN.map((j) => (
                <td class={READING_COLUMNS[j].unit === '%' ? 'aside' : undefined}>
                  <ValueWithSigma columns={READING_COLUMNS} row={cells[i]} at={j} />
                </td>
              ))}
              <td class={passClass(file)}>{passWord(file)}</td>
              <td>
                {uris.length > 1 && (
                  <button
                    class="remove"
                    title="Take out of the comparison"
                    aria-label={`Take out ${file.file}`}
                    onClick={() => post({ type: 'remove', uri: uris[i] })}
                  >
                    ×
                  </button>
                )}
              </td>
            </tr>
            {remark && (
              <tr>
                <td class="remark" colSpan={HEADS.length + 1}>
                  {remark}
                </td>
              </tr>
            )}
          </tbody>
        );
      })}
    </table>
  );
}

/** What needs a look comes first. */
function resultRank({ pass, doubts }: LotFile): number {
  return pass === false ? 0 : doubts.length > 0 ? 1 : 2;
}
