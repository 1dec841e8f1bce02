import type { VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { StudyReport } from '../../../server/protocol';
import { formatStep } from '../../../server/units/formatStep';
import { TOLERANCE } from '../../figures/simulation/thresholdWords';
import { describeOmission, studyFigures } from '../../figures/simulation/studyFigures';
import { agreesWith, stepPositions } from '../../figures/simulation/studyLines';
import { runsBlock } from '../../figures/simulation/tables';
import { ExportMenu } from '../shared/ExportMenu';
import { Readings } from './Circuit';
import { FindingList } from './FindingList';
import { Noise } from './Noise';
import { reportOf } from './parts';
import { Pending } from './Pending';
import { Plots } from './Plots';
import type { TabProps } from './scene';
import { StandardStudies } from './StandardStudies';
import { StepCurves } from './StepCurves';
import { StepPicker, withStepValue } from './StepPicker';

export function MethodErrors(props: TabProps): VNode {
  const { simulation, scene, parts } = props;
  const { report } = simulation;
  const curves = useRef<HTMLElement>(null);
  if (report.setup === 'reader-alone') return <Readings {...props} report={report} />;
  const study = reportOf(parts.study, scene.query);
  return (
    <>
      {report.outline.steps.length === 0 && <StandardStudies {...props} />}
      <Pending part={parts.study} query={scene.query} subject="the study">
        {study && study.axes.length > 0 && (
          <Study {...props} study={study} onShowCurves={() => curves.current?.scrollIntoView()} />
        )}
        {study?.axes.length === 0 && (
          <>
            {study.runs[0].noise && <Noise run={study.runs[0]} post={props.post} />}
            <div class="bar">
              <h2>{study.runs[0].noise ? 'Without noise' : 'The circuit as written'}</h2>
            </div>
            <FindingList study={study} />
            <Readings {...props} report={report} />
          </>
        )}
      </Pending>
      {scene.isStepped && (
        <section class="step-curves" ref={curves}>
          <StepCurves {...props} axes={study?.axes ?? []} />
        </section>
      )}
    </>
  );
}

function Study(props: TabProps & { study: StudyReport; onShowCurves: () => void }): VNode {
  const { study, scene, onView, post } = props;
  const { axes, runs } = study;
  const [first] = axes;
  const omission = describeOmission(study);
  // Only the further steps choose the lines, so moving along the first draws nothing anew.
  const line = omission && scene.step && formatStep(scene.step, axes.slice(1));
  const figures = useMemo(() => studyFigures(study, scene.step), [study, line]);
  const positions = stepPositions(first);
  const noisy = runs.find(({ step, noise }) => noise && agreesWith(step, scene.step ?? {}));
  return (
    <>
      <div class="bar">
        <h2>Over {axes.map(({ name }) => name).join(', ')}</h2>
        <span class="aside">
          {runs.length === 1 ? '1 run' : `${runs.length} runs`}.{' '}
          {noisy && `The ${TOLERANCE} limits are without noise. `}
          {omission}
        </span>
        <ExportMenu source={() => runsBlock(study)} onSave={post} />
      </div>
      <FindingList study={study} step={scene.step} />
      <StepPicker {...props} axes={axes} />
      {noisy && <Noise run={noisy} at={formatStep(noisy.step, axes)} post={post} />}
      <Plots
        {...props}
        figures={figures}
        picked={
          scene.step && positions[first.values.findIndex((value) => value === scene.step?.[first.name])]
        }
        onPick={(x) => onView({ step: withStepValue(axes, scene.step, first, positions.indexOf(x)) })}
      />
    </>
  );
}
