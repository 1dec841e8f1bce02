import { formatF0 } from '../../units/format';
import { notice } from './finding';

export const otherResonances = notice('other-resonances', [], {
  meaning: 'The sweep has resonances that are not read.',
  remedy: 'To read one, choose it with a [search range](measuring.md#several-resonances).',
  check({ resonances, card }) {
    const others = resonances
      .filter(({ isChosen }) => !isChosen)
      .map(({ f, isReadersOwn }) => `${formatF0(f)}${isReadersOwn ? " (the reader's own)" : ''}`);
    if (others.length === 0) return null;
    return `The sweep ${card ? 'also ' : ''}resonates at ${others.join(', ')}. A search range chooses which resonance is read.`;
  },
});
