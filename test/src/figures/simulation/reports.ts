import fs from 'node:fs';
import { compileNetlist } from '../../../../server/simulation/model';
import { simulate } from '../../../../server/simulation/simulate';
import { runStudy } from '../../../../server/simulation/study/runStudy';
import { comparePlacements, sweepFamily } from '../../../../server/simulation/study/variants';

/** The reports of an example, with further lines added to it. */
export function example(name: string, lines = '') {
  const text = fs.readFileSync(new URL(`../../../../examples/${name}.ecd`, import.meta.url), 'utf8');
  const model = compileNetlist(`${text}\n${lines}`).model!;
  const ignore = () => {};
  return {
    simulation: () => simulate(model),
    study: () => runStudy(model.design, ignore),
    family: () => sweepFamily(model, ignore),
    placements: () => comparePlacements(model, ignore),
  };
}
