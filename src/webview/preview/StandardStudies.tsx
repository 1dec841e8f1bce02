import type { VNode } from 'preact';
import { isAnswered } from './parts';
import type { TabProps } from './scene';

/** For a netlist with no `.step`: the four usual studies, which run without touching the file. */
export function StandardStudies({ parts, scene: { query }, onView, post }: TabProps): VNode | null {
  const studies = parts.study?.report?.standard;
  if (!studies) return null;
  const chosen = studies.find(({ key }) => key === query.standardStudy);
  return (
    <div class="fields" role="group" aria-label="Standard studies">
      <span>Vary</span>
      {studies.map((study) => (
        <button
          key={study.key}
          class="choice"
          aria-pressed={study === chosen}
          disabled={'unavailable' in study && study !== chosen}
          title={'unavailable' in study ? study.unavailable : study.edits[0].title}
          onClick={() => onView({ standardStudy: study === chosen ? undefined : study.key, step: undefined })}
        >
          {study.label}
        </button>
      ))}
      {chosen && 'edits' in chosen && (
        <button
          class="link"
          title={chosen.edits.map(({ title }) => title).join('\n')}
          disabled={!isAnswered(parts.study, query)}
          onClick={() => post({ type: 'writeStudy', key: chosen.key })}
        >
          Write into the netlist
        </button>
      )}
    </div>
  );
}
