// The copies that one crossing of the boundary has made, by their originals.
//
// In a large copy this table is the dearest part, and most data shares nothing, so nothing is ever found in it. Until
// an object does come a second time, the originals are only added to a `Set`, which takes one lookup and less memory.

/** One long array would be copied as it grew, each time to memory fresh from the system. */
const CHUNK_BITS = 12;
const IN_CHUNK = 2 ** CHUNK_BITS - 1;

export class Copies<Copy> {
  /** How many copies have been started. */
  size = 0;
  private readonly originals = new Set<object>();
  /** The copies, in the order of `originals`. */
  private readonly chunks: Copy[][] = [];
  private table: Map<object, Copy | undefined> | undefined = undefined;

  /** The copy of `original`. If there is none, the caller makes one, and passes it to `set` with the earlier `size`. */
  find(original: object): Copy | undefined {
    if (this.table === undefined && this.originals.add(original).size === this.size) {
      this.table = new Map();
      for (const each of this.originals) {
        const { size } = this.table;
        this.table.set(each, this.chunks[size >> CHUNK_BITS]?.[size & IN_CHUNK]);
      }
      this.originals.clear();
    }
    const copy = this.table?.get(original);
    if (copy === undefined) this.size++;
    return copy;
  }

  set(original: object, copy: Copy, position: number): void {
    if (this.table !== undefined) this.table.set(original, copy);
    else {
      this.chunks[position >> CHUNK_BITS] ??= [];
      this.chunks[position >> CHUNK_BITS]![position & IN_CHUNK] = copy;
    }
  }
}
