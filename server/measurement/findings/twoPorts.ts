import { EVERYTHING, notice } from './finding';

export const twoPorts = notice('two-ports', EVERYTHING, {
  meaning: 'A two-port sweep is read as shunt-through, series-through or two probes.',
  remedy: 'If that is wrong, name the [connection](measuring.md#two-ports).',
  check({ sweeps: { wiring } }) {
    return {
      port1: null,
      shunt: 'The reader is connected shunt-through, so its impedance is read from S21.',
      series: 'The reader is connected series-through, so its impedance is read from S21.',
      probes: 'The card lies between two probes, so the curves show the transfer impedance Z21.',
    }[wiring.connection];
  },
});
