import type { Layout } from './layout';

/** As in "re:Trc1_S11". */
export const rohdeSchwarz: Layout = {
  manual: [
    { source: 'Rohde & Schwarz', save: 'The traces as CSV, with real and imaginary parts', realFile: null },
  ],
  signature: /\b(re|im|db|mag|ang):[^:\n]{1,80}[_ ]S\d\d\b/i,
  opens: /\bfreq\W{1,3}[kMG]?Hz/i,
  header: (cells) =>
    cells.map((cell) =>
      cell.replace(/^(\w+):(.+)[_ ](S\d\d)$/i, (_, part: string, trace: string, parameter: string) => {
        const unit = /^ang/i.test(part) ? ' (°)' : '';
        return `${/^Trc\d+$/i.test(trace) ? '' : `${trace}: `}${parameter} ${part}${unit}`;
      }),
    ),
};
