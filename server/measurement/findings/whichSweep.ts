import { isComplexImpedance } from '../sweeps/chooseSweep';
import { notice } from './finding';

export const whichSweep = notice('which-sweep', [], {
  meaning: 'The file holds several sweeps. The message says which is read.',
  remedy: 'To read another, choose it by its name.',
  check({ file, referenceFile, isSweepNamed, sweeps }) {
    const cards = file.sweeps.filter(isComplexImpedance).length - Number(referenceFile === file);
    return isSweepNamed || cards < 2 ? null : `The file holds several sweeps, and "${sweeps.sweep}" is read.`;
  },
});
