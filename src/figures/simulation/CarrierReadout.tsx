import type { VNode } from 'preact';
import type { Carrier, ChipVoltage } from '../../../server/protocol';
import { formatQuantity } from '../../../server/units/format';

/** U2 at the carrier and at its load-modulation sidebands. */
export function CarrierReadout({ carrier, lowerSideband, upperSideband }: Carrier): VNode {
  return (
    <p class="carrier">
      <span>
        U2 at {formatQuantity(carrier.f, 'Hz')}: <strong>{voltage(carrier)}</strong>
      </span>{' '}
      <span class="aside">
        lower sideband {voltage(lowerSideband)}, upper {voltage(upperSideband)}
      </span>
    </p>
  );
}

export function describeCarrier({ carrier, lowerSideband, upperSideband }: Carrier): string {
  const sidebands = `lower sideband ${voltage(lowerSideband)}, upper ${voltage(upperSideband)}`;
  return `U2 at ${formatQuantity(carrier.f, 'Hz')}: ${voltage(carrier)} (${sidebands}).`;
}

function voltage({ u2 }: ChipVoltage): string {
  return u2 === null ? 'no value' : formatQuantity(u2, 'V', { padded: true });
}
