import type { VNode } from 'preact';
import { useContext, useMemo } from 'preact/hooks';
import type { MeasurementReport } from '../../../server/protocol';
import { cardReport } from '../../figures/measurement/cardReport';
import { measurementView } from '../../figures/measurement/measurementView';
import { Environment } from '../shell/environment';
import { Shell } from '../shell/Shell';
import { FixtureFields, NotesField } from './fields';
import { originOf, type Framed } from './page';
import { Overview, SearchRange } from './SearchRange';

export function Measurement({ page, frame, report }: Framed & { report: MeasurementReport }): VNode {
  const { content, look, adjust, choose, post } = page;
  const { settings } = useContext(Environment);
  const { suggestion, setup, title } = content;
  const [showsMethods, origin] = [look.open?.methods ?? false, originOf(content)];
  const view = useMemo(
    () => measurementView(report, { ...origin, name: title }, { showsMethods, carrier: settings.carrier }),
    [report, showsMethods, settings.carrier, title, JSON.stringify(origin)],
  );
  const operator = look.operator ?? settings.operator;
  const controls = {
    useReference: suggestion ? (
      <button class="primary" onClick={() => choose({ reference: suggestion.reference })}>
        Use {suggestion.label}
      </button>
    ) : (
      <button class="link" onClick={() => post({ type: 'browseReference' })}>
        Choose the reference…
      </button>
    ),
    chooseRange: (
      <button class="link" onClick={() => adjust({ open: { ...look.open, range: true } })}>
        Choose a resonance
      </button>
    ),
    clearKnown: (
      <button class="link" onClick={() => choose({ knownReader: undefined })}>
        Clear L1 and C1
      </button>
    ),
    range: <SearchRange page={page} resonances={report.resonances} />,
    overrides: <FixtureFields page={page} connection={report.connection} />,
    record: (
      <>
        <label class="field">
          <span>Operator</span>
          <input
            class="wide"
            value={operator}
            onChange={({ currentTarget }) => adjust({ operator: currentTarget.value })}
          />
        </label>
        <NotesField page={page} />
      </>
    ),
  };
  return (
    <Shell
      {...frame}
      view={view}
      controls={controls}
      below={{ zprime: <Overview page={page} report={report} /> }}
      report={() => cardReport(view, report, { date: new Date(), operator, notes: setup.notes })}
    />
  );
}
