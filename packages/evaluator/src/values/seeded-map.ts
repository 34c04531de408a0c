// A hash table in order of insertion, which no choice of keys or deletions makes slow.
//
// The entries lie in two arrays. Keys that V8 hashes predictably are chained by a hash with a random seed, and a `Map`
// holds the positions of the rest. The seed changes no order and no step count.

import { numbers } from "../numbers/tower.js";
import { spend } from "../runtime/meter/steps.js";
import type { Value } from "../runtime/value.js";

const ABSENT = -1;
const MIN_CAPACITY = 64;
/** A table with more entries no longer fits the processor's cache, so each use of it costs a step. */
export const CACHED_ENTRIES: number = 2 ** 16;
/** V8 hashes a longer string by its length alone. */
export const LONGEST_HASHED: number = 16_383;
const SEED = (Math.random() * 2 ** 32) | 0;

const double = new Float64Array(1);
const halves = new Int32Array(double.buffer);
let modulus: bigint | undefined;

function randomPrime(): bigint {
  for (let candidate = (SEED >>> 2) | (2 ** 30 + 1); ; candidate += 2) {
    let divisor = 3;
    while (divisor * divisor <= candidate && candidate % divisor !== 0) divisor += 2;
    if (divisor * divisor > candidate) return BigInt(candidate);
  }
}

function mix(code: number, word: number): number {
  let mixed = Math.imul(code ^ word, 0x9e3779b1);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
  return mixed ^ (mixed >>> 13);
}

/** Whether a guest could choose many keys of this kind that V8 hashes alike. */
export function isPredictable(key: Value): key is string | number | bigint {
  if (typeof key !== "string") return typeof key === "number" || typeof key === "bigint";
  if (key.length > 16) return key.length > LONGEST_HASHED;
  return key.length > 0 && key.charCodeAt(0) <= "9".charCodeAt(0);
}

/** The hash of a key that is chained, or else `undefined`. */
function codeOf(key: Value): number | undefined {
  if (!isPredictable(key)) return undefined;
  if (typeof key === "number") {
    // Consecutive integers get consecutive buckets, so a loop that counts through the keys stays in the cache.
    if ((key | 0) === key) return (mix(SEED, key >> 8) + (key & 255)) | 0;
    double[0] = key;
    return Number.isNaN(key) ? SEED : mix(mix(SEED, halves[0]!), halves[1]!);
  }
  if (typeof key === "bigint") {
    spend(2 + numbers.words(key) / 8);
    modulus ??= randomPrime();
    return mix(SEED, Number(key % modulus));
  }
  spend(key.length / 32);
  let code = SEED;
  for (let i = 0; i < key.length; i++) code = mix(code, key.charCodeAt(i));
  return code;
}

function isSame(a: Value | undefined, b: Value): boolean {
  return a === b || (Number.isNaN(b) && Number.isNaN(a));
}

/** The hash buckets: each is a linked list of entry positions, held in typed arrays. */
class Chains {
  readonly heads: Int32Array;
  /** For each position, its code and then the next position in its chain. */
  readonly links: Int32Array;

  /** The capacity is a power of two. */
  constructor(readonly capacity: number) {
    const words = new Int32Array(3 * capacity).fill(ABSENT, 0, capacity);
    this.heads = words.subarray(0, capacity);
    this.links = words.subarray(capacity);
  }

  link(position: number, code: number): void {
    const chain = code & (this.capacity - 1);
    this.links[2 * position] = code;
    this.links[2 * position + 1] = this.heads[chain]!;
    this.heads[chain] = position;
  }

  unlink(position: number): void {
    const { heads, links } = this;
    const chain = links[2 * position]! & (this.capacity - 1);
    const next = links[2 * position + 1]!;
    let before = heads[chain]!;
    if (before === position) heads[chain] = next;
    else {
      while (links[2 * before + 1] !== position) before = links[2 * before + 1]!;
      links[2 * before + 1] = next;
    }
  }
}

/** As much of a `Map` as a `Table` needs. */
export class SeededMap {
  size = 0;
  /** By position. A deleted entry leaves `undefined` in both. */
  private entryKeys: (Value | undefined)[] = [];
  private entryValues: (Value | undefined)[] = [];
  private chains = new Chains(MIN_CAPACITY);
  /** A deleted key stays here until the table is compacted. */
  private positions = new Map<Value, number>();

  get(key: Value): Value | undefined {
    const position = this.find(key, codeOf(key));
    return position === ABSENT ? undefined : this.entryValues[position];
  }

  has(key: Value): boolean {
    return this.find(key, codeOf(key)) !== ABSENT;
  }

  set(key: Value, value: Value): void {
    const code = codeOf(key);
    const position = this.find(key, code);
    if (position !== ABSENT) {
      this.entryValues[position] = value;
      return;
    }
    spend(1);
    if (this.entryKeys.length === this.chains.capacity) this.rebuild();
    this.append(key, value, code);
  }

  delete(key: Value): boolean {
    const code = codeOf(key);
    const position = this.find(key, code);
    if (position === ABSENT) return false;
    if (code !== undefined) this.chains.unlink(position);
    this.entryKeys[position] = undefined;
    this.entryValues[position] = undefined;
    this.size--;
    if (this.entryKeys.length > 4 * this.size + MIN_CAPACITY) this.rebuild();
    return true;
  }

  keys(): Value[] {
    return this.present(this.entryKeys);
  }

  values(): Value[] {
    return this.present(this.entryValues);
  }

  private present(column: readonly (Value | undefined)[]): Value[] {
    const items = column.slice();
    if (items.length > this.size) {
      spend(items.length / 16);
      let count = 0;
      for (let at = 0; at < items.length; at++) if (items[at] !== undefined) items[count++] = items[at];
      items.length = count;
    }
    return items as Value[];
  }

  private find(key: Value, code: number | undefined): number {
    if (this.size > CACHED_ENTRIES) spend(1);
    const keys = this.entryKeys;
    if (code === undefined) {
      const position = this.positions.get(key);
      return position === undefined || keys[position] === undefined ? ABSENT : position;
    }
    const { heads, links, capacity } = this.chains;
    let at = heads[code & (capacity - 1)]!;
    while (at !== ABSENT && !(links[2 * at] === code && isSame(keys[at], key))) at = links[2 * at + 1]!;
    return at;
  }

  private append(key: Value, value: Value, code: number | undefined): void {
    const position = this.entryKeys.length;
    if (code === undefined) this.positions.set(key, position);
    else this.chains.link(position, code);
    this.entryKeys.push(key);
    this.entryValues.push(value);
    this.size++;
  }

  /** Closes the holes and makes room. It charges nothing, since a limit must not leave the table half built. */
  private rebuild(): void {
    const { entryKeys, entryValues, size, chains: old } = this;
    const hasHoles = size < entryKeys.length;
    this.chains = new Chains(Math.max(2 ** Math.ceil(Math.log2(1.5 * size)), MIN_CAPACITY));
    if (hasHoles) {
      this.entryKeys = [];
      this.entryValues = [];
      this.positions = new Map();
      this.size = 0;
    }
    for (let at = 0; at < entryKeys.length; at++) {
      const key = entryKeys[at];
      if (key === undefined) continue;
      const code = isPredictable(key) ? old.links[2 * at] : undefined;
      if (hasHoles) this.append(key, entryValues[at] as Value, code);
      else if (code !== undefined) this.chains.link(at, code);
    }
  }
}
