import { pathToFileURL } from 'node:url';
import type { Sweep } from '../../../server/formats/sweep';
import { loadSweeps } from '../../../server/lsp/files/loadSweeps';
import { formatQuantity } from '../../../server/units/format';
import { alignColumns, EXIT, print, printJson, printMessage, type ExitStatus } from '../terminal';

export function read(file: string, { json, columns }: { json?: boolean; columns?: string }): ExitStatus {
  const content = loadSweeps({ uri: pathToFileURL(file).href, columns });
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
