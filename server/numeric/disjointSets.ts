/** Union–find: which items have been joined, directly or through others. */
export class DisjointSets<Item> {
  private readonly parents = new Map<Item, Item>();

  /** One item that stands for the whole set. */
  representative(item: Item): Item {
    let root = item;
    for (let parent = this.parents.get(root); parent !== undefined; parent = this.parents.get(root)) {
      root = parent;
    }
    if (root !== item) this.parents.set(item, root);
    return root;
  }

  /** False if they were joined already. */
  join(first: Item, second: Item): boolean {
    const kept = this.representative(first);
    const merged = this.representative(second);
    if (kept !== merged) this.parents.set(merged, kept);
    return kept !== merged;
  }

  areJoined(first: Item, second: Item): boolean {
    return this.representative(first) === this.representative(second);
  }
}
