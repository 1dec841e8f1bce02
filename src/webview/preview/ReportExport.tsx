import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { textBlocks, type ReportDocument } from '../../figures/reportDocument';
import { simulationDocument } from '../../figures/simulation/simulationDocument';
import { ExportMenu } from '../shared/ExportMenu';
import type { PartName, PartQuery } from './messages';
import { isAnswered } from './parts';
import { wantsOfReport, type TabProps } from './scene';

interface ReportExportProps extends TabProps {
  fileName: string;
  /** Whether the studies that no tab has asked for yet are being run. */
  isPreparing: boolean;
  onPrepare: (isPreparing: boolean) => void;
}

const LABEL = 'Export report';

/** The menu of the whole report. It opens once every study in the report is up to date. */
export function ReportExport({
  fileName,
  isPreparing,
  onPrepare,
  simulation,
  scene,
  parts,
  post,
}: ReportExportProps): VNode {
  const wants = wantsOfReport(scene);
  const needed = Object.entries(wants) as [PartName, PartQuery][];
  const isReady = needed.every(([name, query]) => isAnswered(parts[name], query));
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!isPreparing || !isReady) return;
    onPrepare(false);
    // Opening takes the keyboard, which must not happen to someone who has gone back to typing.
    if (document.hasFocus()) holder.current?.querySelector('button')?.click();
  }, [isPreparing, isReady]);

  const makeDocument = (): ReportDocument => {
    const current = <Name extends PartName>(name: Name): (typeof parts)[Name] =>
      wants[name] && !parts[name]?.failure ? parts[name] : undefined;
    const whole = simulationDocument({
      fileName,
      simulation: simulation.report,
      netlistText: simulation.text,
      study: current('study')?.report,
      family: current('family')?.report,
      placements: current('placements')?.report,
      fit: current('fit')?.report,
    });
    const failures = needed.flatMap(([name]) => {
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
  };
  const done = needed.reduce(
    (sum, [name, query]) => sum + (isAnswered(parts[name], query) ? 1 : (parts[name]?.done ?? 0)),
    0,
  );
  return (
    <div class="end" ref={holder}>
      {isReady ? (
        <ExportMenu source={makeDocument} onSave={post} label={LABEL} />
      ) : (
        <button class="link" onClick={() => onPrepare(!isPreparing)}>
          {isPreparing ? `Preparing… ${Math.floor((100 * done) / needed.length)} %` : LABEL}
        </button>
      )}
    </div>
  );
}
