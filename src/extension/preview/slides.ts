import { packReport, type Fix, type Requests } from '../../../server/protocol';
import { messageOf } from '../../messageOf';
import type { SlideMessage, SlideNews } from '../../webview/preview/sliders/messages';

export interface SlideHost {
  ask(params: Requests['ecd/slide']['params']): Promise<Requests['ecd/slide']['result']>;
  /** Undefined for a netlist that is not open. */
  versionOf(uri: string): number | undefined;
  /** False if the text is no longer of that version, or cannot be edited. */
  write(uri: string, version: number, edit: Fix): Promise<boolean>;
  tell(uri: string, news: SlideNews): void;
}

/**
 * Simulates the sliders' moves one at a time, so that answers come in order. Of the moves that arrive
 * meanwhile only the last is kept, and none is cancelled: a steady drag would then never be drawn.
 */
export class PreviewSlides {
  private waiting: SlideMessage[] = [];
  private isBusy = false;
  /** The version of the text that the present gesture began on. */
  private start: { gesture: number; version: number | undefined } | undefined;

  constructor(private readonly host: SlideHost) {}

  async move(message: SlideMessage): Promise<void> {
    this.waiting = [...this.waiting.filter(({ isFinal }) => isFinal), message];
    if (this.isBusy) return;
    this.isBusy = true;
    for (let next = this.waiting.shift(); next; next = this.waiting.shift()) {
      const { uri, gesture, isFinal } = next;
      const failure = await this.answer(next).catch(messageOf);
      if (failure !== null) this.host.tell(uri, { kind: 'slid', gesture, isFinal, failure });
    }
    this.isBusy = false;
  }

  /** Returns why the move cannot be shown or written, or null. */
  private async answer({ uri, gesture, slide, isFinal }: SlideMessage): Promise<string | null> {
    if (this.start?.gesture !== gesture) this.start = { gesture, version: this.host.versionOf(uri) };
    const answer = await this.host.ask({ uri, ...slide });
    if (answer === null) return 'The netlist is not open.';
    if (answer.version !== this.start.version)
      return 'The netlist has changed since the slider was taken up.';
    if ('errors' in answer) return answer.errors[0].message;
    const { simulation, edit } = answer.report;
    // Before the edit, so that the page knows the next simulation for the one that holds this value.
    this.host.tell(uri, { kind: 'slid', gesture, isFinal, packed: packReport(simulation) });
    if (!isFinal || (await this.host.write(uri, answer.version, edit))) return null;
    return 'The netlist has changed or cannot be edited.';
  }
}
