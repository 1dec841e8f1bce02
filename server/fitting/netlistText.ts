import { scaleOf, type Samples } from '../numeric/samples';
import { formatLiteral } from '../units/formatLiteral';
import type { Unit } from '../units/quantity';

export type PartName = 'CS' | 'R1' | 'L1' | 'C1' | 'L2' | 'R2' | 'C2' | 'RL' | 'K1';

/** The usual circuit. Without L1 it is wired, and the reader has only the capacitors that have a value. */
export interface Plan {
  values: Partial<Record<PartName, number>>;
  /** The values that are not fitted, each with where it comes from. */
  held: Partial<Record<PartName, string>>;
  remarks: string[];
}

/** What a `.measured` line names. No entry holds a quote or a line break. */
export interface MeasuredNames {
  file: string;
  sweep?: string;
  reference?: string;
  reference_sweep?: string;
  connection?: string;
  cable?: string;
}

const PARTS: Record<PartName, [connections: string, unit: Unit, role: string]> = {
  CS: ['port in', 'F', "the reader's series capacitor"],
  R1: ['in p', 'Ω', "the reader coil's resistance"],
  L1: ['p 0', 'H', 'the reader coil'],
  C1: ['in 0', 'F', "the reader's own capacitance"],
  L2: ['s 0', 'H', 'the coil'],
  R2: ['s chip', 'Ω', "the coil's resistance"],
  C2: ['chip 0', 'F', 'all capacitance across the coil'],
  RL: ['chip 0', 'Ω', 'the chip, and all other loss across the coil'],
  K1: ['L1 L2', '', 'the coupling factor'],
};
const COMMENT_COLUMN = 26;
const MOST_POINTS = 8001;
const LEAST_POINTS = 801;

export function netlistText({ values, held, remarks }: Plan, names: MeasuredNames, { f }: Samples): string {
  const section = (head: string, parts: PartName[]): string[] => {
    const lines = parts.flatMap((name) => {
      const [connections, unit, role] = PARTS[name];
      const value = values[name];
      if (value === undefined) return [];
      const statement = `${name} ${connections} ${formatLiteral(value, unit, 8)}`;
      return [`${statement.padEnd(COMMENT_COLUMN)} ; ${role}${held[name] ? `: ${held[name]}` : ''}`];
    });
    return lines.length > 0 ? [head, ...lines, ''] : [];
  };
  const { file, ...options } = names;
  const given = Object.entries(options).filter(([, text]) => text !== undefined);
  const fitted = (Object.keys(PARTS) as PartName[]).filter(
    (name) => values[name] !== undefined && !held[name],
  );
  const points = Math.min(Math.max(f.length, LEAST_POINTS), MOST_POINTS);
  const range = [f[0], f[f.length - 1]].map((end) => formatLiteral(end, 'Hz'));
  return [
    // A semicolon would end the title.
    `.title Fitted to ${file.slice(file.lastIndexOf('/') + 1).replaceAll(';', ',')}`,
    ...remarks.map((remark) => `* ${remark}`),
    '',
    ...section(`.reader ${values.CS === undefined ? 'in' : 'port'} 0`, ['CS', 'R1', 'L1', 'C1']),
    ...section('.transponder chip 0', ['L2', 'R2', 'C2', 'RL']),
    ...section('.coupling', ['K1']),
    `.ac ${scaleOf(f)} ${points} ${range.join(' ')}`,
    [
      `.measured "${file}"`,
      ...given.map(([key, text]) =>
        key === 'connection' || key === 'cable' ? `${key}=${text}` : `${key}="${text}"`,
      ),
    ].join(' '),
    `.fit ${fitted.join(' ')}`,
    '',
  ].join('\n');
}
