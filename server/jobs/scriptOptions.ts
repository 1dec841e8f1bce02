/** A script in plain JavaScript has no compiler to refuse a misspelt limit, which would pass every card. */
import { CONNECTIONS } from '../netlist/design';
import { parseCable } from '../units/parse';
import type { MeasureOptions, SimulateOptions } from './publicTypes';

type Check = [expected: string, accepts: (value: unknown) => boolean];

const isName = (value: unknown): boolean => typeof value === 'string' && value.trim() !== '';
const isRange = (value: unknown): boolean =>
  Array.isArray(value) &&
  value.length === 2 &&
  value.every((end) => typeof end === 'number' && end >= 0) &&
  value[0] < value[1];
const isLimit = ([key, range]: [string, unknown]): boolean => /^(f0|q)$/.test(key) && isRange(range);
const isDelay = (value: unknown): boolean =>
  typeof value === 'number' && value > 0 && 'value' in parseCable(`${(value * 1e12).toFixed()}ps`);
const NAME: Check = ['a text that is not empty', isName];
const FLAG: Check = ['true or false', (value) => typeof value === 'boolean'];
const KINDS: unknown[] = ['auto', ...CONNECTIONS];

export const SIMULATE_OPTIONS: Record<keyof SimulateOptions, Check> = { traces: FLAG };

export const MEASURE_OPTIONS: Record<keyof MeasureOptions, Check> = {
  reference: NAME,
  referenceSweep: NAME,
  sweep: NAME,
  columns: NAME,
  band: ['a rising range in Hz, such as [10e6, 20e6]', isRange],
  connection: [`one of ${KINDS.join(', ')}`, (value) => KINDS.includes(value)],
  cable: [
    'auto, none, or a delay in s, such as 5.1e-9',
    (value) => value === 'auto' || value === 'none' || isDelay(value),
  ],
  limit: [
    'rising ranges, such as { f0: [14e6, 15e6], q: [20, 40] }',
    (value) =>
      typeof value === 'object' &&
      value !== null &&
      !Array.isArray(value) &&
      Object.entries(value).every(isLimit),
  ],
  strict: FLAG,
};

export function checkArguments(
  job: string,
  inputs: unknown[],
  options: object,
  checks: Record<string, Check>,
): void {
  if (inputs.length === 0 || !inputs.every(isName)) throw new TypeError(`${job} needs the path of a file.`);
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(checks, key))
      throw new TypeError(`${job} has no option "${key}", only ${Object.keys(checks).join(', ')}.`);
    const [expected, accepts] = checks[key];
    if (value !== undefined && !accepts(value)) throw new TypeError(`${job}: "${key}" must be ${expected}.`);
  }
}
