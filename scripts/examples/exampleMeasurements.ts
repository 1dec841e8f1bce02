/** Simulated measurements in the instrument's layouts. They come from our own circuits, with seeded noise. */
import { compileNetlist } from '../../server/simulation/model';
import { frequenciesOf } from '../../server/simulation/grid';
import { sweepCircuit } from '../../server/simulation/sweepCircuit';
import { Response } from '../../server/circuit/response';
import type { ImpedanceCurve } from './simulated';
import { writeBodeCsv } from './writeBodeCsv';
import { writeBodeProject } from './writeBodeProject';
import { writeTouchstone } from '../../server/formats/touchstone/writeTouchstone';
import { gaussianNoise } from '../../server/numeric/random';

const NOISE_IN_OHMS = 0.01;
const DIGITS = 7;
const SETTINGS = { sourceLevelDbm: -18, receiverBandwidth: 300 };
const LEVELS_DBM = [-27, -21, -15, -9, -3, 3];

/** By file name within examples/measurements/. */
export function exampleMeasurements(): Map<string, Uint8Array> {
  const noise = gaussianNoise(1356);
  const sweep = (card: string): ImpedanceCurve => measure(card, noise);
  const csv = (card: string): Uint8Array => writeBodeCsv({ live: sweep(card), metadata: SETTINGS });
  const nominal = cardLines('31.3pF', '10k');
  const reader = (): ImpedanceCurve & { name: string } => ({ ...sweep(''), name: 'Reader alone' });
  const levels = LEVELS_DBM.map((level) => ({ ...sweep(cardAtLevel(level)), name: `Card at ${level} dBm` }));
  return new Map([
    ['reader.csv', csv('')],
    ['card-1.csv', csv(nominal)],
    ['card-2.csv', csv(cardLines('30.9pF', '9.2k'))],
    ['card-3.csv', csv(cardLines('28.2pF', '10.5k'))],
    ['card-1.s1p', writeTouchstone(sweep(nominal))],
    [
      'card-with-memory.bode3',
      writeBodeProject({ live: sweep(nominal), memories: [reader()], metadata: SETTINGS }),
    ],
    [
      'drive-levels.bode3',
      writeBodeProject({
        live: levels[0],
        memories: [reader(), ...levels.slice(1)],
        metadata: { ...SETTINGS, sourceLevelDbm: LEVELS_DBM[0] },
      }),
    ],
  ]);
}

function cardLines(capacitance: string, load: string): string {
  return `.transponder chip 0\nL2 s 0 4.4uH\nR2 s chip 3\nC2 chip 0 ${capacitance}\nRL chip 0 ${load}\n.coupling\nK1 L1 L2 0.1`;
}

/** Above −9 dBm, this chip's limiter starts to load the coil. */
function cardAtLevel(level: number): string {
  return cardLines('31.3pF', `${10e3 / Math.max(1, 10 ** ((level + 9) / 20))}`);
}

function measure(card: string, noise: () => number): ImpedanceCurve {
  const { model } = compileNetlist(`.reader in 0\nR1 in p 0.5\nL1 p 0 580nH\n${card}`);
  if (!model) throw new Error(`This example has an error:\n${card}`);
  const f = frequenciesOf({ scale: 'lin', points: 401, from: 10e6, to: 18e6 });
  const { zin } = sweepCircuit(new Response(model.circuit), model.values.drive, f);
  const asMeasured = (value: number): number => Number((value + NOISE_IN_OHMS * noise()).toPrecision(DIGITS));
  return { f, re: zin.re.map(asMeasured), im: zin.im.map(asMeasured) };
}
