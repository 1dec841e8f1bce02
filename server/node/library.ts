/** The entry of the package: `import { simulate, measure } from 'ecd-lab'`. */
import { lotJson } from '../jobs/lotJson';
import { compareFiles } from '../jobs/measureFiles';
import { openNetlist } from '../jobs/netlistFile';
import { paramsForPaths } from '../jobs/paramsForPaths';
import type { Lot, MeasureOptions, SimulateOptions, Simulation } from '../jobs/publicTypes';
import { checkArguments, MEASURE_OPTIONS, SIMULATE_OPTIONS } from '../jobs/scriptOptions';
import { checkTracesSize, NO_RUNS, outcomeJson, simulateNetlist } from '../jobs/simulateNetlist';
import { QUANTITIES } from '../protocol';
import { UNWATCHED } from '../simulation/progress';
import { checkAsWritten } from '../simulation/study/checkPhysics';
import { DISK, namedFile } from './diskFiles';

export type * from '../jobs/publicTypes';

/**
 * f0 and Q of a netlist by every method, at every step.
 * @param netlist The path of an `.ecd` file, or its text. The paths in a text start from the working folder.
 */
export async function simulate(netlist: string, options: SimulateOptions = {}): Promise<Simulation> {
  checkArguments('simulate', [netlist], options, SIMULATE_OPTIONS);
  const source = /[\r\n]/.test(netlist) ? { ...namedFile('netlist'), text: netlist } : namedFile(netlist);
  const { model, ...opened } = await openNetlist(source, DISK, checkAsWritten);
  if (!model) return asJson({ ...NO_RUNS, diagnostics: opened.diagnostics });
  if (options.traces) checkTracesSize(model);
  const outcome = await simulateNetlist({ ...opened, model }, DISK, UNWATCHED);
  const { runs, ...rest } = outcomeJson(outcome, options.traces);
  return { runs: Array.from(runs, asJson), ...asJson(rest) };
}

/**
 * f0 and Q of measured cards. A file that cannot be read gets an `error`, and the others go on.
 * @param files The path of each sweep, or that of a saved lot.
 */
export async function measure(files: string | string[], options: MeasureOptions = {}): Promise<Lot> {
  const paths = [files].flat();
  checkArguments('measure', paths, options, MEASURE_OPTIONS);
  const { band, limit } = options;
  const limits = QUANTITIES.flatMap((quantity) => {
    const range = limit?.[quantity];
    return range ? { quantity, low: range[0], high: range[1] } : [];
  });
  const choices = { ...options, limits, band: band && { from: band[0], to: band[1] } };
  const params = await paramsForPaths(paths, choices, namedFile, DISK);
  return asJson(lotJson(await compareFiles(params, DISK)));
}

/** The command's JSON to the letter, and a copy, so that a script cannot alter what is remembered here. */
function asJson<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value));
}
