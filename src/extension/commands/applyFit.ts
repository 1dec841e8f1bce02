import type { TextDocument } from 'vscode';
import type { CircuitFitReport, Requests } from '../../../server/protocol';
import { fitWarnings, NOTHING_TO_APPLY } from '../../figures/simulation/fitView';
import type { Server } from '../client/server';
import { tell, tellBriefly } from '../notifications';
import { applyEdits } from '../openDocuments';

/** Writes the values of a fit into the netlist, or says why not. Returns the fit if it did. */
export async function applyFit(
  document: TextDocument | undefined,
  answer: Requests['ecd/fit']['result'] | undefined,
): Promise<CircuitFitReport | null> {
  const refuse = (cause: string): null => {
    tell('warning', `No values were applied. ${cause}`);
    return null;
  };
  if (!answer) return refuse('The netlist has changed since it was fitted.');
  if ('errors' in answer) return refuse(`The netlist has an error: ${answer.errors[0].message}`);
  const { version, report } = answer;
  if ('error' in report) return refuse(report.error);
  const { edits, withheld, ambiguous } = report;
  if (edits.length === 0) {
    const advice = ambiguous.map((group) => group.advice);
    return refuse([withheld ?? NOTHING_TO_APPLY, ...advice].join(' '));
  }
  if (!(await applyEdits(document, { version, edits })))
    return refuse('The netlist has changed since it was fitted, or cannot be edited.');
  tellBriefly('Applied the fitted values');
  return report;
}

/** For the command. Returns the warnings on the values that it has applied. */
export async function fitAndApply(server: Server, document: TextDocument): Promise<string[]> {
  const answer = await server.requestInView('Fitting the circuit', 'ecd/fit', {
    uri: document.uri.toString(),
  });
  const applied = answer === undefined ? null : await applyFit(document, answer);
  return applied ? fitWarnings(applied) : [];
}
