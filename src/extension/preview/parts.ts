import type { NetlistAnswer, Requests } from '../../../server/protocol';
import type {
  PartName,
  PartNews,
  PartOutcome,
  PartQuery,
  PartReports,
  Wants,
} from '../../webview/preview/messages';
import { LatestRequest, type Outcome } from '../client/latestRequest';

const METHODS = {
  study: 'ecd/study',
  picked: 'ecd/simulate',
  family: 'ecd/family',
  placements: 'ecd/placements',
  fit: 'ecd/fit',
} as const satisfies Record<PartName, keyof Requests>;

type Answer = NetlistAnswer<PartReports[PartName]> | null;

export type Ask = (
  method: (typeof METHODS)[PartName],
  query: PartQuery,
  signal: AbortSignal,
  onProgress: (done: number) => void,
) => Promise<Answer>;

interface Slot {
  request: LatestRequest;
  /** The query that is running or answered for the present text, as JSON. */
  asked: string;
  isAnswered?: boolean;
}

/** Runs the studies that the preview wants, once for each state of the netlist, and no others. */
export class PreviewParts {
  private wants: Wants = {};
  private isHeld = true;
  private readonly slots = new Map<PartName, Slot>();
  /** The standard studies of the latest answer, and the version of the text that their edits fit. */
  offer: (Pick<PartReports['study'], 'standard'> & { version: number }) | undefined;
  /** The latest fit, for as long as its netlist and its measurement stay as they are. */
  fit: NetlistAnswer<PartReports['fit']> | undefined;

  constructor(
    private readonly ask: Ask,
    private readonly tell: (news: PartNews) => void,
  ) {}

  want(wants: Wants): void {
    this.wants = wants;
    this.update();
  }

  /** The netlist has changed. Nothing runs until `resume`. */
  outdate(): void {
    this.isHeld = true;
    this.offer = undefined;
    this.fit = undefined;
    for (const name of this.slots.keys()) this.forget(name);
  }

  resume(): void {
    this.isHeld = false;
    this.update();
  }

  private update(): void {
    if (this.isHeld) return;
    for (const name of Object.keys(METHODS) as PartName[]) {
      const [query, slot] = [this.wants[name], this.slots.get(name)];
      if (query && slot?.asked !== JSON.stringify(query)) this.run(name, query);
      else if (!query && !slot?.isAnswered) this.forget(name);
    }
  }

  private forget(name: PartName): void {
    this.slots.get(name)?.request.cancel();
    this.slots.delete(name);
  }

  private run(name: PartName, query: PartQuery): void {
    this.forget(name);
    const slot: Slot = { request: new LatestRequest(), asked: JSON.stringify(query) };
    this.slots.set(name, slot);
    void slot.request.run(
      (signal) =>
        this.ask(METHODS[name], query, signal, (done) => {
          if (!signal.aborted) this.tell({ kind: 'progress', name, done });
        }),
      (outcome) => {
        slot.isAnswered = true;
        const answer = 'answer' in outcome ? outcome.answer : null;
        if (answer && 'report' in answer) this.keep(name, answer.version, answer.report);
        this.tell({ kind: 'part', name, query, outcome: toPartOutcome(name, outcome) });
      },
    );
  }

  private keep(name: PartName, version: number, report: PartReports[PartName]): void {
    if (name === 'study') this.offer = { version, standard: (report as PartReports['study']).standard };
    if (name === 'fit') this.fit = { version, report: report as PartReports['fit'] };
  }
}

function toPartOutcome(name: PartName, outcome: Outcome<Answer>): PartOutcome {
  if ('failure' in outcome) return outcome;
  const { answer } = outcome;
  if (answer === null) return { failure: 'The netlist is not open.' };
  if ('errors' in answer) return { failure: answer.errors[0].message };
  // A study's bands are half its size, and nothing draws them.
  const withoutBands = (key: string, value: unknown): unknown => (key === 'band' ? undefined : value);
  return { json: JSON.stringify(answer.report, name === 'study' ? withoutBands : undefined) };
}
