import { useContext, useLayoutEffect, useState } from 'preact/hooks';
import { textBlocks, type ReportDocument } from '../../figures/reportDocument';
import { simulationDocument } from '../../figures/simulation/simulationDocument';
import { Environment } from '../shell/environment';
import type { ExportMenuProps } from '../shell/ExportMenu';
import type { PartName, PartQuery } from './messages';
import { isAnswered } from './parts';
import { wantsOfReport, type Scene, type TabProps } from './scene';

type Source = Pick<TabProps, 'simulation' | 'scene' | 'parts'> & { fileName: string };

/** The report has every tab. While it `isPreparing`, the studies that no tab has asked for yet are to be run. */
export function useReport(source: Source | null): {
  isPreparing: boolean;
  report: ExportMenuProps['report'];
} {
  const { digits } = useContext(Environment).settings;
  const [waiting, setWaiting] = useState<{ deliver: (report: ReportDocument) => void } | null>(null);
  const isReady =
    source && neededBy(source.scene).every(([name, query]) => isAnswered(source.parts[name], query));
  useLayoutEffect(() => {
    if (!waiting || !isReady) return;
    waiting.deliver(reportOf(source, digits));
    setWaiting(null);
  }, [waiting, isReady]);
  return {
    isPreparing: waiting !== null,
    report: (signal) =>
      new Promise((deliver) => {
        setWaiting({ deliver });
        signal?.addEventListener('abort', () => setWaiting(null));
      }),
  };
}

function neededBy(scene: Scene): [PartName, PartQuery][] {
  return Object.entries(wantsOfReport(scene)) as [PartName, PartQuery][];
}

function reportOf({ fileName, simulation, scene, parts }: Source, digits: number): ReportDocument {
  const current = <Name extends PartName>(name: Name): (typeof parts)[Name] =>
    wantsOfReport(scene)[name] && !parts[name]?.failure ? parts[name] : undefined;
  const whole = simulationDocument({
    fileName,
    simulation: simulation.report,
    netlistText: simulation.text,
    study: current('study')?.report,
    family: current('family')?.report,
    placements: current('placements')?.report,
    fit: current('fit')?.report,
    digits,
  });
  const failures = neededBy(scene).flatMap(([name]) => {
    const failure = parts[name]?.failure;
    return failure ? `The ${name} could not be computed: ${failure}` : [];
  });
  const standard = parts.study?.report?.standard.find(({ key }) => key === scene.query.standardStudy);
  // The listing is of the file, which lacks a study that was only clicked.
  const changes = standard && 'edits' in standard && [...new Set(standard.edits.map(({ title }) => title))];
  const additions = changes
    ? [`The study varies ${standard.label}. It changes the netlist so: ${changes.join('; ')}.`]
    : [];
  return {
    ...whole,
    blocks: [...textBlocks('warning', failures), ...whole.blocks, ...textBlocks('text', additions)],
  };
}
