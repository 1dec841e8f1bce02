import { expect } from 'vitest';
import { compileNetlist } from '../../server/simulation/model';
import { readCircuit } from '../../server/simulation/readCircuit';
import { Response } from '../../server/circuit/response';
import { abs, subtract, type Complex } from '../../server/numeric/complex';

export const NOMINAL = { R1: 0.5, L1: 580e-9, L2: 4.4e-6, R2: 3, C2: 31.3e-12, RL: 10e3, k: 0.1 };
export type PlainValues = typeof NOMINAL;

/** The plain circuit as a netlist. `more` lands in `.coupling`, and `reader` in `.reader`. */
export function plainNetlist(values: Partial<PlainValues> = {}, more = '', reader = '') {
  const { R1, L1, L2, R2, C2, RL, k } = { ...NOMINAL, ...values };
  return [
    `.reader in 0\nR1 in p ${R1}\nL1 p 0 ${L1}\n${reader}`,
    `.transponder chip 0\nL2 s 0 ${L2}\nR2 s chip ${R2}\nC2 chip 0 ${C2}\nRL chip 0 ${RL}`,
    `.coupling\nK1 L1 L2 ${k}\n${more}`,
  ].join('\n');
}

export function modelOf(netlist: string) {
  const { model, diagnostics } = compileNetlist(netlist);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return model!;
}

export function readingsOf(netlist: string) {
  return readCircuit(modelOf(netlist));
}

export function responseAt(netlist: string, f: number) {
  const { circuit, values } = modelOf(netlist);
  const response = new Response(circuit).solve(f, true);
  return {
    zin: { ...response.zin() },
    zref: { ...response.zref() },
    zprime: { ...response.zprime() },
    u2: { ...response.u2(values.drive) },
  };
}

/** Asserts a relative deviation of at most `tolerance`. */
export function expectNear(
  actual: number | Complex | null | undefined,
  truth: number | Complex,
  tolerance: number,
) {
  const [a, b] = [actual ?? NaN, truth].map((value) =>
    typeof value === 'number' ? { re: value, im: 0 } : value,
  );
  const message = `${JSON.stringify(actual)} should be ${JSON.stringify(truth)}`;
  expect(abs(subtract(a, b)) / abs(b), message).toBeLessThanOrEqual(tolerance);
}
