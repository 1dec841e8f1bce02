import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { answerText, type Block } from '../../figures/reportDocument';
import type { Section, View } from '../../figures/view';
import { Markers } from '../plots/Markers';
import { Stage, type StageExtras } from '../plots/Stage';
import { useStage } from '../plots/useStage';
import { Blocks, type Controls } from './Blocks';
import { ExportMenu, type ExportMenuProps } from './ExportMenu';
import type { Arranged } from './state';

export interface ShellProps extends Arranged, StageExtras {
  view: View;
  /** The file or lot in a word or two. */
  name: string;
  /** Its tooltip, where the name is not that of its file. */
  file?: string;
  /** The choices or the tabs, after the name. */
  head?: ComponentChildren;
  /** Buttons before Copy and Export. */
  actions?: ComponentChildren;
  /** Errors and questions, above all else. */
  messages?: ComponentChildren;
  controls?: Controls;
  /** Without it, nothing can be exported. */
  report?: ExportMenuProps['report'];
  /** The numbers are not those of the present text or choices. They are dimmed, and cannot leave the view. */
  isOutdated?: boolean;
  /** The id of the tab in `head` that this is the panel of. */
  tab?: string;
}

export const PANEL = 'view';

/** Every view: the answer, one large plot, and the rest on request. */
export function Shell(props: ShellProps): VNode {
  const { view, name, controls = {}, report, isOutdated, tab, state, onState } = props;
  const stage = useStage(view.charts, props);
  const rest = [...view.notes, ...view.sections.flatMap(({ blocks }) => blocks), ...view.data];
  return (
    <main aria-busy={isOutdated}>
      <header class="head">
        <h1 title={props.file ?? name}>{name}</h1>
        {props.head}
        <div class="actions">
          {props.actions}
          {/* They stay in place, or a button beside them would slip away from under a click. */}
          <CopyAnswer blocks={view.answer} isDisabled={isOutdated} />
          {report && (
            <ExportMenu
              report={report}
              blocks={[...(stage?.pictures ?? []), ...rest]}
              isDisabled={isOutdated}
            />
          )}
        </div>
      </header>
      <div class="messages">{props.messages}</div>
      <div
        id={PANEL}
        class={stage ? 'view' : 'view unplotted'}
        role={tab ? 'tabpanel' : undefined}
        aria-labelledby={tab && `${PANEL}-${tab}`}
      >
        <div class="headline">
          <Blocks blocks={view.answer} controls={controls} />
        </div>
        {stage && <Stage {...props} charts={view.charts} stage={stage} />}
        <section class="side" aria-label="Details" tabIndex={0}>
          {stage && <Markers stage={stage} />}
          <Blocks blocks={view.notes} controls={controls} />
          {view.sections.map((section) => (
            <Folded key={section.id} {...{ section, controls, state, onState }} />
          ))}
        </section>
      </div>
    </main>
  );
}

function Folded({
  section,
  controls,
  state,
  onState,
}: Arranged & { section: Section; controls: Controls }): VNode {
  const { id, title, blocks } = section;
  const isOpen = state.open?.[id] ?? section.isOpen ?? false;
  return (
    <div class="section" data-section={id}>
      <h2>
        <button
          class="disclosure"
          aria-expanded={isOpen}
          onClick={() => onState({ open: { ...state.open, [id]: !isOpen } })}
        >
          {title}
        </button>
      </h2>
      {isOpen && <Blocks blocks={blocks} controls={controls} />}
    </div>
  );
}

function CopyAnswer({ blocks, isDisabled }: { blocks: Block[]; isDisabled?: boolean }): VNode | null {
  const [copied, setCopied] = useState('');
  const text = blocks
    .flatMap((block) => (block.kind === 'answer' && block.values.length > 0 ? answerText(block) : []))
    .join('\n');
  if (text === '') return null;
  return (
    <button
      class="tool"
      title="Copy the answer as text"
      aria-live="polite"
      disabled={isDisabled}
      onClick={() => void navigator.clipboard.writeText(text).then(() => setCopied(text))}
      onBlur={() => setCopied('')}
    >
      {copied === text ? 'Copied' : 'Copy'}
    </button>
  );
}
