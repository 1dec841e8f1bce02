import { previewOf, type Block } from './blocks';
import type { Column, ColumnQuantity, Role } from './column';

interface Partner {
  id: string;
  name: string;
}

const REAL = { id: 're', name: 'real part' };
const IMAGINARY = { id: 'im', name: 'imaginary part' };
const SERIES = { id: 'rs', name: 'Rs or Q' };
const PARALLEL = { id: 'rp', name: 'Rp or Q' };

const PARTNERS: Partial<Record<Role, Partner>> = {
  imaginary: REAL,
  magnitude: { id: 'deg', name: 'phase' },
  phase: { id: 'mag', name: 'magnitude' },
  ls: SERIES,
  cs: SERIES,
  rp: { id: 'xp', name: 'Xp, Lp or Cp' },
  lp: PARALLEL,
  cp: PARALLEL,
  xp: PARALLEL,
};

const SHORT_IDS: Partial<Record<Role, string>> = {
  frequency: 'f',
  level: '-',
  real: 're',
  imaginary: 'im',
  magnitude: 'mag',
  phase: 'deg',
};

/** Without one of these, a part is that of an impedance. */
const QUANTITY_IDS: Partial<Record<ColumnQuantity, string>> = {
  reflection: ':s11',
  admittance: ':y',
  gain: ':gain',
};

/**
 * The advice to name the columns. Its example keeps what the header says, and fills in what is missing.
 * Where it has to pick one of several readings, `choices` names them all.
 */
export function nameTheColumns(block: Block, choices?: string): string {
  const { columns } = block;
  const values = columns.filter(({ role }) => role !== 'frequency' && role !== 'level');
  const missing = columns.some(({ role }) => role === 'frequency') ? [] : ['f'];
  if (values.length === 0) missing.push(REAL.id, IMAGINARY.id);
  else if (values.length === 1) missing.push(withQuantity(partnerOf(values[0]).id, values[0]));
  const ids = previewOf(block).headers.map((_, index) => {
    const known = columns.find((column) => column.index === index);
    return known ? withQuantity(idOf(known), known) : (missing.shift() ?? '-');
  });
  return `name the columns${choices ? ` (${choices})` : ''}, as in --columns ${ids.join(',')}`;
}

/** What makes a complex value together with a column. */
export function partnerOf({ role }: Column): Partner {
  return PARTNERS[role] ?? IMAGINARY;
}

function withQuantity(id: string, { quantity }: Column): string {
  const isPart = ['re', 'im', 'mag', 'db'].includes(id);
  return id + ((isPart && quantity && QUANTITY_IDS[quantity]) || '');
}

function idOf({ role, unit }: Column): string {
  if (unit?.base === 'dB') return 'db';
  return unit?.base === 'angle' && unit.factor === 1 ? 'rad' : (SHORT_IDS[role] ?? role);
}
