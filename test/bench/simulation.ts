import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeTemporaryFolder, removeFolder } from '../../scripts/support/files';
import { inProject } from '../../scripts/support/paths';
import { UNWATCHED } from '../../server/simulation/progress';
import { compileNetlist } from '../../server/simulation/model';
import { sweepCircuit, sweepForPlot } from '../../server/simulation/sweepCircuit';
import { runStudy } from '../../server/simulation/study/runStudy';
import { Response } from '../../server/circuit/response';
import { ladderNetlist } from '../support/ladder';
import { runNativeNgspice } from './ngspice';
import { checkAgreement, ecd, faster, timed } from './timing';

export const CARD = readFileSync(inProject('examples', 'card.ecd'), 'utf8');
const STEPS = 2000;
const GRID_STEP = 8e6 / 2000;

export function benchStudy() {
  const netlist = `${CARD}\n.step RL log ${STEPS} 500 10k`;
  const search = [
    'ac lin 2001 10Meg 18Meg',
    'let part = real(v(in))',
    'meas ac peak max_at part',
    'destroy $curplot',
  ];
  const loop = [
    'let i = 0',
    `while i < ${STEPS}`,
    `alter RL = 500 * 20^(i / ${STEPS - 1})`,
    ...search,
    'let i = i + 1',
    'end',
  ];
  const peer = runNativeNgspice(CARD, 'in', loop, 1);
  const peaks = [...peer.output.matchAll(/^peak\s*=\s*(\S+)/gm)].map((match) => Number(match[1]));

  const folder = makeTemporaryFolder('bench');
  writeFileSync(join(folder, 'study.ecd'), netlist);
  const inProcess = timed(() => runStudy(compileNetlist(netlist).model!.design, UNWATCHED), 7);
  const command = timed(() => ecd(folder, ['simulate', 'study.ecd']), 7);
  removeFolder(folder);
  for (const { runs } of [inProcess.result, JSON.parse(command.result.stdout)]) {
    const misses = runs.map(({ results }, step) => Math.abs(results.real.f0 - peaks[step]));
    checkAgreement('The peak of Re Z′', Math.max(...misses), 0.51 * GRID_STEP);
  }
  return [
    faster('2,000 steps, all readings, in process', inProcess.ms, peer.ms, 30),
    faster('The same as an `ecd simulate` command', command.ms, peer.ms, 10),
  ];
}

export function benchSweep() {
  return [sweepBeside('One sweep of 1,000,000 points', CARD, 'in', 1_000_000, 10)];
}

export function benchLadder() {
  return [sweepBeside('A ladder of 200 elements, 2,001 points', ladderNetlist(), 'a0', 2001, 1)];
}

function sweepBeside(work: string, netlist: string, port: string, points: number, factor: number) {
  const checked = [0, 0.25, 0.445, 0.75].map((share) => Math.round(share * (points - 1)));
  const prints = checked.flatMap((at) => [`print frequency[${at}]`, `print v(${port})[${at}]`]);
  const peer = runNativeNgspice(netlist, port, [`ac lin ${points} 10Meg 18Meg`, ...prints]);
  const printed = [...peer.output.matchAll(/\] = (\S+?),(\S+)/g)].map((match) => ({
    re: Number(match[1]),
    im: Number(match[2]),
  }));

  const { circuit, values } = compileNetlist(netlist).model!;
  const grid = { scale: 'lin', points, from: 10e6, to: 18e6 } as const;
  const { ms } = timed(() => sweepForPlot(new Response(circuit), values.drive, grid), 7);
  // At ngspice's own frequencies, which it adds up step by step.
  const f = Float64Array.from(checked, (_, at) => printed[2 * at].re);
  const { zin } = sweepCircuit(new Response(circuit), values.drive, f);
  checked.forEach((_, at) => {
    const { re, im } = printed[2 * at + 1];
    checkAgreement('Zin', Math.hypot(zin.re[at] - re, zin.im[at] - im) / Math.hypot(re, im), 1e-9);
  });
  return faster(work, ms, peer.ms, factor);
}
