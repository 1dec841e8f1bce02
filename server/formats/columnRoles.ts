interface ColumnRole {
  /** As the `columns` option writes it. */
  id: string;
  label: string;
}

/** The choices to offer for each column of a table. Their ids, joined by commas, make the `columns` option. */
export const COLUMN_ROLES: readonly ColumnRole[] = [
  { id: '-', label: 'Skip this column' },
  { id: 'f', label: 'Frequency (Hz)' },
  { id: 'f:kHz', label: 'Frequency (kHz)' },
  { id: 'f:MHz', label: 'Frequency (MHz)' },
  { id: 'f:GHz', label: 'Frequency (GHz)' },
  { id: 're', label: 'Impedance, real part (Ω)' },
  { id: 'im', label: 'Impedance, imaginary part (Ω)' },
  { id: '-im', label: 'Impedance, negated imaginary part (Ω)' },
  { id: 'mag', label: 'Impedance, magnitude (Ω)' },
  { id: 'db', label: 'Impedance, magnitude (dB)' },
  { id: 'deg', label: 'Phase (°)' },
  { id: 'rad', label: 'Phase (rad)' },
  { id: 'rs', label: 'Series resistance Rs (Ω)' },
  { id: 'ls', label: 'Series inductance Ls (H)' },
  { id: 'cs', label: 'Series capacitance Cs (F)' },
  { id: 'rp', label: 'Parallel resistance Rp (Ω)' },
  { id: 'lp', label: 'Parallel inductance Lp (H)' },
  { id: 'cp', label: 'Parallel capacitance Cp (F)' },
  { id: 'xp', label: 'Parallel reactance Xp (Ω)' },
  { id: 'q', label: 'Quality factor Q' },
  { id: 'omega', label: 'Angular frequency (rad/s)' },
  { id: 're:s11', label: 'Reflection at 50 Ω, real part' },
  { id: 'im:s11', label: 'Reflection at 50 Ω, imaginary part' },
  { id: 'mag:s11', label: 'Reflection at 50 Ω, magnitude' },
  { id: 'db:s11', label: 'Reflection at 50 Ω, magnitude (dB)' },
  { id: 're:s21', label: 'Transmission S21, real part' },
  { id: 'im:s21', label: 'Transmission S21, imaginary part' },
  { id: 'db:s21', label: 'Transmission S21, magnitude (dB)' },
  { id: 'db:gain', label: 'Gain, magnitude (dB)' },
];

/** Finds the readers' advice to use `--columns` in a message, for a caller that has no such option. */
export const COLUMNS_ADVICE = /name the columns(?: with --columns \([^)]*\)|, as in --columns [\w,:-]+)/;
