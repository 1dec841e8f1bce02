import type { Hertz } from '../units/quantity';

export const CARRIER: Hertz = 13.56e6;
/** The card answers on a subcarrier at a sixteenth of the carrier: 847.5 kHz. */
const SUBCARRIER: Hertz = CARRIER / 16;

export const CARRIER_BAND = { from: CARRIER - SUBCARRIER, to: CARRIER + SUBCARRIER };

/** Whether a card that resonates at f0 can be meant for the 13.56 MHz carrier. */
export function isNearCarrier(f0: Hertz | null): boolean {
  return f0 !== null && f0 > CARRIER / 2 && f0 < CARRIER * 2;
}
