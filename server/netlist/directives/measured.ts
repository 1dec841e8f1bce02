import { parseCable, type CableChoice } from '../../units/parse';
import type { Connection } from '../elements';
import type { Draft } from '../draft';
import type { Located, Text } from '../names';
import { keywordSlot, type Keywords, type Option } from '../statements/slots';
import type { StatementReader } from '../statements/statementReader';
import { linesOf, type Directive } from './directive';

/** The `.measured` line. Paths are as written, so relative to the netlist. */
export interface Measured {
  file: Text;
  sweep: Text | null;
  reference: Text | null;
  /** A sweep of `reference`, or without that a memory of `file`. */
  referenceSweep: Text | null;
  connection: Connection | 'auto';
  cable: CableChoice;
}

const CONNECTION_CHOICES: Keywords<Measured['connection']> = {
  auto: { usage: 'connection=auto', text: 'Detected from the S parameters.' },
  port1: { usage: 'connection=port1', text: 'The reader is at port 1, or the file holds its impedance.' },
  shunt: {
    usage: 'connection=shunt',
    text: 'Shunt-through: the reader lies across the line between the two ports.',
  },
  series: {
    usage: 'connection=series',
    text: 'Series-through: the reader lies in the line between the two ports.',
  },
  probes: { usage: 'connection=probes', text: 'The card lies between two loops, one on each port.' },
};

const OPTIONS: Record<string, Option> = {
  reference: {
    slot: { kind: 'file' },
    help: { usage: 'reference="FILE"', text: 'A sweep of the reader with no card on it.' },
  },
  sweep: {
    slot: { kind: 'text' },
    help: { usage: 'sweep="NAME"', text: 'Which sweep to use, if the file holds several.' },
  },
  reference_sweep: {
    slot: { kind: 'text' },
    help: {
      usage: 'reference_sweep="NAME"',
      text: 'Which sweep is the reader alone. Without reference=, it is a memory of the measured file.',
    },
  },
  connection: {
    slot: keywordSlot(CONNECTION_CHOICES),
    help: {
      usage: 'connection=KIND',
      text: 'How the reader is connected to the analyser. Without it, that is detected.',
    },
  },
  cable: {
    slot: { kind: 'text' },
    help: {
      usage: 'cable=auto|none|5.1ns',
      text: 'The delay of the cable to the reader, one way. Without it, that is fitted.',
    },
  },
};

export const measured = {
  name: '.measured',
  help: {
    usage:
      '.measured "FILE" [reference="FILE"] [sweep="NAME"] [reference_sweep="NAME"] [connection=KIND] [cable=DELAY]',
    text: 'Lays a measurement over the plots. The path is relative to the netlist.',
    details: 'See [measuring](measuring.md) and [paths](#paths).',
  },
  advice: '.measured "card.csv" reference="reader.csv"',
  isSingle: true,
  slots: () => ({ slots: [{ kind: 'file' }], options: OPTIONS }),
  read(line): Measured | null {
    const option = (key: string, what: string): Text | null =>
      line.asText(line.option(key)?.value ?? null, what);
    const file = line.text('a file name');
    const reference = option('reference', 'a file name');
    const sweep = option('sweep', "a sweep's name");
    const referenceSweep = option('reference_sweep', "a sweep's name");
    const connection = line.asKeyword(line.option('connection')?.value ?? null, CONNECTION_CHOICES) ?? 'auto';
    const cable = readCable(option('cable', 'a delay'), line);
    return file && { file, reference, sweep, referenceSweep, connection, cable };
  },
  resolve: (lines): Located<Measured> | null => lines.at(0) ?? null,
} satisfies Directive<Measured>;

/** The line as far as it could be read, also in a netlist with errors. */
export function measuredOf(draft: Draft): Located<Measured> | null {
  return measured.resolve(linesOf(measured, draft));
}

function readCable(written: Text | null, line: StatementReader): CableChoice {
  if (!written) return 'auto';
  const parsed = parseCable(written.text);
  if ('value' in parsed) return parsed.value;
  line.fail('syntax', written.span, parsed.message);
  return 'auto';
}
