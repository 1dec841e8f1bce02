/** A finding looks at a finished result and says what the user should know. It never steers the computation. */
import type { SweepFile } from '../../formats/sweep';
import { IMPEDANCE_METHODS, type MethodKey } from '../../methods/all';
import type { Peak } from '../../methods/measured/resonance';
import type { FrequencyBand } from '../band';
import type { Fixture } from '../bench/estimates';
import type { KnownReader } from '../bench/hypothesis';
import type { BenchReading } from '../readBench';

/** A resonance that the sweep shows. Its numbers are rough, for listing it; the readings are in `results`. */
export interface ListedResonance extends Peak {
  /** The one that `results` reads. */
  isChosen: boolean;
  /** The reader coil's resonance with its own capacitance, and so not a transponder's. */
  isReadersOwn: boolean;
}

export interface Finished extends BenchReading {
  file: SweepFile;
  referenceFile: SweepFile | null;
  isSweepNamed: boolean;
  band: FrequencyBand | undefined;
  knownReader?: KnownReader;
  fixture: Fixture | null;
  resonances: ListedResonance[];
}

export interface Finding {
  code: string;
  severity: 'info' | 'warning';
  /** The numbers that it is about. A warning on `card` makes the answer doubtful. */
  affects: MethodKey[];
  /** Whole sentences: what was seen, and what to do. */
  message: string;
}

export interface Rule extends Omit<Finding, 'message'> {
  /** Its row in docs/findings.md, as Markdown: what it means, and what to do if anything. */
  meaning: string;
  remedy?: string;
  /** A message for each time that the rule applies. */
  check(result: Finished): string | string[] | null;
}

/** The findings' messages. */
export interface Remarks {
  warnings: string[];
  /** The warnings that are not just about the other methods. */
  doubts: string[];
  notices: string[];
}

export const CARD: MethodKey[] = ['card', 'isolated'];
export const EVERYTHING: MethodKey[] = [...CARD, ...IMPEDANCE_METHODS];

type RuleBody = Pick<Rule, 'meaning' | 'remedy' | 'check'>;

export function warning(code: string, affects: MethodKey[], body: RuleBody): Rule {
  return { code, severity: 'warning', affects, ...body };
}

export function notice(code: string, affects: MethodKey[], body: RuleBody): Rule {
  return { code, severity: 'info', affects, ...body };
}

export function castsDoubt({ severity, affects }: Pick<Finding, 'severity' | 'affects'>): boolean {
  return severity === 'warning' && affects.includes('card');
}

export function remarksOf(findings: Finding[]): Remarks {
  const messages = (keep: (finding: Finding) => boolean): string[] =>
    findings.filter(keep).map(({ message }) => message);
  return {
    warnings: messages(({ severity }) => severity === 'warning'),
    doubts: messages(
      (each) => castsDoubt(each) || (each.severity === 'warning' && each.affects.length === 0),
    ),
    notices: messages(({ severity }) => severity === 'info'),
  };
}
