import { isComplexImpedance } from '../sweeps/chooseSweep';
import type { Rule } from './finding';

export const whichSweep: Rule = {
  code: 'which-sweep',
  severity: 'info',
  affects: [],
  meaning: 'The file holds several sweeps. The message says which is read.',
  remedy: 'To read another, choose it by its name.',
  check({ file, referenceFile, isSweepNamed, sweeps }) {
    const cards = file.sweeps.filter(isComplexImpedance).length - Number(referenceFile === file);
    return isSweepNamed || cards < 2 ? null : `The file holds several sweeps, and "${sweeps.sweep}" is read.`;
  },
};
