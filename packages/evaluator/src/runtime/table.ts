// A hash table in order of insertion, which no choice of keys or deletions makes slow.
//
// A `Map` will not do for a guest's keys. V8 hashes a big integer by its lowest word, a long string by its length, and
// numbers and strings of digits by functions that anyone can invert. A deleted key also stays in its chain, so setting
// and deleting one key makes the chain as long as the table.
//
// Here the entries lie in two arrays. A few are searched in turn. Beyond that, keys of those kinds are chained by a
// hash with a random seed, and a `Map` holds the positions of the rest. The seed changes no order and no step count.

import { numbers } from "../numbers/tower.js";
import { allocate } from "./meter/memory.js";
import { spend } from "./meter/steps.js";
import type { Value } from "./value.js";

const ABSENT = -1;
const FEW = 8;
const ENTRY_BYTES = 64;
/** V8 hashes a longer string by its length alone. */
const LONGEST_HASHED = 16_383;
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

/** Whether the key is of a kind that the engine cannot be trusted to hash. */
function isChained(key: Value): key is string | number | bigint {
  if (typeof key !== "string") return typeof key === "number" || typeof key === "bigint";
  if (key.length > 16) return key.length > LONGEST_HASHED;
  return key.length > 0 && key.charCodeAt(0) <= "9".charCodeAt(0);
}

function codeOf(key: string | number | bigint): number {
  if (typeof key === "number") {
    if ((key | 0) === key) return mix(SEED, key);
    double[0] = key;
    return Number.isNaN(key) ? SEED : mix(mix(SEED, halves[0]!), halves[1]!);
  }
  if (typeof key === "bigint") {
    spend(1 + numbers.words(key) / 8);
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

/** The positions of entries, linked by their codes. */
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

/** A `Map` for keys that a guest chooses. It charges for its growth, and prints and reaches the host as a `Map` does. */
export class Table {
  /** By position. A deleted entry leaves `undefined` in both. */
  private entryKeys: (Value | undefined)[] = [];
  private entryValues: (Value | undefined)[] = [];
  private count = 0;
  private chains: Chains | undefined = undefined;
  /** A deleted key stays here until the table is compacted. */
  private positions: Map<Value, number> | undefined = undefined;

  get size(): number {
    return this.count;
  }

  get(key: Value): Value | undefined {
    const position = this.find(key);
    return position === ABSENT ? undefined : this.entryValues[position];
  }

  has(key: Value): boolean {
    return this.find(key) !== ABSENT;
  }

  set(key: Value, value: Value): void {
    const position = this.find(key);
    if (position !== ABSENT) this.entryValues[position] = value;
    else {
      allocate(ENTRY_BYTES);
      // Indexing may meet a limit, so it comes before the entry is made.
      const { length } = this.entryKeys;
      if (length === FEW) this.reindex(this.entryKeys);
      if (length >= FEW) this.index(key, length);
      this.entryKeys.push(key);
      this.entryValues.push(value);
      this.count++;
    }
  }

  /** Says whether the key was there. */
  delete(key: Value): boolean {
    const position = this.find(key);
    if (position === ABSENT) return false;
    if (this.entryKeys.length > FEW && isChained(key)) this.chains!.unlink(position);
    this.entryKeys[position] = undefined;
    this.entryValues[position] = undefined;
    if (this.entryKeys.length > 2 * --this.count + FEW / 2) this.compact();
    return true;
  }

  keys(): Value[] {
    return this.present(this.entryKeys);
  }

  values(): Value[] {
    return this.present(this.entryValues);
  }

  private present(column: readonly (Value | undefined)[]): Value[] {
    return (column.length === this.count ? column.slice() : column.filter((item) => item !== undefined)) as Value[];
  }

  private find(key: Value): number {
    const keys = this.entryKeys;
    if (keys.length <= FEW) {
      for (let at = 0; at < keys.length; at++) if (keys[at] === key) return at;
      return Number.isNaN(key) ? keys.findIndex(Number.isNaN) : ABSENT;
    }
    if (!isChained(key)) {
      const position = this.positions?.get(key);
      return position === undefined || keys[position] === undefined ? ABSENT : position;
    }
    const code = codeOf(key);
    if (this.chains === undefined) return ABSENT;
    const { heads, links, capacity } = this.chains;
    let at = heads[code & (capacity - 1)]!;
    while (at !== ABSENT && !(links[2 * at] === code && isSame(keys[at], key))) at = links[2 * at + 1]!;
    return at;
  }

  private index(key: Value, position: number): void {
    if (isChained(key)) {
      const code = codeOf(key);
      if (position >= (this.chains?.capacity ?? 0)) this.growChains(position);
      this.chains!.link(position, code);
    } else {
      this.positions ??= new Map();
      this.positions.set(key, position);
    }
  }

  private growChains(position: number): void {
    const old = this.chains;
    const grown = new Chains(Math.max(2 ** (32 - Math.clz32(position)), 4 * FEW));
    for (let at = 0; old !== undefined && at < Math.min(old.capacity, position); at++) {
      const key = this.entryKeys[at];
      if (key !== undefined && isChained(key)) grown.link(at, old.links[2 * at]!);
    }
    this.chains = grown;
  }

  /** Indexes `keys` apart and then takes them over, so that a limit met on the way leaves the table whole. */
  private reindex(keys: (Value | undefined)[]): void {
    const fresh = new Table();
    fresh.entryKeys = keys;
    for (let at = 0; at < keys.length; at++) if (keys[at] !== undefined) fresh.index(keys[at] as Value, at);
    this.entryKeys = keys;
    this.chains = fresh.chains;
    this.positions = fresh.positions;
  }

  private compact(): void {
    const keys = this.keys();
    spend(keys.length / 2);
    if (keys.length > FEW) this.reindex(keys);
    else [this.entryKeys, this.chains, this.positions] = [keys, undefined, undefined];
    this.entryValues = this.values();
  }
}

/** Charges for putting `keys` into a `Map`, a `Set` or an object, where each is compared with all that hash alike. */
export function chargeKeys(keys: readonly unknown[]): void {
  let alike: Table | undefined;
  spend(keys.length);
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
