import type { TablePreview } from './sweep';

/** The language server and the views both try a file again that gave this error. */
export const LOCKED = 'Another program has locked the file.';

/** Ends the reading of a file. `readSweeps` turns it into its error sentence. */
export class FileRefusal extends Error {
  /** The file holds only one half of a sweep. */
  isHalf = false;

  constructor(
    message: string,
    readonly table?: TablePreview,
  ) {
    super(message);
  }
}

/** `subject` opens the sentence: "The file has". */
export function checkLimit(count: number, most: number, subject: string, things: string): void {
  if (count > most)
    throw new FileRefusal(`${subject} more than ${most.toLocaleString('en')} ${things}, which is the limit.`);
}

/** What a file's rows are called in messages. */
type RowWord = 'line' | 'row' | 'point';

const LISTED_ROWS = 3;
const LISTED_NUMBERS = 5;
const QUOTED_LENGTH = 60;

/** Collects the warnings about one file or one of its parts. */
export class Warnings {
  private readonly sentences = new Set<string>();
  private readonly dropped = new Map<number, string>();

  /** `part` names the sheet or memory that the rows are counted in. */
  constructor(
    private readonly rowWord: RowWord = 'line',
    private readonly part = '',
  ) {}

  add(sentence: string): void {
    this.sentences.add(sentence);
  }

  /** A row is reported once, with the first cause found. */
  drop(row: number, cause: string): void {
    if (!this.dropped.has(row)) this.dropped.set(row, cause);
  }

  /** "line 12", or "row 12 of sheet "Card"". */
  place(row: number): string {
    return `${this.rowWord} ${row}${this.part && ` of ${this.part}`}`;
  }

  /** The error for a file of which no row is left. */
  nothingLeft(): FileRefusal {
    const [first] = this.droppedInOrder();
    if (!first) return new FileRefusal('The file ends before its first row of numbers.');
    return new FileRefusal(`No row can be read: on ${this.place(first[0])}, ${first[1]}.`);
  }

  list(): string[] {
    const dropped = this.droppedInOrder();
    const listed = dropped.length > LISTED_ROWS + 1 ? dropped.slice(0, LISTED_ROWS) : dropped;
    const sentences = listed.map(([row, cause]) => `Dropped ${this.place(row)}: ${cause}.`);
    const rest = dropped.slice(listed.length).map(([row]) => row);
    if (rest.length > 0) {
      const more = rest.length > LISTED_NUMBERS ? `, … ${rest.at(-1)}` : '';
      const numbers = rest.slice(0, LISTED_NUMBERS).join(', ') + more;
      sentences.push(`Dropped ${rest.length} more ${this.rowWord}s: ${numbers}.`);
    }
    return [...sentences, ...this.sentences];
  }

  private droppedInOrder(): [number, string][] {
    return [...this.dropped].sort(([a], [b]) => a - b);
  }
}

/** The file's own text within a message: short, and on one line. */
export function quote(text: string): string {
  const plain = text.trim().replace(/[\s\p{Cc}]+/gu, ' ');
  return `"${plain.length > QUOTED_LENGTH ? `${plain.slice(0, QUOTED_LENGTH)}…` : plain}"`;
}
