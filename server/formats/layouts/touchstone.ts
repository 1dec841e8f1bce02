/** Touchstone 1 and 2, after the Touchstone File Format Specification of the IBIS Open Forum. */
import { readTouchstone } from '../touchstone/readTouchstone';
import { isTouchstone } from '../touchstone/sections';
import type { Layout } from './layout';

export const touchstone: Layout = {
  manual: [
    {
      source: 'NanoVNA, antenna analysers',
      save: '`.s1p`, or `.s2p` for a [through connection](measuring.md#two-ports)',
      realFile: '`.s1p`',
    },
  ],
  endings: ['s1p', 's2p'],
  read: ({ lines }) => (isTouchstone(lines()) ? readTouchstone(lines()) : undefined),
};
