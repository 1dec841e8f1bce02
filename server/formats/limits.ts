export const MEGABYTE = 1024 * 1024;

/** The longest sweep of a Bode 100, 16,501 points, makes a CSV of about 2 MB for each memory. */
export const MAX_FILE_BYTES = 64 * MEGABYTE;
export const TOO_LARGE = `The file is larger than ${MAX_FILE_BYTES / MEGABYTE} MB, which is the limit.`;

/** Unpacked, counting the parts that are read. The longest sweep makes 9 MB of XML. */
export const MAX_PROJECT_BYTES = 256 * MEGABYTE;

/** Unpacked, counting the parts that are read. Lower, since a sheet's tree takes many times its size in memory. */
export const MAX_WORKBOOK_BYTES = 32 * MEGABYTE;

export const MAX_LINES = 1_000_000;

export const MAX_LINE_LENGTH = 50_000;

export const MAX_COLUMNS = 1000;

export const MAX_SWEEPS = 1000;
