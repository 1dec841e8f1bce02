/** The control that does what a finding advises, by the finding's code. */
export const REMEDIES: Record<string, 'useReference' | 'chooseRange' | 'clearKnown' | undefined> = {
  'no-reference': 'useReference',
  'other-coil': 'useReference',
  'card-in-reference': 'useReference',
  'maybe-reader': 'useReference',
  'known-reader': 'clearKnown',
  'other-resonances': 'chooseRange',
};
