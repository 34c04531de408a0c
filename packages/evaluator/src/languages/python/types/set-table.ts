// A set's hash table. Programs print sets, so it probes and grows exactly as CPython's does: a short linear search, then
// a jump that brings in more bits of the hash. Knuth, The Art of Computer Programming, section 6.4, algorithm D.

import { allocate, chargeList, spend, type Value } from "../../../index.js";
import {
  Dict,
  dictType,
  equalKeys,
  forEach,
  frozensetType,
  hashWords,
  PyObject,
  type PyType,
  setType,
  Tuple,
  unwrap,
  upper,
} from "../kernel/index.js";

const SMALLEST = 8;
const LINEAR_PROBES = 9;

/**
 * Three cells to a slot: the key, and the low and high word of its hash. An empty slot has none of them, and a vacated
 * one only a low word. Slots are named by the index of their first cell.
 */
type Table = (Value | undefined)[];

/** It starts as an array of any values, so that the engine sees one kind of array in every set. */
function emptyTable(slots: number): Table {
  const table = new Array<Value | undefined>(3 * slots);
  table[0] = undefined;
  return table;
}

/** The table of every set that has had no item. Many outgrow the smallest table before they would use it. */
const UNUSED = emptyTable(SMALLEST);

/** Adds every key of `source` to an empty table. It visits the slots in `probe`'s order. */
function insertAll(table: Table, mask: number, source: Table): void {
  for (let from = 0; from < source.length; from += 3) {
    const key = source[from];
    if (key === undefined) continue;
    const low = source[from + 1] as number;
    let restLow = low;
    let restHigh = source[from + 2] as number;
    let start = low & mask;
    let at = 3 * start;
    while (table[at] !== undefined) {
      at += 3;
      if (start + LINEAR_PROBES <= mask && at <= 3 * (start + LINEAR_PROBES)) continue;
      spend(1);
      restLow = (restLow >>> 5) | (restHigh << 27);
      restHigh >>>= 5;
      start = (Math.imul(start, 5) + 1 + restLow) & mask;
      at = 3 * start;
    }
    table[at] = key;
    table[at + 1] = low;
    table[at + 2] = source[from + 2];
  }
}

export class PySet extends PyObject {
  size = 0;
  table: Table = UNUSED;
  /** A frozen set's hash, once it is known. */
  code: Value | undefined = undefined;
  /** One less than the number of slots. */
  private mask = SMALLEST - 1;
  /** The slots that are in use or vacated. */
  private filled = 0;
  /** Where `pop` looks first. */
  private finger = 0;

  constructor(readonly type: PyType = setType) {
    super();
    allocate(320);
  }

  has(key: Value): boolean {
    return this.probe(key, hashWords(key), upper.word) >= 0;
  }

  override itemCount(): number {
    return this.size;
  }

  override holds(key: Value): boolean | undefined {
    // A set is looked for as a frozen set, which is left to `__contains__`.
    return typeof key !== "object" ||
      key instanceof Tuple ||
      !(unwrap(key) instanceof PySet) ||
      (key as PySet).type === frozensetType
      ? this.has(key)
      : undefined;
  }

  add(key: Value): void {
    this.addHashed(key, hashWords(key), upper.word);
  }

  /** Says whether it was there. */
  delete(key: Value): boolean {
    return this.deleteHashed(key, hashWords(key), upper.word);
  }

  addHashed(key: Value, low: number, high: number): void {
    const at = ~this.probe(key, low, high);
    if (at < 0) return;
    if (this.table === UNUSED) this.table = emptyTable(SMALLEST);
    const { table } = this;
    const wasEmpty = table[at + 1] === undefined;
    table[at] = key;
    table[at + 1] = low;
    table[at + 2] = high;
    this.size++;
    if (wasEmpty && ++this.filled * 5 >= this.mask * 3) this.grow();
  }

  deleteHashed(key: Value, low: number, high: number): boolean {
    const at = this.probe(key, low, high);
    if (at >= 0) this.vacate(at);
    return at >= 0;
  }

  pop(): Value | undefined {
    if (this.size === 0) return undefined;
    const { mask, table } = this;
    let slot = this.finger & mask;
    for (; table[3 * slot] === undefined; slot = (slot + 1) & mask) if (slot % 16 === 15) spend(1);
    const key = table[3 * slot];
    this.vacate(3 * slot);
    this.finger = slot + 1;
    return key;
  }

  clear(): void {
    this.become(new PySet());
  }

  /** Takes over the table of a set that is not needed any more. */
  become(other: PySet): void {
    this.table = other.table;
    this.mask = other.mask;
    this.size = other.size;
    this.filled = other.filled;
  }

  keys(): Value[] {
    chargeList(this.mask + 1);
    const { table } = this;
    const keys = new Array<Value>(this.size);
    for (let at = 0, count = 0; at < table.length; at += 3) if (table[at] !== undefined) keys[count++] = table[at]!;
    return keys;
  }

  /** Gives each item to `visit`, with its hash. */
  each(visit: (key: Value, low: number, high: number) => void): void {
    const table = this.walk();
    for (let at = 0; at < table.length; at += 3)
      if (table[at] !== undefined) visit(table[at]!, table[at + 1] as number, table[at + 2] as number);
  }

  /**
   * Adds to `result` the items that are in `other`, or with `areShared` false those that are not. With no `result` it
   * stops at the first such item. It says whether there was one.
   */
  sift(other: PySet, areShared: boolean, result?: PySet): boolean {
    const table = this.walk();
    for (let at = 0; at < table.length; at += 3) {
      const key = table[at];
      if (key === undefined) continue;
      const low = table[at + 1] as number;
      const high = table[at + 2] as number;
      if (other.probe(key, low, high) >= 0 !== areShared) continue;
      if (result === undefined) return true;
      result.addHashed(key, low, high);
    }
    return result !== undefined && result.size > 0;
  }

  update(iterable: Value): this {
    const items = iterable instanceof Tuple ? iterable.items : iterable;
    if (Array.isArray(items)) {
      for (let i = 0; i < items.length; i++) {
        spend(1);
        this.add(items[i]!);
      }
      return this;
    }
    const other = unwrap(iterable);
    if (other instanceof PySet) this.merge(other);
    else {
      if (iterable instanceof Dict && iterable.type === dictType) this.expect(iterable.size);
      forEach(iterable, (key) => this.add(key));
    }
    return this;
  }

  /** Rebuilds the table if deletions have left much of it vacated. */
  tidy(): void {
    if (this.filled - this.size > this.mask >> 2) this.grow();
  }

  /** The table, with a walk through it charged for. */
  private walk(): Table {
    spend((8 * this.size + this.mask + 1) >> 4);
    return this.table;
  }

  private merge(other: PySet): void {
    if (other === this || other.size === 0) return;
    this.expect(other.size);
    if (this.filled > 0) {
      const table = other.walk();
      for (let at = 0; at < table.length; at += 3)
        if (table[at] !== undefined) this.addHashed(table[at]!, table[at + 1] as number, table[at + 2] as number);
      return;
    }
    if (this.mask === other.mask && other.filled === other.size) {
      spend((other.mask + 1) >> 3);
      this.table = other.table.slice();
    } else {
      if (this.table === UNUSED) this.table = emptyTable(SMALLEST);
      insertAll(this.table, this.mask, other.walk());
    }
    this.size = other.size;
    this.filled = other.size;
  }

  private expect(more: number): void {
    if ((this.filled + more) * 5 >= this.mask * 3) this.resize((this.size + more) * 2);
  }

  private grow(): void {
    this.resize(this.size * (this.size > 50000 ? 2 : 4));
  }

  private resize(above: number): void {
    let slots = SMALLEST;
    while (slots <= above) slots *= 2;
    if (slots === SMALLEST && this.mask < SMALLEST && this.filled === this.size) return;
    chargeList(3 * slots);
    const table = emptyTable(slots);
    insertAll(table, slots - 1, this.table);
    // The table changes only now, since a limit may have ended the work half done.
    this.table = table;
    this.mask = slots - 1;
    this.filled = this.size;
  }

  private vacate(at: number): void {
    this.table[at] = undefined;
    this.size--;
  }

  /** The slot of `key`, or the complement of the slot where it belongs. */
  private probe(key: Value, low: number, high: number): number {
    // The first slot usually settles it, and this much is small enough for the engine to inline.
    const at = 3 * (low & this.mask);
    const other = this.table[at];
    if (typeof other === "number" && typeof key === "number" && other === key) return at;
    return this.table[at + 1] === undefined ? ~at : this.search(key, low, high);
  }

  private search(key: Value, low: number, high: number): number {
    const { table, mask } = this;
    let vacated = -1;
    let restLow = low;
    let restHigh = high;
    for (let start = low & mask; ; start = (Math.imul(start, 5) + 1 + restLow) & mask) {
      const last = 3 * (start + LINEAR_PROBES <= mask ? start + LINEAR_PROBES : start);
      for (let at = 3 * start; at <= last; at += 3) {
        const other = table[at];
        if (other === undefined) {
          if (table[at + 1] === undefined) return ~(vacated >= 0 && table[vacated] === undefined ? vacated : at);
          vacated = at;
        } else if (table[at + 1] === low && table[at + 2] === high) {
          // Numbers have a test of their own, which the engine can compile to one instruction.
          if (typeof key === "number" ? typeof other === "number" && other === key : other === key) return at;
          const isEqual = equalKeys(other, key);
          // A guest's `__eq__` may have changed the set.
          if (this.table !== table || !Object.is(table[at], other)) return this.probe(key, low, high);
          if (isEqual) return at;
        }
      }
      spend(1);
      restLow = (restLow >>> 5) | (restHigh << 27);
      restHigh >>>= 5;
    }
  }
}
