// A hash table for keys that a guest chooses.
//
// A `Map` alone will not do. V8 hashes a big integer by its lowest word, a long string by its length, and numbers and
// strings of digits by functions that anyone can invert. A deleted key also stays in its chain, so setting and deleting
// one key makes the chain as long as the table.
//
// None of that matters to a small table, or to one that only gains ordinary strings, and most are one or the other.
// So a table is a `Map`, and becomes a `SeededMap` at the first change that could make it slow.
//
// Most tables are records with a few names as keys, and making a `Map` takes longer than all that is done with one. So
// a table starts as a plain list of its keys and values, which is searched in order.

import { numbers } from "../numbers/tower.js";
import { allocate } from "../runtime/meter/memory.js";
import { spend } from "../runtime/meter/steps.js";
import type { Value } from "../runtime/value.js";
import { CACHED_ENTRIES, isPredictable, LONGEST_HASHED, SeededMap } from "./seeded-map.js";
import { unitCount } from "./strings/units.js";

/** Up to this size, a `Map` is quick enough even if all its keys collide. */
const SMALL = 48;
/** The most entries in a list, and the longest key. */
const LISTED = 8;
const LONGEST_LISTED = 32;
const NO_PAIRS: Value[] = ([""] as Value[]).slice(1);
const ENTRY_BYTES = 48;

function isListed(key: Value): boolean {
  return typeof key === "string" && unitCount(key) <= LONGEST_LISTED;
}

function everyOther(pairs: readonly Value[], first: number): Value[] {
  const items = new Array<Value>(pairs.length >> 1);
  for (let i = 0; i < items.length; i++) items[i] = pairs[2 * i + first]!;
  return items;
}

/**
 * A hash table for keys that a program chooses, which no choice of keys can make slow. It keeps insertion order,
 * compares keys as a `Map` does, and charges for its growth. It is printed, and passed to the host, like a `Map`.
 */
export class Table {
  /** Keys and values in turn, until there are `entries`. */
  private pairs: Value[] = NO_PAIRS;
  private entries: Map<Value, Value> | SeededMap | undefined = undefined;

  /** Makes a table of the keys and values that alternate in `pairs`. It may keep the array. */
  static of(pairs: Value[]): Table {
    const table = new Table();
    let isList = pairs.length <= 2 * LISTED;
    for (let i = 0; isList && i < pairs.length; i += 2) {
      isList = isListed(pairs[i]!);
      for (let j = 0; j < i; j += 2) if (pairs[j] === pairs[i]) isList = false;
    }
    if (isList) {
      allocate((ENTRY_BYTES * pairs.length) / 2);
      table.pairs = pairs;
    } else for (let i = 0; i < pairs.length; i += 2) table.set(pairs[i]!, pairs[i + 1]!);
    return table;
  }

  /** The number of entries. */
  get size(): number {
    return this.entries === undefined ? this.pairs.length >> 1 : this.entries.size;
  }

  /** The value of `key`, or `undefined` if the key is absent. */
  get(key: Value): Value | undefined {
    const { pairs } = this;
    if (typeof key === "string") for (let i = 0; i < pairs.length; i += 2) if (pairs[i] === key) return pairs[i + 1];
    return this.entries?.get(key);
  }

  /** Whether the table has an entry for `key`. */
  has(key: Value): boolean {
    return this.entries === undefined ? this.place(key) >= 0 : this.entries.has(key);
  }

  /** Adds an entry at the end, or replaces the value of an existing key in place. */
  set(key: Value, value: Value): void {
    const place = this.place(key);
    if (place >= 0) this.pairs[place + 1] = value;
    else if (this.entries === undefined && this.pairs.length < 2 * LISTED && isListed(key)) {
      allocate(ENTRY_BYTES);
      const { pairs } = this;
      // `push` leaves room for eight more entries, which the many tables with one or two would waste.
      if (pairs.length === 0) this.pairs = [key, value];
      else if (pairs.length === 2) this.pairs = [pairs[0]!, pairs[1]!, key, value];
      else pairs.push(key, value);
    } else this.insert(key, value);
  }

  private place(key: Value): number {
    const { pairs } = this;
    if (typeof key === "string") for (let i = 0; i < pairs.length; i += 2) if (pairs[i] === key) return i;
    return -1;
  }

  /** The `entries`, to which the list moves if it has not yet. */
  private hashed(): Map<Value, Value> | SeededMap {
    if (this.entries !== undefined) return this.entries;
    const { pairs } = this;
    this.entries = new Map();
    this.pairs = NO_PAIRS;
    for (let i = 0; i < pairs.length; i += 2) this.entries.set(pairs[i]!, pairs[i + 1]!);
    return this.entries;
  }

  private insert(key: Value, value: Value): void {
    const { size } = this.hashed();
    // Big integers can be slow to compare, so even a few that collide are too many.
    if (size >= SMALL ? isPredictable(key) : typeof key === "bigint") this.harden();
    const entries = this.entries!;
    entries.set(key, value);
    if (entries.size === size) return;
    allocate(ENTRY_BYTES);
    // A string is also an object that the collector has to move and keep.
    if (size > CACHED_ENTRIES) spend(typeof key === "string" ? 5 : 2);
  }

  /** Removes the entry for `key`, and returns whether there was one. */
  delete(key: Value): boolean {
    if (this.hashed().size > SMALL) this.harden();
    return this.entries!.delete(key);
  }

  /** A new array of the keys, in insertion order. */
  keys(): Value[] {
    if (this.entries === undefined) return everyOther(this.pairs, 0);
    return this.entries instanceof SeededMap ? this.entries.keys() : [...this.entries.keys()];
  }

  /** A new array of the values, in the order of their keys. */
  values(): Value[] {
    if (this.entries === undefined) return everyOther(this.pairs, 1);
    return this.entries instanceof SeededMap ? this.entries.values() : [...this.entries.values()];
  }

  /** Moves the entries from the `Map` to a `SeededMap`. */
  private harden(): void {
    if (this.entries instanceof SeededMap) return;
    spend(8);
    allocate(1024 + ENTRY_BYTES * this.size);
    const seeded = new SeededMap();
    for (const [key, value] of this.entries!) seeded.set(key, value);
    this.entries = seeded;
  }
}

/**
 * Charges for putting a program's keys into a JavaScript `Map`, `Set` or object. Call it first: keys whose hashes
 * collide are each compared with all the others, which takes quadratic time. A `Table` needs no such charge.
 */
export function chargeKeys(keys: readonly unknown[]): void {
  let alike: Table | undefined;
  spend((keys.length > CACHED_ENTRIES ? 5 : 2) * keys.length);
  for (const key of keys) {
    const isLong = typeof key === "string" && key.length > LONGEST_HASHED;
    if (!isLong && typeof key !== "bigint") continue;
    const [group, stepsEach] =
      typeof key === "bigint"
        ? [BigInt.asUintN(64, key < 0n ? -key : key), (8 + numbers.words(key)) / 64]
        : [key.length, key.length / 512];
    alike ??= new Table();
    const earlier = (alike.get(group) ?? 0) as number;
    alike.set(group, earlier + 1);
    spend((earlier + 1) * stepsEach);
  }
}
