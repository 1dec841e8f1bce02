/** Turns a view's setup into requests to the server. */
import type { MeasureChoices, MeasureParams, Requests, SweepSource } from '../../../server/protocol';
import { REMEDIES } from '../../figures/measurement/remedies';
import type {
  ColumnsQuestion,
  ColumnsTrial,
  MeasurementFinding,
  Reference,
  Setup,
  SetupAnswer,
  SweepAddress,
} from '../../webview/measurement/messages';
import { typedLevelOf } from '../../webview/measurement/typedLevels';
import { isSameFile } from '../sameFile';
import { baseName, shortNames } from './names';
import { withoutOption, withoutOptions } from './withoutOption';

export interface Services {
  ask<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method]['params'],
  ): Promise<Requests[Method]['result']>;
  /** The roles that the user once gave to a file's columns. */
  columnsOf(uri: string): string | undefined;
  /** The file that the user once named as its other half. */
  partnerOf?(uri: string): string | undefined;
}

export type Tables = Omit<Services, 'ask'>;

interface Inspected {
  source: SweepSource;
  sweeps: string[];
  question?: ColumnsQuestion;
  isHalf?: boolean;
}

/** How many files of a lot are tried for the names of their memories. */
const FILES_TO_TRY = 5;

export async function answerSetup(setup: Setup, services: Services): Promise<SetupAnswer> {
  const { kind, uris, reference, limits } = setup;
  const { ofReference, choices } = await inspectReference(setup, services);
  // A file whose memory is the reference still has a card in its live sweep.
  const isLive = reference?.sweep === undefined || reference.sweep === ofReference?.sweeps[0];
  const cards = uris.filter((uri) => uris.length === 1 || !isSameFile(uri, reference?.uri) || !isLive);
  const first = kind === 'file' ? await inspectFile(setup, services) : await firstReadable(cards, services);
  const questions = [kind === 'file' ? first?.question : undefined, ofReference?.question].filter(
    (each) => each !== undefined,
  );

  let isHalf = first?.isHalf;

  async function find(): Promise<MeasurementFinding> {
    if (!first) return { kind: 'error', error: 'There is no file to measure.' };
    if (questions.some(({ problem }) => problem !== null)) return { kind: 'question' };
    if (kind === 'file') {
      const report = await services.ask('ecd/measure', paramsOfFile(setup, first, choices));
      // Without a sweep of its own to list, it is not the reference that lacks a phase.
      isHalf ||= 'error' in report && report.isHalf && first.sweeps.length === 0;
      return 'error' in report ? { kind: 'error', error: report.error } : { kind, report };
    }
    const sources = await sourcesOf(cards, services);
    if (kind === 'levels') return checkLevels(setup, sources, first.sweeps, choices, services);
    const params = {
      sources,
      ...choices,
      limits,
      strict: isStrict(setup),
      baseline: baselineAmong(cards, setup),
    };
    return { kind, report: await services.ask('ecd/compare', params), uris: cards };
  }

  return {
    finding: withoutOptions(await find()),
    sweeps: first?.sweeps ?? [],
    referenceSweeps: ofReference?.sweeps ?? [],
    questions,
    isReferenceLeftOut: cards.length < uris.length,
    isHalf,
  };
}

/** All that decides a lot's readings, apart from the contents of its files. Limits and baseline do not. */
export function readingKey(
  { uris, reference, band, connection, cable, knownReader }: Setup,
  { columnsOf, partnerOf }: Tables,
): string {
  const columns = [...uris, reference?.uri ?? []].flat().map((uri) => [columnsOf(uri), partnerOf?.(uri)]);
  return JSON.stringify([
    uris,
    columns,
    reference?.uri,
    reference?.sweep,
    band?.from,
    band?.to,
    connection,
    cable,
    knownReader,
  ]);
}

/** A lot's answer under the limits and the baseline of `setup`, with no file read again. */
export async function judgeAgain(answer: SetupAnswer, setup: Setup, { ask }: Services): Promise<SetupAnswer> {
  const { finding } = answer;
  if (finding.kind !== 'lot') return answer;
  const report = await ask('ecd/judgeLot', {
    files: finding.report.files,
    limits: setup.limits,
    strict: isStrict(setup),
    baseline: baselineAmong(finding.uris, setup),
  });
  return { ...answer, finding: { ...finding, report } };
}

/** What the table of a question gives with these columns, before the user settles on them. */
export async function tryColumns(
  uri: string,
  columns: string,
  setup: Setup,
  { ask, partnerOf }: Services,
): Promise<ColumnsTrial> {
  const text = uri === setup.uris[0] ? setup.text : undefined;
  const list = await ask('ecd/sweeps', { uri, text, columns, partnerUri: partnerOf?.(uri) });
  const outcome = 'error' in list ? { error: withoutOption(list.error) } : list.sketch;
  return { uri, columns, outcome: outcome ?? { error: 'These columns give no sweep.' } };
}

/** The empty coil that belongs to the card, or to a lot's first. Nothing if one is in use and fits, or none is found. */
export async function suggestReference(
  setup: Setup,
  finding: MeasurementFinding,
  lastUsed: Reference | undefined,
  services: Services,
): Promise<Reference | undefined> {
  const files =
    finding.kind === 'file' ? [finding.report] : finding.kind === 'lot' ? finding.report.files : [];
  const read = files.filter(({ sweep }) => sweep !== undefined);
  const at = files.findIndex((file) => file === (read.find(({ results }) => results.card?.f0) ?? read[0]));
  if (at < 0 || !files[at].findings.some(({ code }) => REMEDIES[code] === 'useReference')) return undefined;
  const uri = finding.kind === 'lot' ? finding.uris[at] : setup.uris[0];
  const own = finding.kind === 'lot' ? { ...setup, uris: [uri], columns: services.columnsOf(uri) } : setup;
  const params = await measureParams({ ...own, reference: undefined }, services);
  return (await services.ask('ecd/suggestReference', { ...params, lastUsed: lastUsed?.uri })) ?? undefined;
}

/** The sweep of one file's view, with its reference and band. */
export async function measureParams(setup: Setup, services: Services): Promise<MeasureParams> {
  const { choices } = await inspectReference(setup, services);
  return paramsOfFile(setup, await inspectFile(setup, services), choices);
}

function paramsOfFile({ sweep }: Setup, { source }: Inspected, choices: MeasureChoices): MeasureParams {
  return { ...source, sweep, ...choices };
}

function baselineAmong(cards: string[], { baseline = '' }: Setup): number | 'median' {
  return cards.includes(baseline) ? cards.indexOf(baseline) : 'median';
}

function inspectFile({ uris, text, columns, partner }: Setup, services: Services): Promise<Inspected> {
  return inspect({ uri: uris[0], text }, { ...services, columnsOf: () => columns, partnerOf: () => partner });
}

async function inspectReference(
  { reference, band, connection, cable, knownReader }: Setup,
  services: Services,
): Promise<{ ofReference?: Inspected; choices: MeasureChoices }> {
  const ofReference =
    reference?.uri === undefined ? undefined : await inspect({ uri: reference.uri }, services);
  return {
    ofReference,
    choices: {
      band,
      connection,
      cable,
      knownReader,
      reference: reference && { ...ofReference?.source, sweep: reference.sweep },
    },
  };
}

/** Remembered columns serve only while the file needs them: saved again with a header, it is read by that. */
async function inspect(file: SweepSource, { ask, columnsOf, partnerOf }: Services): Promise<Inspected> {
  const plain = { ...file, partnerUri: partnerOf?.(file.uri) };
  const list = await ask('ecd/sweeps', plain);
  if (!('error' in list)) return { source: plain, sweeps: list.sweeps };
  if (!list.table || list.isHalf) return { source: plain, sweeps: [], isHalf: list.isHalf };
  const source = { ...plain, columns: columnsOf(plain.uri) };
  const named = source.columns === undefined ? list : await ask('ecd/sweeps', source);
  const question = { uri: plain.uri, name: baseName(plain.uri), table: list.table, columns: source.columns };
  return 'error' in named
    ? {
        source,
        sweeps: [],
        isHalf: named.isHalf,
        question: { ...question, problem: withoutOption(named.error) },
      }
    : { source, sweeps: named.sweeps, question: { ...question, problem: null } };
}

async function firstReadable(uris: string[], services: Services): Promise<Inspected | undefined> {
  let inspected: Inspected | undefined;
  for (const uri of uris.slice(0, FILES_TO_TRY)) {
    inspected = await inspect({ uri }, services);
    if (inspected.sweeps.length > 0) break;
  }
  return inspected;
}

async function sourcesOf(uris: string[], services: Services): Promise<SweepSource[]> {
  const names = shortNames(uris);
  const sources: SweepSource[] = [];
  for (const [i, uri] of uris.entries()) {
    const plain = { uri, name: names[i] };
    sources.push(
      (services.columnsOf(uri) ?? services.partnerOf?.(uri)) === undefined
        ? plain
        : (await inspect(plain, services)).source,
    );
  }
  return sources;
}

/** The sweeps of a single file are named one by one, so that each can be given its level. */
async function checkLevels(
  setup: Setup,
  files: SweepSource[],
  sweeps: string[],
  choices: MeasureChoices,
  { ask }: Services,
): Promise<MeasurementFinding> {
  const { reference, typedLevels } = setup;
  const ownReference = isSameFile(reference?.uri ?? files[0].uri, files[0].uri)
    ? reference?.sweep
    : undefined;
  const sources =
    files.length === 1 && sweeps.length > 1
      ? sweeps.filter((sweep) => sweep !== ownReference).map((sweep) => ({ ...files[0], sweep, name: sweep }))
      : files;
  // The first sweep goes by its file, so that it keeps its level when further files come. An old view may name it.
  const addressOf = ({ uri, sweep }: SweepSource): SweepAddress =>
    sweep === sweeps[0] && typedLevelOf(typedLevels, { uri, sweep }) === undefined ? { uri } : { uri, sweep };
  const report = await ask('ecd/driveLevel', {
    ...choices,
    sources: sources.map((source) => ({
      ...source,
      levelDbm: typedLevelOf(typedLevels, addressOf(source)),
    })),
  });
  const named = new Map(sources.map((source) => [source.name, addressOf(source)]));
  return { kind: 'levels', report, addresses: report.rows.flatMap(({ file }) => named.get(file) ?? []) };
}

/** A doubtful answer does not pass a limit. Without limits nothing is judged. */
function isStrict({ limits = [] }: Setup): boolean {
  return limits.length > 0;
}
