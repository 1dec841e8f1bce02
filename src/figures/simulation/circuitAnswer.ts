/** The headline of a simulated circuit. */
import type { ChipVoltage, Drive, Reading, Results, SimulationReport } from '../../../server/protocol';
import { formatQuantity } from '../../../server/units/format';
import type { AnswerBlock } from '../reportDocument';

/** Of f0. Q gets one less. */
const USUAL_DIGITS = 5;

type Circuit = Pick<SimulationReport, 'setup' | 'results' | 'carrier' | 'drive'>;

export function circuitAnswer(
  { setup, results, carrier, drive }: Circuit,
  digits = USUAL_DIGITS,
): AnswerBlock {
  if (setup === 'reader-alone') {
    const remarks = ['Add a .transponder section to read f0 and Q.'];
    return { kind: 'answer', title: 'This is the reader alone', values: [], remarks };
  }
  const answer = resonanceAnswer(
    setup === 'wired' ? 'Card, wired to the analyser' : 'Card on the reader coil',
    results,
    digits,
  );
  const { f0, band } = results.driven ?? {};
  const chip: ChipVoltage | null = carrier?.carrier ?? (f0 && band ? { f: f0, u2: band.height } : null);
  if (!chip) return answer;
  const detail = `at ${formatQuantity(chip.f, 'Hz')}, ${describeDrive(drive)}`;
  return { ...answer, values: [...answer.values, { label: 'U2', text: voltage(chip), detail }] };
}

/** The true f0 and Q in the circuit, and those of the card alone where they differ. */
export function resonanceAnswer(title: string, results: Results, digits = USUAL_DIGITS): AnswerBlock {
  const valuesOf = (reading: Reading | undefined): AnswerBlock['values'] => [
    ...(reading?.f0
      ? [{ label: 'f0', text: formatQuantity(reading.f0, 'Hz', { digits, padded: true }) }]
      : []),
    ...(reading?.q
      ? [{ label: 'Q', text: formatQuantity(reading.q, '', { digits: digits - 1, padded: true }) }]
      : []),
  ];
  const inWords = (reading: Reading | undefined): string =>
    valuesOf(reading)
      .map(({ label, text }) => `${label} ${text}`)
      .join(', ');
  const { definition, isolated } = results;
  const alone = inWords(isolated);
  const remarks = [
    definition?.reason && `No ${definition.f0 === null ? 'f0 or Q' : 'Q'}: ${definition.reason}.`,
    alone && alone !== inWords(definition) && `The card alone, far from any reader: ${alone}`,
  ];
  return {
    kind: 'answer',
    title,
    values: valuesOf(definition),
    remarks: remarks.flatMap((each) => each || []),
  };
}

export function voltage({ u2 }: ChipVoltage): string {
  return u2 === null ? 'no value' : formatQuantity(u2, 'V', { padded: true });
}

export function describeDrive(drive: Drive): string {
  if (drive.kind === 'current') return `driven with ${formatQuantity(drive.current, 'A')}`;
  const level =
    drive.dBm === undefined ? formatQuantity(drive.voltage, 'V') : formatQuantity(drive.dBm, 'dBm');
  return drive.resistance === 0
    ? `from an ideal source of ${level}`
    : `from ${level} behind ${formatQuantity(drive.resistance, 'Ω')}`;
}
