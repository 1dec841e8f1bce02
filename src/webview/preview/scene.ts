/** What the preview shows of a netlist, given how the user has set it. */
import type { StepValues, StudyReport } from '../../../server/protocol';
import type { ShellProps } from '../shell/Shell';
import type { PartQuery, Simulation, Tab, ViewMessage, Wants } from './messages';
import { reportOf, type Parts } from './parts';
import type { PreviewView } from './savedState';

export interface Scene {
  tabs: Tab[];
  tab: Tab;
  /** A netlist's own `.step` wins over a standard study. */
  query: PartQuery;
  /** Whether there is a step, of either kind. */
  isStepped: boolean;
  hasTrials: boolean;
  /** The picked step, for as long as the study has it. */
  step: StepValues | undefined;
}

/** What every part of the preview is given. */
export interface TabProps {
  uri: string;
  /** What all tabs pass to the shell alike. */
  frame: Omit<ShellProps, 'view'>;
  /** The simulation is the last good one. */
  isBroken: boolean;
  simulation: Simulation;
  scene: Scene;
  parts: Parts;
  view: PreviewView;
  onView: (change: Partial<PreviewView>) => void;
  post: (message: ViewMessage) => void;
}

export function sceneOf({ report }: Simulation, view: PreviewView, parts: Parts): Scene {
  const { outline } = report;
  const hasOwnStep = outline.steps.length > 0;
  const hasCard = report.setup !== 'reader-alone';
  const hasTrials = hasCard && outline.hasTrials;
  const firstTab = (hasOwnStep && hasCard) || hasTrials ? 'errors' : outline.hasFit ? 'fit' : 'curves';
  const tab = view.tab === undefined || (view.tab === 'fit' && !outline.hasFit) ? firstTab : view.tab;
  const query = hasOwnStep || !view.standardStudy ? {} : { standardStudy: view.standardStudy };
  const study = reportOf(parts.study, query);
  return {
    tabs: [
      'curves',
      'errors',
      ...(outline.hasPlacement || tab === 'placements' ? (['placements'] as const) : []),
      ...(outline.hasFit ? (['fit'] as const) : []),
    ],
    tab,
    query,
    isStepped: hasCard && (hasOwnStep || view.standardStudy !== undefined),
    hasTrials,
    step: study && view.step && hasStep(study, view.step) ? view.step : undefined,
  };
}

/** The studies behind the tab that is shown. */
export function wantsOfTab({ tab, query, isStepped, step }: Scene, { charts }: PreviewView): Wants {
  const errors = {
    study: query,
    ...(isStepped && step && { picked: { ...query, step } }),
    ...(isStepped && charts?.includes('family') && { family: query }),
  };
  const wants: Record<Tab, Wants> = { curves: {}, errors, placements: { placements: {} }, fit: { fit: {} } };
  return wants[tab];
}

/** The studies of the whole report. */
export function wantsOfReport({ tabs, query, isStepped, hasTrials }: Scene): Wants {
  return {
    ...(hasTrials && { study: query }),
    ...(isStepped && { study: query, family: query }),
    ...(tabs.includes('placements') && { placements: {} }),
    ...(tabs.includes('fit') && { fit: {} }),
  };
}

function hasStep({ axes }: StudyReport, step: StepValues): boolean {
  return (
    axes.length === Object.keys(step).length &&
    axes.every(({ name, values }) => values.some((value) => value === step[name]))
  );
}
