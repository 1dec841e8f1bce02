/** From a measurement to the usual circuit, with no element and no fitted value that the sweep does not support. */
import type { Card } from '../measurement/readCard';
import { coupledReactance, type Guess } from '../methods/measured/resonance';
import { formatQuantity } from '../units/format';
import type { Measurement } from '../measurement/measure';
import { hertz } from '../measurement/wording';
import { partOf, type Progress } from '../simulation/progress';
import { compileNetlist } from '../simulation/model';
import { ambiguityOf, residualOf, warningsOf } from './findings';
import { netlistText, type MeasuredNames, type PartName, type Plan } from './netlistText';
import type { CreatedNetlist, KnownValue } from './report';
import { givesCard, systematicErrorOf, solveFit, type CircuitSolution, type Failure } from './solveFit';
import { correctedSubject, measuredSubject, type Subject } from './subject';
import { rounded, type Estimate } from './uncertainty';

/** The plan for the next fit, if this one shows that the plan asks too much. */
type Revision = (plan: Plan, solution: CircuitSolution) => Plan | null;

/** The coil's share of the loss, where the sweep does not tell. */
const USUAL_COIL_SHARE = 0.2;
const LEAST_SHARE = 0.01;
/** In standard errors. */
const SIGNIFICANT = 4;
/** Of the reader's ωL1, and of the C that would tune it. A fit in logarithms cannot start from 0. */
const LEAST_START = { resistance: 1e-4, capacitance: 1e-6 };
/** The load takes at least one part in so many of the loss, so that RL stays finite. */
const LOSS_PARTS = 1000;
/** Of a coil at its resonance, in Ω. A value outside has the wrong prefix. */
const PLAUSIBLE_REACTANCE = { from: 0.1, to: 1e6 };

export function createNetlist(
  measurement: Measurement,
  known: KnownValue,
  names: MeasuredNames,
  progress: Progress,
): CreatedNetlist | Failure {
  const { card, sweeps } = measurement;
  const subject = correctedSubject(measurement, true) ?? measuredSubject(measurement);
  if (!card) return { error: `The measurement shows no card to fit to: ${subject.absence}.` };
  const resonance = { f: card.f0, bandwidth: card.f0 / card.q };
  const first = firstPlan(measurement, subject.peak, resonance, known);
  if ('error' in first) return first;
  const isWired = first.values.L1 === undefined;
  const revisions = [
    isWired ? withKnownValue(known) : withoutNeedlessC1,
    withLossHeld(resonance, coilShareOf(card)),
    withDoubtsHeld,
  ];
  const fit = (plan: Plan, round: number): CircuitSolution | Failure => {
    const { model } = compileNetlist(netlistText(plan, names, sweeps.zin));
    if (!model?.design.fit) return { error: 'The sweep gives no values that a netlist can hold.' };
    const solution = solveFit(
      model,
      model.design.fit.names,
      measurement,
      partOf(progress, round / (revisions.length + 1), (round + 1) / (revisions.length + 1)),
    );
    if (!('error' in solution)) return solution;
    return {
      error:
        `The usual circuit of ${isWired ? 'a coil' : 'one card on a plain reader coil'} does not fit the resonance ` +
        `at ${hertz(resonance.f)}. Write the circuit yourself, and fit it with .measured and .fit.`,
    };
  };

  let plan = first;
  let solution = fit(plan, 0);
  // On a narrow sweep, C1 and L1 may trade places without end.
  if ('error' in solution && !isWired) solution = fit((plan = withoutC1(plan)), 0);
  for (const [round, revise] of revisions.entries()) {
    if ('error' in solution) break;
    const revised = revise(withValues(plan, solution), solution);
    if (!revised) continue;
    const next = fit(revised, round + 1);
    const isAsGood =
      !('error' in next) &&
      systematicErrorOf(next) <= systematicErrorOf(solution) &&
      givesCard(next.fitted, measurement);
    if (isAsGood || revise !== withoutNeedlessC1) [plan, solution] = [revised, next];
  }
  if ('error' in solution) return solution;
  return {
    text: netlistText(withValues(plan, solution), names, sweeps.zin),
    setup: isWired ? 'wired' : 'contactless',
    residual: residualOf(solution),
    warnings: [...warningsOf(solution), ...solution.groups.map((group) => ambiguityOf(group).advice)],
    notices: plan.remarks,
  };
}

function firstPlan(
  { sweeps, summary }: Measurement,
  peak: Subject['peak'],
  resonance: Guess,
  known: KnownValue,
): Plan | Failure {
  const omega = 2 * Math.PI * resonance.f;
  const q = resonance.f / resonance.bandwidth;
  const given = known.name === 'L2' ? omega * known.value : 1 / (omega * known.value);
  if (!(given >= PLAUSIBLE_REACTANCE.from && given <= PLAUSIBLE_REACTANCE.to)) {
    return {
      error: `No card that resonates at ${hertz(resonance.f)} has ${stated(known)}. Check the value and its prefix.`,
    };
  }
  const card = (reactance: number): Plan['values'] => ({
    L2: reactance / omega,
    R2: (USUAL_COIL_SHARE * reactance) / q,
    C2: 1 / (omega * reactance),
    RL: (reactance * q) / (1 - USUAL_COIL_SHARE),
  });
  if (!sweeps.zref && peak?.isSelfResonance) {
    const remarks = [
      "The sweep shows a coil's own resonance, so the analyser is taken to be wired across it.",
    ];
    return { values: card(coupledReactance(peak)), held: {}, remarks };
  }
  const { resistance, inductance, capacitance, seriesCapacitance, k, cableLoss } = summary.fixture ?? {};
  if (!resistance || !inductance || !capacitance || !k) {
    return {
      error: `The sweep does not show a reader coil under the resonance at ${hertz(resonance.f)}. Write the circuit yourself, and fit it with .measured and .fit.`,
    };
  }
  const remarks = [
    `A contactless sweep cannot part L2 from C2, so the card's values are only as right as ${known.name}.`,
    ...(cableLoss ? ['The cable is taken out of the measurement, so the netlist starts at the reader.'] : []),
  ];
  const reader = {
    CS: seriesCapacitance?.value,
    R1: Math.max(resistance.value, LEAST_START.resistance * omega * inductance.value),
    L1: inductance.value,
    C1: Math.max(capacitance.value, LEAST_START.capacitance / (omega * omega * inductance.value)),
  };
  return {
    values: { ...reader, ...card(given), [known.name]: known.value, K1: k.value },
    held: { [known.name]: 'given' },
    remarks,
  };
}

/** The card's f0 depends a little on this split, so it is the one that the card's result has. */
function coilShareOf({ source }: Card): number {
  if ('pole' in source) return USUAL_COIL_SHARE;
  return Math.min(Math.max(1 - source.resonator.loadShare, LEAST_SHARE), 1 - LEAST_SHARE);
}

function withoutNeedlessC1(plan: Plan, solution: CircuitSolution): Plan | null {
  if (plan.values.C1 === undefined) return null;
  const { value, sigma } = estimateOf(solution, 'C1');
  return value > SIGNIFICANT * sigma ? null : withoutC1(plan);
}

function withoutC1(plan: Plan): Plan {
  return { ...plan, values: { ...plan.values, C1: undefined } };
}

/** A wired sweep gives L2 and C2 both. The known value is taken only if the curve stays on the measurement. */
function withKnownValue(known: KnownValue): Revision {
  return (plan, solution) => {
    const { value, sigma } = estimateOf(solution, known.name);
    if (Math.abs(value - known.value) <= SIGNIFICANT * sigma) {
      return {
        ...plan,
        values: { ...plan.values, [known.name]: known.value },
        held: { [known.name]: 'given' },
      };
    }
    const remark = `A wired sweep gives both L2 and C2. It does not agree with ${stated(known)}, so that is fitted too.`;
    return { ...plan, remarks: [...plan.remarks, remark] };
  };
}

/** Holds the resistor with the smaller part of the loss, as near to `coilShare` as the sweep allows. */
function withLossHeld({ f, bandwidth }: Guess, coilShare: number): Revision {
  return (plan, solution) => {
    const [winding, load] = [estimateOf(solution, 'R2'), estimateOf(solution, 'RL')];
    const doubtful = solution.groups.flat();
    const isKnown = (each: Estimate): boolean =>
      !doubtful.includes(each) && each.value > SIGNIFICANT * each.sigma;
    if (isKnown(winding) && isKnown(load)) return null;
    const reactance = 2 * Math.PI * f * (plan.values.L2 ?? 0);
    const total = (reactance * bandwidth) / f;
    const reach = winding.sigma;
    const series = Math.min(Math.max(coilShare * total, winding.value - reach), winding.value + reach);
    const [name, other, value] =
      series < total / 2
        ? ['R2', 'RL', series]
        : ['RL', 'R2', reactance ** 2 / Math.max(total - series, total / LOSS_PARTS)];
    return {
      values: { ...plan.values, [name]: Number(value.toPrecision(3)) },
      held: { ...plan.held, [name]: 'assumed' },
      remarks: [
        ...plan.remarks,
        `The sweep gives Q, but not how the loss splits between R2 and RL. ${name} is assumed, and ${other} takes the rest.`,
      ],
    };
  };
}

/** One of each group, so that the netlist can be fitted again as it is. */
function withDoubtsHeld(plan: Plan, { groups }: CircuitSolution): Plan | null {
  const held = groups.map(([{ unknown }]): [string, string] => [
    unknown.name,
    'assumed, since the sweep hardly shows it',
  ]);
  return held.length > 0 ? { ...plan, held: { ...plan.held, ...Object.fromEntries(held) } } : null;
}

function withValues(plan: Plan, { estimates }: CircuitSolution): Plan {
  const fitted = Object.fromEntries(estimates.map((each) => [each.unknown.name, rounded(each)]));
  return { ...plan, values: { ...plan.values, ...fitted } };
}

function estimateOf({ estimates }: CircuitSolution, name: PartName): Estimate {
  return estimates.filter(({ unknown }) => unknown.name === name)[0];
}

function stated({ name, value }: KnownValue): string {
  return `${name} = ${formatQuantity(value, name === 'L2' ? 'H' : 'F')}`;
}
