import fs from 'node:fs';
import { compileNetlist } from '../../../../server/analysis/model';
import { simulate } from '../../../../server/analysis/simulation/simulate';
import { runStudy } from '../../../../server/analysis/study/runStudy';
import { comparePlacements, sweepFamily } from '../../../../server/analysis/study/variants';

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
