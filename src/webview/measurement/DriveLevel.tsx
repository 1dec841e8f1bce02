import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { DriveLevelReport } from '../../../server/protocol';
import { driveLevelView, levelTable } from '../../figures/measurement/driveLevelView';
import { documentOf } from '../../figures/view';
import { DataTable } from '../shell/DataTable';
import { NumberFields } from '../shell/NumberFields';
import { Shell } from '../shell/Shell';
import { FixtureFields } from './fields';
import type { SweepAddress } from './messages';
import { originOf, type Framed } from './page';
import { SearchRange } from './SearchRange';
import { typedLevelOf, withTypedLevel } from './typedLevels';

interface Props extends Framed {
  report: DriveLevelReport;
  /** One for each row. */
  addresses: SweepAddress[];
}

const LEVEL_COLUMN = 1;

export function DriveLevel({ page, frame, report, addresses }: Props): VNode {
  const { content, choose } = page;
  const { typedLevels } = content.setup;
  const origin = originOf(content);
  const view = useMemo(
    () => ({ ...driveLevelView(report, origin), title: content.title }),
    [report, content.title, JSON.stringify(origin)],
  );
  /** For a sweep whose file does not state its level. */
  const levelField = (row: number, column: number): VNode | false => {
    const [{ file, levelDbm }, typed] = [report.rows[row], typedLevelOf(typedLevels, addresses[row])];
    return (
      column === LEVEL_COLUMN &&
      (levelDbm === null || typed !== undefined) && (
        <NumberFields
          label={`Level of ${file}`}
          isBare
          unit="dBm"
          values={[typed]}
          placeholders={['dBm']}
          onValues={([dBm]) => choose({ typedLevels: withTypedLevel(typedLevels, addresses[row], dBm) })}
        />
      )
    );
  };
  const controls = {
    results: <DataTable table={levelTable(report)} fieldAt={levelField} />,
    range: <SearchRange page={page} />,
    overrides: <FixtureFields page={page} />,
  };
  return <Shell {...frame} view={view} controls={controls} report={() => documentOf(view)} />;
}
