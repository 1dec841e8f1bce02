import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { METHODS, type StepValues, type StudyReport } from '../../../server/protocol';
import { formatStep } from '../../../server/units/formatStep';
import { Swatch } from '../../figures/plot/Marker';
import { THEME_PALETTE } from '../../figures/palette';
import { studyFindings, type StudyFinding } from '../../figures/simulation/findings';
import { chooseLines, studyLines } from '../../figures/simulation/studyLines';

/** More columns would not fit, and more reasons would push the plots out of sight. */
const MOST_COLUMNS = 3;
const MOST_GAPS = 6;

/** A study's answer in words: the methods' errors, then the loading, then where a method has no answer. */
export function FindingList({ study, step }: { study: StudyReport; step?: StepValues }): VNode {
  const { errors, loading, gaps } = useMemo(() => studyFindings(study), [study]);
  const lines = useMemo(() => studyLines(study), [study]);
  const [showsAll, setShowsAll] = useState(false);
  const linesDiffer = [...errors, ...loading, ...gaps].some(({ onLines }) => onLines);
  const omitsLines = linesDiffer && lines.length > MOST_COLUMNS;
  const columns =
    linesDiffer && !(omitsLines && showsAll)
      ? chooseLines(lines, MOST_COLUMNS, step).map((line) => lines.indexOf(line))
      : null;
  const list = (findings: StudyFinding[], kind: string, label: string): VNode | false =>
    findings.length > 0 && (
      <ul class={`findings ${kind}`} aria-label={label}>
        {findings.map((finding) => (
          <Sentence finding={finding} columns={columns} />
        ))}
      </ul>
    );
  return (
    <>
      {columns && (
        <div class="by-line heads">
          {columns.map((index) => (
            <span>with {formatStep(lines[index].others, study.axes)}</span>
          ))}
        </div>
      )}
      {list(errors, 'errors', 'Method errors')}
      {list(loading, 'apart', 'Loading by the fixture')}
      {list(showsAll ? gaps : gaps.slice(0, MOST_GAPS), 'apart gaps', 'Where a method has no answer')}
      {(omitsLines || gaps.length > MOST_GAPS) && (
        <button class="link" onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Show less' : 'Show all'}
        </button>
      )}
    </>
  );
}

/** `columns` are the indexes of the family's lines to set side by side. Without them, all places run on as text. */
function Sentence({ finding, columns }: { finding: StudyFinding; columns: number[] | null }): VNode {
  const { method, isExcess, claim, places, onLines, otherwise } = finding;
  const stressed = (place: string): VNode => (isExcess ? <strong>{place}</strong> : <span>{place}</span>);
  return (
    <li class={isExcess ? undefined : 'within'}>
      <Swatch style={METHODS[method].style} palette={THEME_PALETTE} />
      {claim} {!onLines && stressed(places.join())}
      {onLines && !columns && places.join('; ')}
      {onLines && columns && (
        <div class="by-line">
          {columns.map((index) =>
            onLines[index] ? (
              stressed(onLines[index])
            ) : (
              <span class="aside">{otherwise?.[index] ?? 'at no step'}</span>
            ),
          )}
        </div>
      )}
    </li>
  );
}
