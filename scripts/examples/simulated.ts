import type { ComplexSweep, Metadata } from '../../server/formats/sweep';

/** What the writers put into an example file. Each labels its file as simulated. */
export interface SimulatedMeasurement {
  live: ImpedanceCurve;
  memories?: (ImpedanceCurve & { name: string })[];
  metadata?: Metadata;
}

export type ImpedanceCurve = Pick<ComplexSweep, 'f' | 're' | 'im'>;
