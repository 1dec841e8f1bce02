import type { Ohms, Volts } from './quantity';

/** The Bode 100 states its source level for a load of 50 Ω, which is also the usual reference of a reflection. */
export const SYSTEM_OHMS: Ohms = 50;

const MILLIWATT = 1e-3;

/** The RMS voltage across a matched load. */
export function voltsOfDbm(dbm: number): Volts {
  return Math.sqrt(MILLIWATT * 10 ** (dbm / 10) * SYSTEM_OHMS);
}

/** P = Vpp² / (8 R) for a sine. */
export function dbmOfVpp(vpp: Volts): number {
  return 10 * Math.log10(vpp ** 2 / (8 * SYSTEM_OHMS * MILLIWATT));
}

export function vppOfDbm(dbm: number): Volts {
  return Math.sqrt(8 * SYSTEM_OHMS * MILLIWATT) * 10 ** (dbm / 20);
}
