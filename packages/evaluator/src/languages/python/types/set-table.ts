// A set's hash table. Programs print sets, so it probes and grows exactly as CPython's does: a short linear search, then
// a jump that brings in more bits of the hash. Knuth, The Art of Computer Programming, section 6.4, algorithm D.

import { allocate, chargeList, spend, type Value } from "../../../index.js";
import {
  Dict,
  dictType,
  equalKeys,
  forEach,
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

/** Adds a key to a table that does not have it and has no vacated slot. It visits the slots in `probe`'s order. */
function insertNew(slots: (Value | undefined)[], words: number[], key: Value, low: number, high: number): void {
  const mask = slots.length - 1;
  let restLow = low;
  let restHigh = high;
  for (let start = low & mask; ; start = (Math.imul(start, 5) + 1 + restLow) & mask) {
    const last = start + LINEAR_PROBES <= mask ? start + LINEAR_PROBES : start;
    for (let slot = start; slot <= last; slot++) {
      if (slots[slot] !== undefined) continue;
      slots[slot] = key;
      words[2 * slot] = low;
      words[2 * slot + 1] = high;
      return;
    }
    spend(1);
    restLow = (restLow >>> 5) | (restHigh << 27);
    restHigh >>>= 5;
  }
}

/** An empty table. It starts as an array of any values, so that the engine sees one kind of array in every set. */
function emptySlots(length: number): (Value | undefined)[] {
  const slots = new Array<Value | undefined>(length);
  slots[0] = undefined;
  return slots;
}

export class PySet extends PyObject {
  size = 0;
  /** By slot. */
  slots: (Value | undefined)[];
  /** The low and high word of each slot's hash. An empty slot has none, and a vacated one -1, which is no hash. */
  words: number[];
  /** A frozen set's hash, once it is known. */
  code: Value | undefined = undefined;
  /** The slots that are in use or vacated. */
  private filled = 0;
  /** Where `pop` looks first. */
  private finger = 0;

  constructor(readonly type: PyType = setType) {
    super();
    allocate(400);
    this.slots = emptySlots(SMALLEST);
    this.words = new Array(2 * SMALLEST);
  }

  has(key: Value): boolean {
    return this.hasHashed(key, hashWords(key), upper.word);
  }

  override itemCount(): number {
    return this.size;
  }

  override holds(key: Value): boolean | undefined {
    // A set is looked for as a frozen set, which is left to `__contains__`.
    return typeof key !== "object" || key instanceof Tuple ? this.has(key) : undefined;
  }

  add(key: Value): void {
    this.addHashed(key, hashWords(key), upper.word);
  }

  /** Says whether it was there. */
  delete(key: Value): boolean {
    return this.deleteHashed(key, hashWords(key), upper.word);
  }

  hasHashed(key: Value, low: number, high: number): boolean {
    return this.probe(key, low, high) >= 0;
  }

  addHashed(key: Value, low: number, high: number): void {
    const slot = ~this.probe(key, low, high);
    if (slot < 0) return;
    const wasEmpty = this.words[2 * slot] !== -1;
    this.store(slot, key, low, high);
    this.size++;
    if (wasEmpty && ++this.filled * 5 >= (this.slots.length - 1) * 3) this.grow();
  }

  deleteHashed(key: Value, low: number, high: number): boolean {
    const slot = this.probe(key, low, high);
    if (slot >= 0) this.vacate(slot);
    return slot >= 0;
  }

  pop(): Value | undefined {
    if (this.size === 0) return undefined;
    const mask = this.slots.length - 1;
    let slot = this.finger & mask;
    for (; this.slots[slot] === undefined; slot = (slot + 1) & mask) if (slot % 16 === 15) spend(1);
    const key = this.slots[slot];
    this.vacate(slot);
    this.finger = slot + 1;
    return key;
  }

  clear(): void {
    this.become(new PySet());
  }

  /** Takes over the table of a set that is not needed any more. */
  become(other: PySet): void {
    this.slots = other.slots;
    this.words = other.words;
    this.size = other.size;
    this.filled = other.filled;
  }

  keys(): Value[] {
    chargeList(this.slots.length);
    const keys: Value[] = [];
    for (const key of this.slots) if (key !== undefined) keys.push(key);
    return keys;
  }

  /** Whether `test` holds for some item, given with its hash. */
  some(test: (key: Value, low: number, high: number) => boolean): boolean {
    spend(this.size / 2 + this.slots.length / 16);
    const { slots, words } = this;
    for (let slot = 0; slot < slots.length; slot++) {
      const key = slots[slot];
      if (key !== undefined && test(key, words[2 * slot]!, words[2 * slot + 1]!)) return true;
    }
    return false;
  }

  each(visit: (key: Value, low: number, high: number) => void): void {
    spend(this.size / 2 + this.slots.length / 16);
    const { slots, words } = this;
    for (let slot = 0; slot < slots.length; slot++) {
      const key = slots[slot];
      if (key !== undefined) visit(key, words[2 * slot]!, words[2 * slot + 1]!);
    }
  }

  update(iterable: Value): this {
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
    if (this.filled - this.size > (this.slots.length - 1) >> 2) this.grow();
  }

  private merge(other: PySet): void {
    if (other === this || other.size === 0) return;
    this.expect(other.size);
    if (this.filled > 0) {
      other.each((key, low, high) => this.addHashed(key, low, high));
      return;
    }
    if (this.slots.length === other.slots.length && other.filled === other.size) {
      spend(other.slots.length / 8);
      this.slots = other.slots.slice();
      this.words = other.words.slice();
    } else other.each((key, low, high) => insertNew(this.slots, this.words, key, low, high));
    this.size = other.size;
    this.filled = other.size;
  }

  private expect(more: number): void {
    if ((this.filled + more) * 5 >= (this.slots.length - 1) * 3) this.resize((this.size + more) * 2);
  }

  private grow(): void {
    this.resize(this.size * (this.size > 50000 ? 2 : 4));
  }

  private resize(above: number): void {
    const { slots, words } = this;
    let length = SMALLEST;
    while (length <= above) length *= 2;
    if (length === SMALLEST && slots.length === SMALLEST && this.filled === this.size) return;
    chargeList(3 * length);
    const newSlots = emptySlots(length);
    const newWords = new Array<number>(2 * length);
    for (let slot = 0; slot < slots.length; slot++) {
      const key = slots[slot];
      if (key !== undefined) insertNew(newSlots, newWords, key, words[2 * slot]!, words[2 * slot + 1]!);
    }
    // The table changes only now, since a limit may have ended the work half done.
    this.slots = newSlots;
    this.words = newWords;
    this.filled = this.size;
  }

  private store(slot: number, key: Value | undefined, low: number, high: number): void {
    this.slots[slot] = key;
    this.words[2 * slot] = low;
    this.words[2 * slot + 1] = high;
  }

  private vacate(slot: number): void {
    this.store(slot, undefined, -1, -1);
    this.size--;
  }

  /** The slot of `key`, or the complement of the slot where it belongs. */
  private probe(key: Value, low: number, high: number): number {
    const { slots, words } = this;
    const mask = slots.length - 1;
    let vacated = -1;
    let restLow = low;
    let restHigh = high;
    for (let start = low & mask; ; start = (Math.imul(start, 5) + 1 + restLow) & mask) {
      const last = start + LINEAR_PROBES <= mask ? start + LINEAR_PROBES : start;
      for (let slot = start; slot <= last; slot++) {
        const other = slots[slot];
        if (other === undefined) {
          if (words[2 * slot] !== -1) return ~(vacated >= 0 && slots[vacated] === undefined ? vacated : slot);
          vacated = slot;
        } else if (words[2 * slot] === low && words[2 * slot + 1] === high) {
          if (other === key) return slot;
          const isEqual = equalKeys(other, key);
          // A guest's `__eq__` may have changed the set.
          if (this.slots !== slots || !Object.is(slots[slot], other)) return this.probe(key, low, high);
          if (isEqual) return slot;
        }
      }
      spend(1);
      restLow = (restLow >>> 5) | (restHigh << 27);
      restHigh >>>= 5;
    }
  }
}
