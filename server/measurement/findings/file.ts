import { TWO_PORTS } from '../../formats/touchstone/readTouchstone';
import { warning } from './finding';

export const file = warning('file', [], {
  meaning: 'A row of the file was dropped, or a unit is in doubt.',
  remedy: 'Look the message up under [doubtful and damaged files](formats.md#doubtful-and-damaged-files).',
  check({ file, referenceFile, sweeps }) {
    const isRelevant = (message: string): boolean =>
      sweeps.wiring.connection === 'port1' || !message.startsWith(TWO_PORTS);
    const ofReference = referenceFile && referenceFile !== file ? referenceFile.warnings : [];
    return [
      ...file.warnings.filter(isRelevant),
      ...ofReference.filter(isRelevant).map((message) => `In the reference: ${message}`),
    ];
  },
});
