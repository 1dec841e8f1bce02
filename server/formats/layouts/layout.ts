import type { Zip } from '../archive/zip';
import type { Warnings } from '../problems';
import type { SweepFile } from '../sweep';
import type { Dialect } from '../table/dialect';
import type { CellGrid } from '../table/grid';
import type { TableSource } from '../table/readTable';

/** A kind of file. It has a reader of its own, or is a table in an instrument's dialect. */
export type Layout = Description & (Reader | Dialect);

interface Description {
  /** Its rows in the manual, in Markdown. `realFile` is what was tested on a file that the source wrote. */
  manual: { source: string; save: string; realFile: string | null }[];
  /** In lower case. They only decide which files are offered. */
  endings?: string[];
}

interface Reader {
  /** The sweeps, or cells for the table reader. Nothing if the content is of another layout. */
  read(file: OpenFile): SweepFile | TableSource | undefined;
}

export interface OpenFile {
  bytes: Uint8Array;
  zip: Zip | null;
  /** Refuses a file that is no text. */
  lines(): string[];
  /** Adds what is known about the cells from outside. */
  asTable(grid: CellGrid, warnings?: Warnings): TableSource;
}
