import {
  QUANTITIES,
  QUANTITY_NAMES,
  readingError,
  TOLERATED_ERROR,
  type Quantity,
} from '../../methods/readingError';
import type { Design, Grid, Located } from '../../netlist/design';
import { information, warning, type Diagnostic, type Span } from '../../netlist/diagnostic';
import { formatDeviation, formatF0 } from '../../units/format';
import { formatLiteral } from '../../units/formatLiteral';
import type { Progress } from '../progress';
import { framingGrid } from '../grid';
import type { Model } from '../model';
import { readCircuit, type CircuitReadings } from '../readCircuit';
import { checkSteps } from './steps';

/** What the simulation has to say about a netlist that is free of errors. */
export function checkPhysics(model: Model, progress: Progress): Diagnostic[] {
  return [...checkAsWritten(model), ...checkSteps(model.design, progress)];
}

/** The part of it that needs no step. */
export function checkAsWritten(model: Model): Diagnostic[] {
  const { design, values } = model;
  const results = readCircuit(model);
  const card: Span | undefined = design.transponders[0]?.span;
  const ofCard = card ? [...checkMagnitude(results, card), ...checkLoading(results, design, card)] : [];
  const scope = design.steps.length > 0 ? ' (with the values as written, not those of a .step)' : '';
  return [
    ...ofCard.map((diagnostic) => ({ ...diagnostic, message: diagnostic.message + scope })),
    ...(values.grid ? checkGrid(results, values.grid) : []),
  ];
}

function checkMagnitude(results: CircuitReadings, span: Span): Diagnostic[] {
  const { definition, magnitude } = results;
  if (definition.f0 === null) return [];
  const misread = QUANTITIES.filter((quantity) => exceeds(results, 'magnitude', quantity)).map(
    (quantity) =>
      `${QUANTITY_NAMES[quantity]} by ${formatDeviation(readingError(results, 'magnitude', quantity) ?? 0)}`,
  );
  const faults = [
    ...(misread.length > 0 ? [`misreads ${misread.join(' and ')}`] : []),
    // What the true curve lacks too is no fault of the method.
    ...(magnitude.reason && (definition.q !== null || magnitude.f0 === null)
      ? [`has ${magnitude.reason}`]
      : []),
  ];
  if (faults.length === 0) return [];
  const isRealGood =
    results.real.q !== null && !QUANTITIES.some((quantity) => exceeds(results, 'real', quantity));
  const remedy = isRealGood ? ': read f0 and Q from Re Z′ instead' : '';
  return [information('magnitude-misreads', span, `For this card, |Z′| ${faults.join(' and ')}${remedy}`)];
}

function checkLoading(results: CircuitReadings, design: Design, span: Span): Diagnostic[] {
  const { definition, isolated } = results;
  if (!exceeds(results, 'definition', 'f0') || definition.f0 === null || isolated.f0 === null) return [];
  const cause =
    design.transponders.length > 1 ? 'The fixture and the other cards shift' : 'The fixture shifts';
  const shift = formatDeviation(readingError(results, 'definition', 'f0') ?? 0);
  const message = `${cause} f0 by ${shift}: this card resonates at ${formatF0(isolated.f0)} alone, and at ${formatF0(definition.f0)} here`;
  return [information('fixture-loads-card', span, message)];
}

function checkGrid({ definition }: CircuitReadings, grid: Located<Grid>): Diagnostic[] {
  const { f0 } = definition;
  if (f0 === null || (f0 >= grid.from && f0 <= grid.to)) return [];
  const frame = framingGrid([definition]);
  const [from, to] = [frame.from, frame.to].map((f) => formatLiteral(f, 'Hz'));
  const message = `The resonance at ${formatF0(f0)} lies outside this range: sweep from ${from} to ${to}, or remove the line`;
  return [warning('ac-misses-resonance', grid.span, message)];
}

function exceeds(results: CircuitReadings, method: keyof CircuitReadings, quantity: Quantity): boolean {
  return Math.abs(readingError(results, method, quantity) ?? 0) > TOLERATED_ERROR;
}
