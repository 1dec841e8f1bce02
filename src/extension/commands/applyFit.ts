import { window, type TextDocument } from 'vscode';
import type { Requests } from '../../../server/protocol';
import { applyEdits } from '../netlistEdits';
import { tell } from '../notifications';
import type { Server } from '../client/server';

/** Writes the values of a fit into the netlist, or says why not. Returns whether it did. */
export async function applyFit(
  document: TextDocument | undefined,
  answer: Requests['ecd/fit']['result'] | undefined,
): Promise<boolean> {
  const refuse = (cause: string): false => {
    tell('warning', `No values were applied. ${cause}`);
    return false;
  };
  if (!answer) return refuse('The netlist has changed since it was fitted.');
  if ('errors' in answer) return refuse(`The netlist has an error: ${answer.errors[0].message}`);
  const { version, report } = answer;
  if ('error' in report) return refuse(report.error);
  const { edits, withheld, ambiguous } = report;
  if (edits.length === 0) {
    const advice = ambiguous.map((group) => group.advice);
    return refuse([withheld ?? 'There is nothing to change in the netlist.', ...advice].join(' '));
  }
  if (!(await applyEdits(document, { version, edits })))
    return refuse('The netlist has changed since it was fitted, or cannot be edited.');
  window.setStatusBarMessage('Applied the fitted values', 5000);
  return true;
}

/** For the command, which may run with no preview to show the fit's warnings. */
export async function fitAndApply(server: Server, document: TextDocument): Promise<void> {
  const answer = await server.requestInView('Fitting the circuit', 'ecd/fit', {
    uri: document.uri.toString(),
  });
  if (answer === undefined || !(await applyFit(document, answer))) return;
  if (!answer || 'errors' in answer || 'error' in answer.report) return;
  const { ambiguous, warnings } = answer.report;
  for (const warning of [...ambiguous.map(({ advice }) => advice), ...warnings]) tell('warning', warning);
}
