import type { VNode } from 'preact';
import { Select, type Option } from '../shell/Select';
import type { Reference } from './messages';
import type { Page } from './page';

/** The sweep and its reference. */
export function Choices({ page: { content, choose, post } }: { page: Page }): VNode {
  const { setup, offers, answer } = content;
  const { reference } = setup;
  const sweeps = sweepOptions(answer?.sweeps ?? [], setup.sweep, (sweep) => choose({ sweep }));
  const referenceSweeps = sweepOptions(answer?.referenceSweeps ?? [], reference?.sweep, (sweep) =>
    choose({ reference: { ...reference, sweep } }),
  );
  const isInUse = ({ uri, sweep }: Reference): boolean =>
    reference !== undefined && uri === reference.uri && (uri !== undefined || sweep === reference.sweep);
  const references: Option[] = [
    { label: 'None', isChosen: !reference, choose: () => choose({ reference: undefined }) },
    ...offers.map((offer) => ({
      label: offer.label,
      isChosen: isInUse(offer.reference),
      choose: () => choose({ reference: offer.reference }),
    })),
    { label: 'Another file…', isChosen: false, choose: () => post({ type: 'browseReference' }) },
  ];
  // The view of one card has this button beside its warning.
  const suggestion = setup.kind === 'file' ? undefined : content.suggestion;
  return (
    <div class="fields">
      {setup.partner && (
        <span>
          With {content.partnerName}{' '}
          <button
            class="link"
            aria-label={`Take out ${content.partnerName}`}
            onClick={() => choose({ partner: undefined })}
          >
            ×
          </button>
        </span>
      )}
      {setup.kind === 'file' && answer?.isHalf && setup.text === undefined && (
        <button class="primary" onClick={() => post({ type: 'browsePartner' })}>
          Add the other half…
        </button>
      )}
      {setup.kind === 'file' && sweeps.length > 1 && <Select label="Sweep" options={sweeps} />}
      <Select label="Reference" options={references} />
      {reference?.uri && referenceSweeps.length > 1 && <Select label="Its sweep" options={referenceSweeps} />}
      {suggestion && (
        <button class="primary" onClick={() => choose({ reference: suggestion.reference })}>
          Use {suggestion.label}
        </button>
      )}
      {answer?.isReferenceLeftOut && <span class="aside">It is not counted as a card.</span>}
    </div>
  );
}

/** A chosen sweep that the file no longer holds stays listed, so that there is a way to choose another. */
function sweepOptions(
  sweeps: string[],
  chosen: string | undefined,
  choose: (sweep: string) => void,
): Option[] {
  const isLost = chosen !== undefined && sweeps.length > 0 && !sweeps.includes(chosen);
  return (isLost ? [...sweeps, chosen] : sweeps).map((sweep) => ({
    label: sweep,
    isChosen: sweep === (chosen ?? sweeps[0]),
    choose: () => choose(sweep),
  }));
}
