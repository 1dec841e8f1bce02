import { Response } from '../circuit/response';
import { findResonances } from '../methods/measured/findResonances';
import { frequencyOfPole } from '../methods/isolatedMethod';
import type { Peak } from '../methods/measured/resonance';
import { subtractSamples } from '../numeric/samples';
import type { Model } from '../simulation/model';
import { sweepCircuit } from '../simulation/sweepCircuit';
import { nearestPole } from './search';
import type { Subject } from './subject';

/** In ln f. Nearer to the reader's own resonance, a peak may be what a slightly wrong reader leaves of it. */
const LEAST_LOG_DISTANCE = 0.2;

/** The resonance to fit to: the one that the measurement reads, unless the netlist as written lies on another. */
export function choosePeak(model: Model, subject: Subject): Peak | null {
  const { peak: resonance, others, curves } = subject;
  const { circuit } = model;
  const response = new Response(circuit);
  const isMet = (peak: Peak): boolean => {
    const pole = nearestPole(response, peak);
    return pole !== undefined && Math.abs(frequencyOfPole(pole) - peak.f) < peak.bandwidth / 2;
  };
  const isContactless = circuit.reader !== null && circuit.cards.length > 0;
  if (isContactless && !curves.zref && (resonance?.isSelfResonance ?? true))
    return peakAboveReader(model, subject);
  if (!resonance || isMet(resonance)) return resonance;
  return others.find(isMet) ?? resonance;
}

/** A card that is lost on the reader's slope shows when the netlist's reader stands in for a reference. */
function peakAboveReader(
  { circuit, values }: Model,
  { curves: { zprime: zin }, peak: resonance }: Subject,
): Peak | null {
  const response = new Response(circuit);
  const { zref } = sweepCircuit(response, values.drive, zin.f);
  const rest = { ...zin, ...subtractSamples(zin, zref) };
  const own = response
    .readerPoles()
    .filter(({ im }) => im > 0)
    .map(frequencyOfPole);
  // The netlist's reader may be far off. If it resonates at all, the sweep shows where.
  if (resonance && own.length > 0) own.push(resonance.f);
  const isClear = ({ f }: Peak): boolean =>
    own.every((each) => Math.abs(Math.log(f / each)) > LEAST_LOG_DISTANCE);
  return findResonances(rest).find(isClear) ?? null;
}
