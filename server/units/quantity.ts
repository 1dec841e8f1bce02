/** Everything inside is SI. These aliases say which quantity a number is. */
export type Hertz = number;
export type Ohms = number;
export type Volts = number;
export type Amperes = number;

/** The unit of a quantity as it is printed; '' is a pure number. */
export type Unit = 'Ω' | 'H' | 'F' | 'Hz' | 'V' | 'A' | 'dBm' | 'm' | 'm²' | '';

/** With those that only results have. */
export type PrintedUnit = Unit | 's' | 'dB' | '°';
