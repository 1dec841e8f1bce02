import { COLUMN_ROLES } from '../columnRoles';
import { quote, FileRefusal, type Warnings } from '../problems';
import type { Column, Meaning, Role } from './column';
import { parseHeader, unitInHeader } from './header';

const OTHER_HALVES: Record<string, string> = {
  mag: 'deg',
  db: 'deg',
  deg: 'mag',
  rad: 'mag',
  re: 'im',
  im: 're',
};

/** One entry for each column of the table, and null for one that is skipped. */
export type GivenColumns = (Column | null)[];

/** Reads the `columns` option. An entry such as "f:MHz" is the header "f MHz", so both know the same words. */
export function parseGivenColumns(text: string): GivenColumns {
  // PowerShell takes the commas for a list, and passes it on with spaces.
  const entries = text.trim().split(text.includes(',') ? /\s*,\s*/ : /\s+/);
  const columns = parseHeader(entries.map((entry) => entry.replaceAll(':', ' ')));
  const given = entries.map((header, at) => {
    const column = columns.find(({ index }) => index === at);
    return column ? { ...column, header, isGiven: true } : null;
  });
  const unknown = entries.find((entry, at) => entry !== '-' && entry !== '' && !given[at]);
  if (unknown !== undefined) {
    const ids = COLUMN_ROLES.map(({ id }) => id).filter((id) => !id.includes(':'));
    throw new FileRefusal(
      `${quote(unknown)} is no role for a column: write one of ${ids.join(' ')}, with a unit if needed, as in f:MHz.`,
    );
  }
  if (!columns.some(({ role }) => role === 'frequency'))
    throw new FileRefusal(`The columns ${quote(text)} lack the frequency: name one of them f.`);
  return given;
}

/** The roles in a second file that is laid out alike, and holds the other half of the sweep. */
export function otherHalf(roles: string): string {
  return roles.replace(
    /\b(?:(mag|db)(?::\w+)*|(deg|rad|re|im))\b/,
    (_, size?: string, part?: string) => OTHER_HALVES[size ?? part ?? ''],
  );
}

/**
 * Completes a named column by its header, whose meaning is `stated` if it is plain. The header's unit, quantity
 * and sign hold where the role gives none. Where the two differ, the role holds, with a warning.
 */
export function withHeader(
  given: Column,
  header: string,
  stated: Meaning | undefined,
  warnings: Warnings,
): Column {
  if (stated?.role === 'unlabelled') return withHeader(given, header, undefined, warnings);
  const same = stated && kindOf(stated.role) === kindOf(given.role) ? stated : undefined;
  const statedUnit = same?.unit ?? unitInHeader(header, given.role);
  const statedQuantity = same?.quantity ?? (statedUnit?.base === 'S' ? 'admittance' : undefined);
  const unit = given.unit ?? statedUnit;
  // A phase goes with whatever magnitude is named.
  const quantity = given.quantity ?? (given.role === 'phase' ? undefined : (statedQuantity ?? 'impedance'));
  const unitDiffers =
    statedUnit &&
    statedUnit.base !== 'lost' &&
    (unit?.base !== statedUnit.base || unit.factor !== statedUnit.factor);
  if (stated !== same || unitDiffers || (quantity && statedQuantity && quantity !== statedQuantity))
    warnings.add(
      `Column ${given.index + 1} was read as ${quote(given.header)}, as it was named, but its header says ${quote(header)}.`,
    );
  const kept =
    quantity === same?.quantity
      ? { parameter: given.parameter ?? same?.parameter, isLoss: same?.isLoss }
      : {};
  return { ...given, ...kept, unit, quantity, isNegated: given.isNegated ?? same?.isNegated };
}

function kindOf(role: Role): Role {
  return role === 'rs' ? 'real' : role;
}
