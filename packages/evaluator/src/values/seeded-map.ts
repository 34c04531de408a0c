// A hash table in order of insertion, which no choice of keys or deletions makes slow.
//
// The entries lie in a list of chunks. Keys that V8 hashes predictably are chained by a hash with a random seed, and a `Map`
// holds the positions of the rest. The seed changes no order and no step count.

import { numbers } from "../numbers/tower.js";
import { spend } from "../runtime/meter/steps.js";
import type { Value } from "../runtime/value.js";
import { unitAt, unitCount } from "./strings/units.js";

const ABSENT = -1;
const MIN_CAPACITY = 64;
/** A table with more entries no longer fits the processor's cache, so each use of it costs a step. */
export const CACHED_ENTRIES: number = 2 ** 16;
/** V8 hashes a longer string by its length alone. */
export const LONGEST_HASHED: number = 16_383;
/** A chunk has 2,048 entries. One array would be copied as it grew, each time to memory fresh from the system. */
const CHUNK_BITS = 11;
const IN_CHUNK = 2 ** CHUNK_BITS - 1;
const ZERO = "0".charCodeAt(0);
const NINE = "9".charCodeAt(0);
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
  const length = unitCount(key);
  if (length > 16) return length > LONGEST_HASHED;
  for (let i = 0; i < length; i++) if (unitAt(key, i) > NINE || unitAt(key, i) < ZERO) return false;
  return length > 0;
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
  const length = unitCount(key);
  spend(length / 32);
  let code = SEED;
  for (let i = 0; i < length; i++) code = mix(code, unitAt(key, i));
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

/** Keys and values in turn. A deleted entry leaves `undefined` in both. */
type Chunk = (Value | undefined)[];

/** The key at `position` if `part` is 0, or the value if it is 1. */
function read(chunks: readonly Chunk[], position: number, part: number): Value | undefined {
  return chunks[position >> CHUNK_BITS]![2 * (position & IN_CHUNK) + part];
}

/** As much of a `Map` as a `Table` needs. */
export class SeededMap {
  size = 0;
  /** The position after the last entry. */
  private end = 0;
  private chunks: Chunk[] = [];
  private chains = new Chains(MIN_CAPACITY);
  /** A deleted key stays here until the table is compacted. */
  private positions = new Map<Value, number>();

  get(key: Value): Value | undefined {
    const position = this.find(key, codeOf(key));
    return position === ABSENT ? undefined : read(this.chunks, position, 1);
  }

  has(key: Value): boolean {
    return this.find(key, codeOf(key)) !== ABSENT;
  }

  set(key: Value, value: Value): void {
    const code = codeOf(key);
    const position = this.find(key, code);
    if (position !== ABSENT) {
      this.write(position, 1, value);
      return;
    }
    spend(1);
    if (this.end === this.chains.capacity) this.rebuild();
    this.append(key, value, code);
  }

  delete(key: Value): boolean {
    const code = codeOf(key);
    const position = this.find(key, code);
    if (position === ABSENT) return false;
    if (code !== undefined) this.chains.unlink(position);
    this.write(position, 0, undefined);
    this.write(position, 1, undefined);
    this.size--;
    if (this.end > 4 * this.size + MIN_CAPACITY) this.rebuild();
    return true;
  }

  keys(): Value[] {
    return this.present(0);
  }

  values(): Value[] {
    return this.present(1);
  }

  private present(part: number): Value[] {
    if (this.end > this.size) spend(this.end / 16);
    const items = new Array<Value>(this.size);
    for (let at = 0, count = 0; at < this.end; at++) {
      const item = read(this.chunks, at, part);
      if (item !== undefined) items[count++] = item;
    }
    return items;
  }

  private write(position: number, part: number, item: Value | undefined): void {
    this.chunks[position >> CHUNK_BITS]![2 * (position & IN_CHUNK) + part] = item;
  }

  private find(key: Value, code: number | undefined): number {
    if (this.size > CACHED_ENTRIES) spend(1);
    const { chunks } = this;
    if (code === undefined) {
      const position = this.positions.get(key);
      return position === undefined || read(chunks, position, 0) === undefined ? ABSENT : position;
    }
    const { heads, links, capacity } = this.chains;
    let at = heads[code & (capacity - 1)]!;
    while (at !== ABSENT && !(links[2 * at] === code && isSame(read(chunks, at, 0), key))) at = links[2 * at + 1]!;
    return at;
  }

  private append(key: Value, value: Value, code: number | undefined): void {
    const position = this.end++;
    if (code === undefined) this.positions.set(key, position);
    else this.chains.link(position, code);
    // The first chunk starts small and grows. Filling gives every chunk the same kind of elements in V8.
    if ((position & IN_CHUNK) === 0) this.chunks.push(new Array(position === 0 ? 2 : 2 << CHUNK_BITS).fill(undefined));
    this.write(position, 0, key);
    this.write(position, 1, value);
    this.size++;
  }

  /** Closes the holes and makes room. It charges nothing, since a limit must not leave the table half built. */
  private rebuild(): void {
    const { chunks, end, size, chains: old } = this;
    const hasHoles = size < end;
    this.chains = new Chains(Math.max(2 ** Math.ceil(Math.log2(1.5 * size)), MIN_CAPACITY));
    if (hasHoles) {
      this.chunks = [];
      this.positions = new Map();
      this.end = 0;
      this.size = 0;
    }
    for (let at = 0; at < end; at++) {
      const key = read(chunks, at, 0);
      if (key === undefined) continue;
      const code = isPredictable(key) ? old.links[2 * at] : undefined;
      if (hasHoles) this.append(key, read(chunks, at, 1) as Value, code);
      else if (code !== undefined) this.chains.link(at, code);
    }
  }
}
