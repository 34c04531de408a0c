// Sets of code points, and Python's idea of which letters differ only by case.

import { allocate, spend } from "../../../../../index.js";
import type { Folding } from "./syntax.js";

export type CharTest = (code: number) => boolean;
export type Range = readonly [first: number, last: number];

/** A bit for each ASCII character, in four words. */
type Mask = [number, number, number, number];

/** How many characters ASCII has. */
export const ASCII = 128;
const CACHE_SIZE = 256;
/** The letters' bits in the last two words of a mask, which hold the upper and the lower case. */
const LETTERS = 0x07fffffe;
/** The characters beyond ASCII that match an ASCII letter without case, each with that letter. */
const LOOKALIKES: readonly Range[] = [
  [0x130, 0x69],
  [0x131, 0x69],
  [0x17f, 0x73],
  [0x212a, 0x6b],
];

/** A test that every character passes. */
export const always: CharTest = () => true;

/** A mask for ASCII, which is cheap to make and to combine, and a test for the rest that remembers its latest answers. */
export class CharSet {
  /** Whether it may have a character beyond ASCII. */
  readonly isWide: boolean;
  /** Direct-mapped by the low bits. An entry is the code point, shifted left, with the answer in its last bit. */
  private answers: Int32Array | undefined = undefined;

  constructor(
    readonly ascii: Readonly<Mask>,
    private readonly beyond: CharTest | undefined,
  ) {
    this.isWide = beyond !== undefined;
  }

  static union(sets: readonly CharSet[]): CharSet {
    if (sets.length === 1) return sets[0]!;
    const ascii: Mask = [0, 0, 0, 0];
    const tests: CharTest[] = [];
    for (const set of sets) {
      for (let word = 0; word < 4; word++) ascii[word]! |= set.ascii[word]!;
      if (set.beyond !== undefined) tests.push(set.beyond);
    }
    return new CharSet(ascii, tests.length > 1 ? (code) => tests.some((test) => test(code)) : tests[0]);
  }

  complement(): CharSet {
    const { ascii, beyond } = this;
    return new CharSet([~ascii[0], ~ascii[1], ~ascii[2], ~ascii[3]], beyond ? (code) => !beyond(code) : always);
  }

  /** Whether the two may have a character in common. */
  meets(other: CharSet): boolean {
    return (this.isWide && other.isWide) || this.ascii.some((word, index) => (word & other.ascii[index]!) !== 0);
  }

  /** Whether a character that begins with this UTF-16 unit may be in the set. */
  admits(unit: number): boolean {
    return unit < ASCII ? ((this.ascii[unit >> 5]! >> unit) & 1) === 1 : this.isWide;
  }

  has(code: number): boolean {
    if (code < ASCII || this.beyond === undefined || this.beyond === always) return this.admits(code);
    const entry = this.answers?.[code & (CACHE_SIZE - 1)] ?? 0;
    return entry >> 1 === code ? (entry & 1) === 1 : this.learn(code);
  }

  private learn(code: number): boolean {
    spend(1);
    if (this.answers === undefined) allocate(CACHE_SIZE * 4);
    this.answers ??= new Int32Array(CACHE_SIZE);
    const answer = this.beyond!(code);
    this.answers[code & (CACHE_SIZE - 1)] = (code << 1) | Number(answer);
    return answer;
  }
}

const CATEGORIES: Readonly<Record<string, readonly [ascii: Mask, unicode: RegExp]>> = {
  d: [[0, 0x03ff0000, 0, 0], /\p{Nd}/u],
  s: [[0x3e00, 1, 0, 0], /\p{White_Space}/u],
  w: [[0, 0x03ff0000, LETTERS | (1 << 31), LETTERS], /[\p{L}\p{N}]/u],
};
/** Python counts the four separators, from 0x1c to 0x1f, as white space in Unicode. */
const UNICODE_SPACES: Mask = [0x3e00 | (0xf << 28), 1, 0, 0];

/** The set for one of `\d \D \s \S \w \W`. */
export function category(letter: string, unicode: boolean): CharSet {
  const lower = letter.toLowerCase();
  const [ascii, members] = CATEGORIES[lower]!;
  const set = unicode
    ? new CharSet(lower === "s" ? UNICODE_SPACES : ascii, (code) => members.test(String.fromCodePoint(code)))
    : new CharSet(ascii, undefined);
  return letter === lower ? set : set.complement();
}

/** The set of one character. */
export function only(code: number): CharSet {
  const ascii: Mask = [0, 0, 0, 0];
  if (code < ASCII) ascii[code >> 5] = 1 << code;
  return new CharSet(ascii, code < ASCII ? undefined : (other) => other === code);
}

/** The characters of `ranges`, and those that match one of them under `folding`. */
export function inRanges(ranges: readonly Range[], folding: Folding): CharSet {
  const ascii: Mask = [0, 0, 0, 0];
  let isWide = false;
  for (const range of ranges) {
    const [first, last] = range;
    for (let code = first; code <= last && code < ASCII; code++) ascii[code >> 5]! |= 1 << code;
    if (last < ASCII) continue;
    isWide = true;
    if (folding !== "unicode") continue;
    for (const [code, letter] of LOOKALIKES) if (first <= code && code <= last) ascii[3] |= 1 << letter;
  }
  const letters = folding === "none" ? 0 : (ascii[2] | ascii[3]) & LETTERS;
  ascii[2] |= letters;
  ascii[3] |= letters;
  isWide ||= folding === "unicode" && LOOKALIKES.some((pair) => (letters >> pair[1]) & 1);
  return new CharSet(ascii, isWide ? rangeTest(ranges, folding) : undefined);
}

/** Most text is ASCII, so the ranges are sorted only when the test is first used. */
function rangeTest(ranges: readonly Range[], folding: Folding): CharTest {
  let merged: Range[] | undefined;
  const contains = (code: number): boolean => {
    merged ??= merge(ranges);
    let low = 0;
    let high = merged.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (merged[middle]![1] < code) low = middle + 1;
      else high = middle;
    }
    return low < merged.length && merged[low]![0] <= code;
  };
  return folding === "none" ? contains : (code) => caseVariants(code, folding).some(contains);
}

function merge(ranges: readonly Range[]): Range[] {
  spend(ranges.length);
  const merged: [number, number][] = [];
  for (const [first, last] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const previous = merged.at(-1);
    if (previous !== undefined && first <= previous[1]) previous[1] = Math.max(previous[1], last);
    else merged.push([first, last]);
  }
  return merged;
}

export function lowerCase(code: number, folding: Folding): number {
  if (folding === "none") return code;
  if (code < 128 || folding === "ascii") return code >= 65 && code <= 90 ? code + 32 : code;
  return String.fromCodePoint(code).toLowerCase().codePointAt(0)!;
}

/** Two characters match without case when they have the same key. */
function caseKey(code: number): string {
  return String.fromCodePoint(lowerCase(code, "unicode")).toUpperCase();
}

/** Where letters with more than two forms live, such as the long s and the Kelvin sign. */
const IRREGULAR_BLOCKS: readonly Range[] = [
  [0x41, 0x4ff],
  [0x1c80, 0x1c88],
  [0x1e00, 0x212b],
  [0xfb05, 0xfb06],
];
let lettersByKey: Map<string, number[]> | undefined;

function groupLetters(): Map<string, number[]> {
  const letters = new Map<string, number[]>();
  for (const [first, last] of IRREGULAR_BLOCKS) {
    for (let code = first; code <= last; code++) {
      const key = caseKey(code);
      letters.set(key, [...(letters.get(key) ?? []), code]);
    }
  }
  return letters;
}

/** Every character that matches `code`, itself included. There may be repeats. */
export function caseVariants(code: number, folding: Folding): number[] {
  if (folding === "none") return [code];
  if (folding === "ascii") return (code | 32) >= 97 && (code | 32) <= 122 ? [code, code ^ 32] : [code];
  spend(2);
  lettersByKey ??= groupLetters();
  const key = caseKey(code);
  const variants = [code, lowerCase(code, folding), ...(lettersByKey.get(key) ?? [])];
  if ([...key].length === 1) variants.push(key.codePointAt(0)!, key.toLowerCase().codePointAt(0)!);
  return variants;
}
