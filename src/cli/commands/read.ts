import type { Sweep } from '../../../server/formats/sweep';
import { DISK } from '../../../server/node/diskFiles';
import { uriOf } from '../../../server/node/filePaths';
import { loadSweeps } from '../../../server/jobs/loadSweeps';
import { formatQuantity } from '../../../server/units/format';
import { UsageError } from '../options';
import { alignColumns, EXIT, print, printJson, printMessage, type ExitStatus } from '../terminal';

interface ReadOptions {
  json?: boolean;
  columns?: string;
  out?: string;
  sweep?: string;
}

/** A second file holds the other half of the sweep. */
export async function read(files: string[], { json, columns, out, sweep }: ReadOptions): Promise<ExitStatus> {
  if (files.length > 2)
    throw new UsageError('read takes one file, or the two with magnitude and phase of one sweep.');
  if (sweep !== undefined && out === undefined)
    throw new UsageError('--sweep chooses what --out writes, and needs it.');
  const [file, partner] = files;
  const content = await loadSweeps(
    { uri: uriOf(file), partnerUri: partner && uriOf(partner), columns },
    DISK,
  );
  if ('error' in content) {
    printMessage(`${file}: error: ${content.error}`);
    if (json) printJson({ sweeps: [], warnings: [], error: content.error });
    return EXIT.badInput;
  }
  const { sweeps, warnings, metadata } = content;
  for (const warning of warnings) printMessage(`${file}: warning: ${warning}`);
  if (json) printJson({ sweeps: sweeps.map(sweepJson), warnings, metadata });
  else
    print(...alignColumns([['Sweep', 'Quantity', 'Points', 'From', 'To'], ...sweeps.map(sweepRow)], 'llrrr'));
  if (out !== undefined) await (await import('../exportSweep')).exportSweep(content, sweep, out, files);
  return EXIT.fine;
}

function sweepJson(sweep: Sweep): object {
  const { name, quantity, f } = sweep;
  const values = sweep.re
    ? { re: Array.from(sweep.re), im: Array.from(sweep.im) }
    : { re: null, im: null, magnitude: Array.from(sweep.magnitude) };
  return { name, quantity, f: Array.from(f), ...values };
}

function sweepRow({ name, quantity, f, re }: Sweep): string[] {
  const range = [f[0], f[f.length - 1]].map((end) => formatQuantity(end, 'Hz'));
  return [name, re ? quantity : `${quantity}, no phase`, String(f.length), ...range];
}
