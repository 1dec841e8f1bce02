/**
 * What the analyser sees of a bench: the reflection Γ against 50 Ω. With s = jω and x = f/UNIT_FREQUENCY:
 *
 *     coil      Z = R + skin·(1 + j)·√x + rootLoss·√x + linearLoss·x + sL  +  Σ resonances
 *     resonance   = −k²L·s²·(s + loadShare·ω0/Q) / (s² + s·ω0/Q + ω0²)     exactly the Z′ of a plain card
 *     network   Z → 1/(1/Z + sC + G) + elastance/s
 *     cable     Z → (Z·cosh θ + Z0·sinh θ) / (cosh θ + Z·sinh θ/Z0)        θ = sτ + loss·(1 + j)·√x + dielectric·x
 *     port      Γ = (Z − 50)/(Z + 50)
 *     error     Γ → Γ + e0 + e1·Γ + e2·Γ²                                  the three-term error model, to first order
 *
 * The arithmetic is written out, since a fit runs it some hundred thousand times.
 */
import {
  ERROR_DEGREES,
  ERROR_POWERS,
  ERROR_TERMS,
  FIRST_ERROR_TERM,
  Slot,
  PORT_OHMS,
  REFERENCE,
  slotsOf,
  UNIT_FREQUENCY,
  type Bench,
} from './bench';
import { Signal, type Slopes } from './signal';

const TURN = 2 * Math.PI;
const { inductance, resistance, skin, rootLoss, linearLoss, resistanceDrift, inductanceDrift } = Slot;
const { capacitance, capacitanceDrift, conductance, elastance } = Slot;
const { delay, cableLoss, dielectricLoss, cableOhms, cableSkin, lossOffset, phaseOffset } = Slot;
const OF_COIL = [inductance, resistance, skin, rootLoss, linearLoss, resistanceDrift, inductanceDrift];
const OF_NETWORK = [capacitance, capacitanceDrift, conductance, elastance];
const OF_CABLE = [delay, cableLoss, dielectricLoss, cableOhms, cableSkin, lossOffset, phaseOffset];

/** The reflection of one sweep, with its derivatives in `slopes`. */
export function reflect(f: Float64Array, bench: Bench, sweep: number, slopes?: Slopes): Signal {
  return towardsAnalyser(coil(f, bench, sweep, slopes), bench, sweep);
}

/** From the impedance in the coil's branch to the reflection. */
export function towardsAnalyser(signal: Signal, bench: Bench, sweep: number): Signal {
  return calibrationError(port(cable(network(signal, bench, sweep), bench)), bench);
}

export function coil(f: Float64Array, { values, owners }: Bench, sweep: number, slopes?: Slopes): Signal {
  const signal = new Signal(f, slopes);
  const { re, im, hasSlopes } = signal;
  const drifts = Number(sweep === REFERENCE);
  const lossFactor = 1 + drifts * values[resistanceDrift];
  const inductanceFactor = 1 + drifts * values[inductanceDrift];
  const [byL, byR, bySkin, byRoot, byLinear, byRDrift, byLDrift] = OF_COIL.map((each) => signal.slope(each));
  const [henry, ohms, skinOhms, rootOhms, linearOhms] = OF_COIL.map((each) => values[each]);
  for (let i = 0; i < f.length; i++) {
    const x = f[i] / UNIT_FREQUENCY;
    const root = Math.sqrt(x);
    const loss = ohms + (skinOhms + rootOhms) * root + linearOhms * x;
    const reactance = TURN * f[i] * henry;
    re[i] = loss * lossFactor;
    im[i] = reactance * inductanceFactor + skinOhms * root;
    if (!hasSlopes) continue;
    byL.im[i] = TURN * f[i] * inductanceFactor;
    byR.re[i] = lossFactor;
    bySkin.re[i] = byRoot.re[i] = root * lossFactor;
    bySkin.im[i] = root;
    byLinear.re[i] = x * lossFactor;
    byRDrift.re[i] = drifts * loss;
    byLDrift.im[i] = drifts * reactance;
  }
  const own = owners.flatMap((owner, resonance) =>
    owner === sweep ? addResonance(signal, values, resonance) : [],
  );
  signal.endStage([...OF_COIL, ...own]);
  return signal;
}

/** With x = f/f0, the term is ω0·k²L·x²·N/D, where N = loadShare/Q + jx and D = 1 − x² + jx/Q. */
function addResonance(signal: Signal, values: number[], resonance: number): number[] {
  const { f, re, im, hasSlopes } = signal;
  const slots = Object.values(slotsOf(resonance));
  const [f0, logQ, coupled, loadShare] = slots.map((each) => values[each]);
  const [byF0, byLogQ, byCoupled, byShare] = slots.map((each) => signal.slope(each));
  const damping = Math.exp(-logQ);
  const load = loadShare * damping;
  for (let i = 0; i < f.length; i++) {
    const x = f[i] / f0;
    const detuning = (1 - x) * (1 + x);
    const norm = detuning * detuning + (x * damping) ** 2;
    // g = 1/D, and h = ω0·x²/D.
    const gRe = detuning / norm;
    const gIm = (-x * damping) / norm;
    const hRe = TURN * f0 * x * x * gRe;
    const hIm = TURN * f0 * x * x * gIm;
    const unitRe = hRe * load - hIm * x;
    const unitIm = hRe * x + hIm * load;
    const zRe = coupled * unitRe;
    const zIm = coupled * unitIm;
    re[i] += zRe;
    im[i] += zIm;
    if (!hasSlopes) continue;
    byCoupled.re[i] = unitRe;
    byCoupled.im[i] = unitIm;
    const overRe = zRe * gRe - zIm * gIm;
    const overIm = zRe * gIm + zIm * gRe;
    byShare.re[i] = coupled * damping * hRe;
    byShare.im[i] = coupled * damping * hIm;
    byLogQ.re[i] = -coupled * load * hRe - x * damping * overIm;
    byLogQ.im[i] = -coupled * load * hIm + x * damping * overRe;
    byF0.re[i] = (coupled * load * hRe - 2 * overRe + x * damping * overIm) / f0;
    byF0.im[i] = (coupled * load * hIm - 2 * overIm - x * damping * overRe) / f0;
  }
  return slots;
}

export function network(signal: Signal, { values }: Bench, sweep: number): Signal {
  const { f, re, im, gain, hasSlopes } = signal;
  const drifts = Number(sweep === REFERENCE);
  const farad = values[capacitance] + drifts * values[capacitanceDrift];
  const [siemens, perFarad] = [values[conductance], values[elastance]];
  const [byC, byDrift, byG, byElastance] = OF_NETWORK.map((each) => signal.slope(each));
  for (let i = 0; i < f.length; i++) {
    const omega = TURN * f[i];
    // d = 1/(1 + Y·Z), the share of the current that flows in the coil.
    const sumRe = 1 + siemens * re[i] - omega * farad * im[i];
    const sumIm = siemens * im[i] + omega * farad * re[i];
    const norm = sumRe * sumRe + sumIm * sumIm;
    const dRe = sumRe / norm;
    const dIm = -sumIm / norm;
    const zRe = re[i] * dRe - im[i] * dIm;
    const zIm = re[i] * dIm + im[i] * dRe;
    re[i] = zRe;
    im[i] = zIm - perFarad / omega;
    if (!hasSlopes) continue;
    gain.re[i] = dRe * dRe - dIm * dIm;
    gain.im[i] = 2 * dRe * dIm;
    const byYRe = (byG.re[i] = zIm * zIm - zRe * zRe);
    const byYIm = (byG.im[i] = -2 * zRe * zIm);
    byDrift.re[i] = drifts * (byC.re[i] = -omega * byYIm);
    byDrift.im[i] = drifts * (byC.im[i] = omega * byYRe);
    byElastance.im[i] = -1 / omega;
  }
  signal.endStage(OF_NETWORK);
  return signal;
}

/** With the `direction` −1, it takes the cable away. */
export function cable(signal: Signal, { values }: Bench, direction: 1 | -1 = 1): Signal {
  if (OF_CABLE.every((each) => values[each] === 0 && !signal.wants(each))) return signal;
  const { f, re, im, gain, hasSlopes } = signal;
  const [seconds, loss, dielectric, ohms, skinOhms, neper, radians] = OF_CABLE.map((each) => values[each]);
  const [byDelay, byLoss, byDielectric, byOhms, bySkin, byNeper, byRadians] = OF_CABLE.map((each) =>
    signal.slope(each),
  );
  for (let i = 0; i < f.length; i++) {
    const x = f[i] / UNIT_FREQUENCY;
    const root = Math.sqrt(x);
    const growth = Math.exp(direction * (loss * root + dielectric * x + neper));
    const angle = direction * (TURN * f[i] * seconds + loss * root + radians);
    const even = (growth + 1 / growth) / 2;
    const odd = growth - even;
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    const coshRe = even * cos;
    const coshIm = odd * sin;
    const sinhRe = odd * cos;
    const sinhIm = even * sin;
    const waveRe = PORT_OHMS + ohms + skinOhms / root;
    const waveIm = -skinOhms / root;
    // z = Z/Z0 at the far end, and n at the near end: n = (z·cosh + sinh)·d.
    const waveNorm = waveRe * waveRe + waveIm * waveIm;
    const zRe = (re[i] * waveRe + im[i] * waveIm) / waveNorm;
    const zIm = (im[i] * waveRe - re[i] * waveIm) / waveNorm;
    const sumRe = coshRe + zRe * sinhRe - zIm * sinhIm;
    const sumIm = coshIm + zRe * sinhIm + zIm * sinhRe;
    const norm = sumRe * sumRe + sumIm * sumIm;
    const dRe = sumRe / norm;
    const dIm = -sumIm / norm;
    const topRe = sinhRe + zRe * coshRe - zIm * coshIm;
    const topIm = sinhIm + zRe * coshIm + zIm * coshRe;
    const nRe = topRe * dRe - topIm * dIm;
    const nIm = topRe * dIm + topIm * dRe;
    re[i] = nRe * waveRe - nIm * waveIm;
    im[i] = nRe * waveIm + nIm * waveRe;
    if (!hasSlopes) continue;
    const gainRe = (gain.re[i] = dRe * dRe - dIm * dIm);
    const gainIm = (gain.im[i] = 2 * dRe * dIm);
    // By θ it is Z0 − n·Z, and by Z0 it is n − z·d².
    const byAngleRe = waveRe - (nRe * re[i] - nIm * im[i]);
    const byAngleIm = waveIm - (nRe * im[i] + nIm * re[i]);
    byNeper.re[i] = byRadians.im[i] = byAngleRe;
    byNeper.im[i] = byAngleIm;
    byRadians.re[i] = -byAngleIm;
    byDelay.re[i] = -TURN * f[i] * byAngleIm;
    byDelay.im[i] = TURN * f[i] * byAngleRe;
    byLoss.re[i] = root * (byAngleRe - byAngleIm);
    byLoss.im[i] = root * (byAngleRe + byAngleIm);
    byDielectric.re[i] = x * byAngleRe;
    byDielectric.im[i] = x * byAngleIm;
    const byWaveRe = (byOhms.re[i] = nRe - (zRe * gainRe - zIm * gainIm));
    const byWaveIm = (byOhms.im[i] = nIm - (zRe * gainIm + zIm * gainRe));
    bySkin.re[i] = (byWaveRe + byWaveIm) / root;
    bySkin.im[i] = (byWaveIm - byWaveRe) / root;
  }
  signal.endStage(OF_CABLE);
  return signal;
}

export function port(signal: Signal): Signal {
  const { re, im, gain, hasSlopes } = signal;
  for (let i = 0; i < re.length; i++) {
    // d = 1/(Z + 50), and Γ = 1 − 100·d.
    const norm = (re[i] + PORT_OHMS) ** 2 + im[i] * im[i];
    const dRe = (re[i] + PORT_OHMS) / norm;
    const dIm = -im[i] / norm;
    re[i] = 1 - 2 * PORT_OHMS * dRe;
    im[i] = -2 * PORT_OHMS * dIm;
    if (!hasSlopes) continue;
    gain.re[i] = 2 * PORT_OHMS * (dRe * dRe - dIm * dIm);
    gain.im[i] = 4 * PORT_OHMS * dRe * dIm;
  }
  signal.endStage([]);
  return signal;
}

export function calibrationError(signal: Signal, { values, from, to }: Bench): Signal {
  if (ERROR_TERMS.every((each) => values[each] === 0 && !signal.wants(each))) return signal;
  const { f, re, im, gain, hasSlopes } = signal;
  const slopes = ERROR_TERMS.map((each) => signal.slope(each));
  for (let i = 0; i < f.length; i++) {
    const position = (2 * f[i] - from - to) / (to - from);
    const gammaRe = re[i];
    const gammaIm = im[i];
    // Γ to the power, and the derivative of that.
    let powerRe = 1;
    let powerIm = 0;
    let slopeRe = 0;
    let slopeIm = 0;
    let gainRe = 1;
    let gainIm = 0;
    for (let power = 0, term = 0; power < ERROR_POWERS; power++) {
      let errorRe = 0;
      let errorIm = 0;
      for (let degree = 0, factor = 1; degree < ERROR_DEGREES; degree++, factor *= position, term += 2) {
        errorRe += factor * values[FIRST_ERROR_TERM + term];
        errorIm += factor * values[FIRST_ERROR_TERM + term + 1];
        if (!hasSlopes) continue;
        slopes[term].re[i] = slopes[term + 1].im[i] = factor * powerRe;
        slopes[term].im[i] = factor * powerIm;
        slopes[term + 1].re[i] = -factor * powerIm;
      }
      re[i] += errorRe * powerRe - errorIm * powerIm;
      im[i] += errorRe * powerIm + errorIm * powerRe;
      gainRe += errorRe * slopeRe - errorIm * slopeIm;
      gainIm += errorRe * slopeIm + errorIm * slopeRe;
      slopeRe = (power + 1) * powerRe;
      slopeIm = (power + 1) * powerIm;
      const next = powerRe * gammaRe - powerIm * gammaIm;
      powerIm = powerRe * gammaIm + powerIm * gammaRe;
      powerRe = next;
    }
    if (!hasSlopes) continue;
    gain.re[i] = gainRe;
    gain.im[i] = gainIm;
  }
  signal.endStage(ERROR_TERMS);
  return signal;
}
