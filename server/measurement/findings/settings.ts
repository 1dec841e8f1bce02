import { formatQuantity } from '../../units/format';
import { warning } from './finding';

const SETTINGS = [
  { name: 'source level', key: 'sourceLevelDbm', unit: 'dBm' },
  { name: 'receiver bandwidth', key: 'receiverBandwidth', unit: 'Hz' },
] as const;

export const settings = warning('settings', [], {
  meaning: 'The sweep and the reference differ in source level or receiver bandwidth.',
  remedy: 'Measure both with the same settings.',
  check({ file, referenceFile }) {
    return SETTINGS.flatMap(({ name, key, unit }) => {
      const [value, other] = [file.metadata[key], referenceFile?.metadata[key]];
      if (value === undefined || other === undefined) return [];
      const [inSweep, inReference] = [value, other].map((each) => formatQuantity(each, unit));
      if (inSweep === inReference) return [];
      return `The ${name} is ${inSweep} in the sweep but ${inReference} in the reference, so the reader may not cancel fully. Measure both with the same settings.`;
    });
  },
});
