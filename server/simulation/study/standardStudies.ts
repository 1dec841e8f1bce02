import { findCardParts } from '../../circuit/cardParts';
import type { Branch } from '../../circuit/circuit';
import { applyFixes } from '../../netlist/applyFixes';
import { ELEMENT_UNITS } from '../../netlist/definitionKinds';
import type { Design } from '../../netlist/design';
import type { Fix } from '../../netlist/diagnostic';
import { formatLiteral } from '../../units/formatLiteral';
import { compileNetlist } from '../model';
import type { StandardStudy, StandardStudyKey } from './report';

const STEPS = 60;
/** L and C are varied over a decade, half of it each way. */
const HALF_DECADE = Math.sqrt(10);
/** The load falls by this factor, as that of a chip does once it is powered. */
const LOAD_RANGE = 20;
/** In Ω, for a winding that is written without resistance. */
const USUAL_WINDING_RANGE = 6;

/** The four usual studies of the first card, around its values as written. None for a netlist with an error. */
export function standardStudies(text: string): StandardStudy[] {
  const { model } = compileNetlist(text);
  if (!model) return [];
  const { design } = model;
  const { coil, winding, load, capacitors } = findCardParts(model.circuit);
  const [capacitor, ...otherCapacitors] = capacitors;

  const vary = (branch: Branch, scale: string, from: number, to: number): Fix[] => {
    const range = [from, to].map((value) => formatLiteral(value, ELEMENT_UNITS[branch.kind], 2));
    return replaceSteps(design, `.step ${branch.name} ${scale} ${STEPS} ${range.join(' ')}`, text);
  };
  const atConstantResonance = (stepped: Branch, falling: Branch[], rising: Branch[]): Fix[] => [
    ...vary(stepped, 'log', stepped.value / HALF_DECADE, stepped.value * HALF_DECADE),
    // A plain number, in case its expression names one of the elements that now follow it.
    setValue(design, stepped, literal(stepped)),
    ...falling.map((each) =>
      setValue(design, each, `{${literal(each)} * ${literal(stepped)} / ${stepped.name}}`),
    ),
    ...rising.map((each) =>
      setValue(design, each, `{${literal(each)} * ${stepped.name} / ${literal(stepped)}}`),
    ),
  ];
  const tank = coil && coil.value > 0 && capacitor ? { coil, capacitor } : null;
  const editsByKey: Record<StandardStudyKey, Fix[] | null> = {
    load: load && vary(load, 'log', load.value / LOAD_RANGE, load.value),
    winding: winding && vary(winding, 'lin', 0, 2 * winding.value || USUAL_WINDING_RANGE),
    inductance: tank && atConstantResonance(tank.coil, capacitors, []),
    capacitance: tank && atConstantResonance(tank.capacitor, [tank.coil], otherCapacitors),
  };
  const study = (key: StandardStudyKey, label: string, lack: string): StandardStudy => {
    const edits = editsByKey[key];
    return edits ? { key, label, edits } : { key, label, unavailable: `The card has no ${lack}.` };
  };
  return [
    study('load', load?.name ?? 'RL', 'resistor across the chip'),
    study('winding', winding?.name ?? 'R2', 'resistor in series with a single coil'),
    study('inductance', `${coil?.name ?? 'L2'} at constant resonance`, 'single coil with a capacitor'),
    study('capacitance', `${capacitor?.name ?? 'C2'} at constant resonance`, 'single coil with a capacitor'),
  ];
}

export function withStandardStudy(text: string, key: StandardStudyKey): string {
  const study = standardStudies(text).find((candidate) => candidate.key === key);
  return study && 'edits' in study ? applyFixes(text, study.edits) : text;
}

/** The netlist's own steps become comments. The new line goes after the last element, so before any `.end`. */
function replaceSteps({ steps, elements }: Design, stepLine: string, text: string): Fix[] {
  const title = `Add ${stepLine}`;
  const line = Math.max(...elements.map(({ name }) => name.span.line));
  const { length } = text.split(/\r\n|\r|\n/)[line];
  return [
    ...steps.map(({ span }) => ({ title, span: { ...span, start: 0, end: 0 }, text: '* ' })),
    { title, span: { line, start: length, end: length }, text: `\n\n${stepLine}` },
  ];
}

function setValue({ elements }: Design, { name }: Branch, text: string): Fix {
  const [{ valueSpan }] = elements.filter((element) => element.name.text === name);
  return { title: `Set ${name} to ${text}`, span: valueSpan, text };
}

function literal({ kind, value }: Branch): string {
  return formatLiteral(value, ELEMENT_UNITS[kind], 12);
}
