import { UNLABELLED } from '../table/header';
import type { Layout } from './layout';

/** One trace of the screen, with no word on its format. */
export const keysightEna: Layout = {
  manual: [
    {
      source: 'Keysight ENA',
      save: 'The |Z| trace and the phase trace, each as CSV. Put `MAG` and `ANG` in [their names](#magnitude-and-phase-in-two-files)',
      realFile: 'Yes',
    },
  ],
  signature: /^Frequency\W+Formatted Data\W+Formatted Data/im,
  opens: /^Frequency\W+Formatted Data/i,
  closes: /^"?# /,
  header: () => ['Frequency (Hz)', UNLABELLED, UNLABELLED],
};
