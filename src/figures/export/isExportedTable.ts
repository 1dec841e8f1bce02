/** Knows the CSV files that `tableCsv` writes by their header, since a file's name is the user's to choose. */

/** Each begins with it, or Excel would read it in the system's code page and garble Ω and ′. */
export const BYTE_ORDER_MARK = '\uFEFF';
/** Enough of a file to hold its header. */
export const TABLE_HEAD_BYTES = 2048;

const HEADERS = [
  /^(Method|Method,Statistic|File|Placement|Sweep,Level \(dBm\)),f0 [^,]*\(Hz\),/,
  /^Record,Entry$/,
  /^File,Result,Reason,Warnings(,|$)/,
  /^Name,(Start,Fitted|Meaning,Value),Standard error,Unit/,
  /(^|,)definition f0 \(Hz\),definition f0 loading \(%\),/,
  /^Frequency \(Hz\),Re Z′ \(Ω\),Im Z′ \(Ω\),Re Zin \(Ω\),Im Zin \(Ω\),/,
  /^Frequency \(Hz\),Re (Z′|Zin) measured \(Ω\),Im \1 measured \(Ω\),Re \1 fitted \(Ω\),/,
];

/** `head` is the beginning of a file. */
export function isExportedTable(head: string): boolean {
  if (!head.startsWith(BYTE_ORDER_MARK)) return false;
  const [header] = head.slice(BYTE_ORDER_MARK.length).split(/[\r\n]/, 1);
  return HEADERS.some((pattern) => pattern.test(header));
}
