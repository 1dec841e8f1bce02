import type { Response } from '../circuit/response';
import type { Drive } from '../netlist/design';
import { abs } from '../numeric/complex';
import type { Hertz } from '../units/quantity';
import type { Carrier, ChipVoltage } from './report';

export const CARRIER: Hertz = 13.56e6;
/** The card answers on a subcarrier at a sixteenth of the carrier: 847.5 kHz. */
const SUBCARRIER: Hertz = CARRIER / 16;

export const CARRIER_BAND = { from: CARRIER - SUBCARRIER, to: CARRIER + SUBCARRIER };

/** Whether a card that resonates at f0 can be meant for the 13.56 MHz carrier. */
export function isNearCarrier(f0: Hertz | null): boolean {
  return f0 !== null && f0 > CARRIER / 2 && f0 < CARRIER * 2;
}

export function readCarrier(response: Response, drive: Drive): Carrier {
  const at = (f: Hertz): ChipVoltage => {
    const u2 = abs(response.solve(f, false).u2(drive));
    return { f, u2: Number.isFinite(u2) ? u2 : null };
  };
  return { lowerSideband: at(CARRIER_BAND.from), carrier: at(CARRIER), upperSideband: at(CARRIER_BAND.to) };
}
