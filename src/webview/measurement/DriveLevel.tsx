import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { DriveLevelReport } from '../../../server/protocol';
import { parseQuantity } from '../../../server/units/parse';
import { explainLevels, levelTable } from '../../figures/measurement/driveLevelDocument';
import { levelFigures } from '../../figures/measurement/levelFigures';
import { levelCurveFigures, peaksRange } from '../../figures/measurement/overlayFigures';
import { groupedSentences } from '../../figures/measurement/wording';
import { cellText } from '../../figures/reportDocument';
import { PlotStack } from '../plots/PlotStack';
import { UNTOUCHED } from '../plots/viewState';
import { valueColumns, ValueWithSigma } from '../shared/ValueWithSigma';
import type { SweepAddress } from './messages';
import { typedLevelOf, withTypedLevel } from './typedLevels';
import { plotView, type Page } from './page';
import { BandFields } from './RangeFields';
import { Remarks } from '../shared/Remarks';

interface Props {
  page: Page;
  report: DriveLevelReport;
  /** One for each row. */
  addresses: SweepAddress[];
}

export function DriveLevel({ page, report, addresses }: Props): VNode {
  const { content, look, adjust, post } = page;
  const { rows } = report;
  const [overLevel, curves, focus] = useMemo(
    () => [levelFigures(report), levelCurveFigures(report), peaksRange(rows)] as const,
    [report],
  );
  const table = levelTable(report);
  const shown = valueColumns(table.columns);
  return (
    <div class="report">
      <p class="verdict">{report.verdict}</p>
      <table class="listing levels">
        <thead>
          <tr>
            {shown.map((j) => (
              <th scope="col">{table.columns[j].label}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {table.rows.map((row, i) => {
            const { file, levelDbm, change } = rows[i];
            return (
              <tr
                key={JSON.stringify(addresses[i])}
                data-file={file}
                class={change?.isChanged ? 'changed' : undefined}
              >
                <th scope="row">{file}</th>
                <td>
                  {levelDbm === null ||
                  typedLevelOf(content.setup.typedLevels, addresses[i]) !== undefined ? (
                    <LevelField page={page} name={file} address={addresses[i]} />
                  ) : (
                    cellText(row[1])
                  )}
                </td>
                {shown.slice(2).map((j) => (
                  <td>
                    <ValueWithSigma columns={table.columns} row={row} at={j} />
                  </td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
      <p class="hint">{explainLevels(report)}</p>
      <Remarks
        warnings={[...report.warnings, ...groupedSentences(rows, (row) => row.warnings)]}
        notices={groupedSentences(rows, (row) => row.notices)}
      />
      <PlotStack
        figures={overLevel}
        onSave={post}
        view={look.levelPlots ?? UNTOUCHED}
        onView={(levelPlots) => adjust({ levelPlots })}
      />
      <PlotStack figures={curves} onSave={post} {...plotView(page, focus)} />
      <div class="fields">
        <BandFields page={page} />
        <span class="aside">If a sweep has several resonances, the one in this band is read.</span>
      </div>
    </div>
  );
}

function LevelField({
  page: { content, choose },
  name,
  address,
}: {
  page: Page;
  name: string;
  address: SweepAddress;
}): VNode {
  const { typedLevels } = content.setup;
  const typed = typedLevelOf(typedLevels, address);
  const [text, setText] = useState(typed === undefined ? '' : `${typed} dBm`);
  const [message, setMessage] = useState<string | null>(null);
  const apply = (): void => {
    const parsed = text.trim() === '' ? null : parseQuantity(text, 'dBm');
    if (parsed && 'message' in parsed) return setMessage(parsed.message);
    setMessage(null);
    choose({ typedLevels: withTypedLevel(typedLevels, address, parsed?.value) });
  };
  return (
    <>
      <input
        aria-label={`Level of ${name}`}
        aria-invalid={message !== null}
        placeholder="dBm"
        value={text}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
        onChange={apply}
      />
      {message !== null && (
        <p class="refusal" role="alert">
          {message}.
        </p>
      )}
    </>
  );
}
