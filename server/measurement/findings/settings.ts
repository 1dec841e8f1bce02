import { formatQuantity } from '../../units/format';
import { hertz } from '../wording';
import { warning } from './finding';

export const settings = warning('settings', [], {
  meaning: 'The sweep and the reference differ in source level or receiver bandwidth.',
  remedy: 'Measure both with the same settings.',
  check({ file, referenceFile }) {
    const compare = (
      setting: string,
      key: 'sourceLevelDbm' | 'receiverBandwidth',
      format: typeof hertz,
    ): string[] => {
      const [value, other] = [file.metadata[key], referenceFile?.metadata[key]];
      if (value === undefined || other === undefined || format(value) === format(other)) return [];
      return [
        `The ${setting} is ${format(value)} in the sweep but ${format(other)} in the reference, so the reader may not cancel fully. Measure both with the same settings.`,
      ];
    };
    return [
      ...compare('source level', 'sourceLevelDbm', (level) => formatQuantity(level, 'dBm')),
      ...compare('receiver bandwidth', 'receiverBandwidth', hertz),
    ];
  },
});
