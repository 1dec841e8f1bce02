import { agilent4294A, fieldFox, keysightChannels, keysightEna } from './keysight';
import { bodeProject } from './bodeProject';
import { citifile } from './citifile';
import type { Layout } from './layout';
import { ltspiceText } from './ltspiceText';
import { rohdeSchwarz } from './rohdeSchwarz';
import { siglent } from './siglent';
import { spiceRaw } from './spiceRaw';
import { textTable } from './textTable';
import { touchstone } from './touchstone';
import { vnaJTransmission } from './vnaJTransmission';
import { waveFormsImpedance, waveFormsNetwork } from './waveForms';
import { workbook } from './workbook';
import { zView } from './zView';

/** The first that fits a file reads it, so the binary ones come first. A dialect may fit any table, also a worksheet. */
export const LAYOUTS: Layout[] = [
  bodeProject,
  workbook,
  spiceRaw,
  citifile,
  touchstone,
  ltspiceText,
  textTable,
  keysightChannels,
  agilent4294A,
  fieldFox,
  siglent,
  keysightEna,
  rohdeSchwarz,
  waveFormsImpedance,
  waveFormsNetwork,
  zView,
  vnaJTransmission,
];
