import { formatQuantity } from '../../units/format';
import { SYSTEM_OHMS, voltsOfDbm } from '../../units/level';
import type { Amperes, Ohms, Volts } from '../../units/quantity';
import { evaluate, notNegative, positive, refuse, type Scope } from '../expressions/evaluate';
import { setting } from '../statements/declare';
import { keywordSlot, valueSlot, type Option, type Slots } from '../statements/slots';
import type { Expression } from '../syntax/tree';
import type { Directive } from './directive';

/** The source for U2, RMS. `.drive power` is a voltage behind 50 Ω, and keeps its level for display. */
export type Drive =
  { kind: 'current'; current: Amperes } | { kind: 'voltage'; voltage: Volts; resistance: Ohms; dBm?: number };

interface DriveFormula {
  kind: keyof typeof SOURCES;
  level: Expression;
  resistance: Expression | null;
}

const DEFAULT_DRIVE: Drive = { kind: 'current', current: 1e-3 };

const SOURCES = {
  current: { usage: 'current I', text: 'An ideal current source.' },
  voltage: { usage: 'voltage U [rs=R]', text: 'A voltage source behind the resistance rs.' },
  power: {
    usage: 'power P',
    text: 'A 50 Ω analyser that is set to this level in dBm.',
    details: 'That is 2 · √(P · 50 Ω) behind 50 Ω. P must be written in `dBm`.',
  },
};
const LEVELS = {
  current: valueSlot('A', 'This is a current'),
  voltage: valueSlot('V', 'This is a voltage'),
  power: valueSlot('dBm', 'This is a power level'),
};
const RESISTANCE = valueSlot('Ω', 'rs is a resistance');
const RS: Option = {
  slot: RESISTANCE,
  help: { usage: 'rs=R', text: "The source's resistance. Without it, the source is ideal." },
};

export const drive = {
  name: '.drive',
  help: {
    usage: '.drive current|voltage|power LEVEL [rs=R]',
    text: 'The source at the port, as an RMS level. The default is a current of 1 mA.',
  },
  advice: '.drive current 1mA, .drive voltage 1V rs=50 or .drive power -18dBm',
  isSingle: true,
  slots: ([source]): Slots =>
    source === 'voltage'
      ? { slots: [keywordSlot(SOURCES), LEVELS.voltage], options: { rs: RS } }
      : { slots: [keywordSlot(SOURCES), source === 'power' ? LEVELS.power : LEVELS.current] },
  read(line, draft): DriveFormula | null {
    const kind = line.keyword(SOURCES);
    if (!kind) return null;
    const level = setting(line.value(), LEVELS[kind], draft);
    const rs = kind === 'voltage' ? line.option('rs') : null;
    return { kind, level, resistance: rs && setting(line.assignedValue(rs), RESISTANCE, draft) };
  },
  evaluate: ([formula], scope): Drive => (formula ? evaluateDrive(formula, scope) : DEFAULT_DRIVE),
} satisfies Directive<DriveFormula>;

function evaluateDrive(formula: DriveFormula, scope: Scope): Drive {
  const { level } = formula;
  if (formula.kind === 'current')
    return { kind: 'current', current: positive(level, 'The current', 'A', scope) };
  if (formula.kind === 'voltage') {
    const voltage = positive(level, 'The voltage', 'V', scope);
    return {
      kind: 'voltage',
      voltage,
      resistance: formula.resistance ? notNegative(formula.resistance, 'rs', 'Ω', scope) : 0,
    };
  }
  const dBm = evaluate(level, scope);
  // The level is what a matched load takes, and that load sees half of the source's voltage.
  const voltage = 2 * voltsOfDbm(dBm);
  if (voltage === 0 || voltage === Infinity) {
    const message = `${formatQuantity(dBm, 'dBm')} is beyond what can be computed: write a level such as -18dBm`;
    refuse(level, message, scope);
  }
  return { kind: 'voltage', voltage, resistance: SYSTEM_OHMS, dBm };
}
