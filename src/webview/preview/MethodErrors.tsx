import type { VNode } from 'preact';
import { useContext, useMemo } from 'preact/hooks';
import { formatStep } from '../../../server/units/formatStep';
import { circuitAnswer } from '../../figures/simulation/circuitAnswer';
import { stepAxis, stepPositions } from '../../figures/simulation/studyLines';
import { studyView } from '../../figures/simulation/studyView';
import { Environment } from '../shell/environment';
import { axisKey } from '../shell/state';
import { FindingList } from './FindingList';
import { reportOf } from './parts';
import { PartTab } from './PartTab';
import type { TabProps } from './scene';
import { StandardStudies } from './StandardStudies';
import { StepPicker, withStepValue } from './StepPicker';

export function MethodErrors(tab: TabProps): VNode {
  const { simulation, scene, parts, onView } = tab;
  const { step, query } = scene;
  const { digits } = useContext(Environment).settings;
  const study = simulation.report.setup === 'reader-alone' ? undefined : reportOf(parts.study, query);
  const [family, picked] = [reportOf(parts.family, query), step && reportOf(parts.picked, query)];
  // Until a newly picked step has come, the headings stay with the numbers below them.
  const shownStep = picked && parts.picked?.reportQuery?.step;
  const view = useMemo(() => {
    if (!study) return undefined;
    const circuit = { report: picked ?? simulation.report, step: shownStep };
    const answer = circuitAnswer(circuit.report, digits);
    const title = shownStep ? `${answer.title}, with ${formatStep(shownStep, study.axes)}` : answer.title;
    return { ...studyView({ study, step, circuit, family }), answer: [{ ...answer, title }] };
  }, [study, step, picked, family, simulation, digits]);
  if (!study) return <PartTab tab={tab} view={undefined} />;

  const { axes } = study;
  const first = axes.at(0);
  const positions = first ? stepPositions(first) : [];
  const picking = first && {
    axis: axisKey(stepAxis(first)),
    picked: positions[first.values.findIndex((value) => value === step?.[first.name])] ?? null,
    onPick: (x: number) => onView({ step: withStepValue(axes, step, first, positions.indexOf(x)) }),
  };
  const controls = {
    steps: (
      <>
        {simulation.report.outline.steps.length === 0 && <StandardStudies {...tab} />}
        {first && <StepPicker {...tab} axes={axes} />}
      </>
    ),
    findings: <FindingList study={study} step={step} />,
  };
  return <PartTab {...{ tab, view, controls, picking }} />;
}
