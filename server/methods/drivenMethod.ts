import type { Method } from './method';

/** Read as `definition` is, but under the netlist's own source, whose impedance pulls the resonance. */
export const driven = {
  key: 'driven',
  label: '|U2| peak, driven',
  subject: 'The driven |U2|',
  explanation: 'The peak of |U2| under the .drive source, and its width at 1/√2.',
  formulas: { f0: 'Peak of |U2| under the `.drive` source', q: 'f0 over the width at 1/√2' },
  style: { ink: 'teal', dashes: '12 4', shape: 'wedge' },
} as const satisfies Method;
