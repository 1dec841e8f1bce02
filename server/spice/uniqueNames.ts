/** Hands out names of letters, digits and `_` that differ in more than case. */
export class UniqueNames {
  private readonly taken: Set<string>;
  /** The last number that each stem was given, so that many alike do not each count up from 2. */
  private readonly counts = new Map<string, number>();

  constructor(reserved: Iterable<string>) {
    this.taken = new Set([...reserved].map((name) => name.toLowerCase()));
  }

  /** The free name that is closest to `wish`. */
  claim(wish: string): string {
    const stem = wish.replace(/\W/gu, '_');
    let name = stem;
    let count = this.counts.get(stem) ?? 1;
    while (this.taken.has(name.toLowerCase())) name = `${stem}_${++count}`;
    this.counts.set(stem, count);
    this.taken.add(name.toLowerCase());
    return name;
  }
}
