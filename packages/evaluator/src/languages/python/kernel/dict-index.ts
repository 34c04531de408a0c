// The hashed index of a dictionary: a table with separate chaining, over the positions of its entries.
//
// A search usually compares codes from Python's `hash`, and then the keys themselves. For a tuple that means a slow hash
// and three more objects to fetch from memory. But the commonest such keys, integers and tuples of small integers, fit
// whole in one double. While all keys do, the index is "exact": it holds those doubles, and equal codes are equal keys.

import { allocate, spend, type Value } from "../../../index.js";
import { hashWords } from "./hash.js";
import { upper } from "./integers.js";
import { Tuple } from "./values.js";

/** The position of a key that is not there. */
export const ABSENT = -1;

/** From this capacity on, an index is kept in typed arrays, which are slow to make but cost the collector nothing. */
const LARGE = 512;
/** By the length of a tuple, how many values each item may have. Together the items take at most 48 bits. */
const RADIXES = Array.from({ length: 13 }, (_, length) => 2 ** Math.min(Math.floor(48 / length), 30));

/** The code of a key in an exact index, or NaN. An integer is its own code, and that of a tuple ends in a half. */
export function exactCodeOf(key: Value): number {
  if (typeof key === "number") return Number.isInteger(key) ? key : Number.NaN;
  if (!(key instanceof Tuple) || key.items.length >= RADIXES.length) return Number.NaN;
  const { items } = key;
  const radix = RADIXES[items.length]!;
  let code = 0;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (typeof item !== "number" || (item | 0) !== item) return Number.NaN;
    // A quarter of the values are negative.
    const digit = item + (radix >> 2);
    if (digit < 0 || digit >= radix) return Number.NaN;
    code = code * radix + digit;
  }
  return code + (items.length * 2 ** 48 + 0.5);
}

/** Folds 64 bits into 32. The low bits depend on them all, and consecutive integers keep locality. */
function fold(low: number, high: number): number {
  const mixed = Math.imul((low >>> 10) ^ Math.imul(high, 0x85ebca6b), 0x9e3779b1);
  return (low + (mixed ^ (mixed >>> 15))) | 0;
}

/** The code of a key in any other index. */
export function codeOf(key: Value): number {
  return fold(hashWords(key), upper.word);
}

/** `heads` has each bucket's first position, and `links` has, for a position, the next one. */
export class Chains {
  constructor(
    readonly isExact: boolean,
    readonly heads: number[] | Int32Array,
    readonly links: number[] | Int32Array,
    readonly codes: number[] | Float64Array,
  ) {}

  static empty(isExact: boolean, capacity: number): Chains {
    allocate(96 + 32 * capacity);
    const buckets = 1 << (32 - Math.clz32(capacity - 1));
    if (capacity >= LARGE)
      return new Chains(
        isExact,
        new Int32Array(buckets).fill(ABSENT),
        new Int32Array(capacity),
        new Float64Array(capacity),
      );
    const heads = new Array<number>(buckets);
    for (let i = 0; i < heads.length; i++) heads[i] = ABSENT;
    const codes = new Array<number>(capacity);
    // Every such array then holds doubles.
    codes[0] = 0.5;
    return new Chains(isExact, heads, new Array<number>(capacity), codes);
  }

  copy(): Chains {
    allocate(96 + 32 * this.links.length);
    return new Chains(this.isExact, this.heads.slice(), this.links.slice(), this.codes.slice());
  }

  bucketOf(code: number): number {
    if (!this.isExact) return code & (this.heads.length - 1);
    const low = code | 0;
    return fold(low, low === code ? 0 : (code / 2 ** 32) | 0) & (this.heads.length - 1);
  }

  /** The position of a code in an exact index. */
  find(code: number): number {
    let at = this.heads[this.bucketOf(code)]!;
    for (; at !== ABSENT && this.codes[at] !== code; at = this.links[at]!) spend(1);
    return at;
  }

  link(position: number, code: number): void {
    const bucket = this.bucketOf(code);
    this.codes[position] = code;
    this.links[position] = this.heads[bucket]!;
    this.heads[bucket] = position;
  }

  unlink(position: number): void {
    const { heads, links } = this;
    const bucket = this.bucketOf(this.codes[position]!);
    let before = heads[bucket]!;
    if (before === position) heads[bucket] = links[position]!;
    else {
      for (; links[before] !== position; before = links[before]!) spend(1);
      links[before] = links[position]!;
    }
  }
}
