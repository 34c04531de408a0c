// Strings indexed by code point, on top of JavaScript's UTF-16.
//
// Most strings have no surrogate pair, and then offsets are indices. Finding
// that out takes a scan, which would make a loop over `s[i]` quadratic, so the
// results for the last few long strings are cached. Each sandbox has its own
// cache, so that one sandbox cannot change another's step counts.

import { allocate } from "../../runtime/meter/memory.js";
import { spend } from "../../runtime/meter/steps.js";
import { concat, flatten, LONG, peek } from "./joins.js";
import { stringState } from "./state.js";
import { unitAt, unitCount } from "./units.js";

const SURROGATE = /[\uD800-\uDBFF]/;
/** Up to this length, a scan is quicker than a look at the cache. */
const TINY = 6;
const SHORT = 32;
/** V8 finds a part up to this length in linear time. */
const LONGEST_NATIVE = 250;
const REMEMBERED = 4;
const NONE: readonly number[] = [];

function read(text: string): string {
  const length = unitCount(text);
  spend(length >> 5);
  allocate(length);
  return text;
}

function findWide(text: string): readonly number[] {
  if (!SURROGATE.test(text)) return NONE;
  spend(text.length / 16);
  allocate(4 * text.length);
  const wide: number[] = [];
  for (let offset = 0; offset < text.length; offset++) {
    if (text.codePointAt(offset)! <= 0xffff) continue;
    // Each earlier pair puts the offset one ahead of the index.
    wide.push(offset - wide.length);
    offset++;
  }
  return wide;
}

function wideOfShort(text: string, length: number): readonly number[] {
  const state = length > TINY ? stringState() : undefined;
  if (state !== undefined && (text === state.narrow || text === state.narrowBefore)) return NONE;
  for (let i = 0; i < length; i++) if (unitAt(text, i) >= 0xd800) return recall(text) ?? examine(text);
  if (state !== undefined) {
    state.narrowBefore = state.narrow;
    state.narrow = text;
  }
  return NONE;
}

function wideOf(text: string, length: number = unitCount(text)): readonly number[] {
  if (length <= SHORT) return length < 2 ? NONE : wideOfShort(text, length);
  return (length < LONG ? recall(text) : peek(text, recall)) ?? examine(text);
}

function examine(text: string): readonly number[] {
  const wide = findWide(read(text));
  const { layouts } = stringState();
  for (let i = Math.min(layouts.length, REMEMBERED - 1); i > 0; i--) layouts[i] = layouts[i - 1]!;
  layouts[0] = { text, wide };
  return wide;
}

function recall(text: string): readonly number[] | undefined {
  const { layouts } = stringState();
  for (let i = 0; i < layouts.length; i++) {
    const layout = layouts[i]!;
    if (layout.text !== text) continue;
    layout.text = text; // An equal string may be another object, which is slow to compare.
    // A loop often reads two texts in turn, which need not change places each time.
    if (i < 2) return layout.wide;
    // The one in use goes first, so that the pieces cut from a text do not push the text itself out.
    layouts[i] = layouts[0]!;
    layouts[0] = layout;
    return layout.wide;
  }
  return undefined;
}

/** Counts the surrogate pairs before `position`, by binary search. `stretch` is 0 for an index, or 1 for an offset. */
function countBefore(wide: readonly number[], position: number, stretch: number): number {
  let low = 0;
  for (let high = wide.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (wide[middle]! + stretch * middle < position) low = middle + 1;
    else high = middle;
  }
  return low;
}

function count(text: string): number {
  const length = unitCount(text);
  return length - wideOf(text, length).length;
}

function offsetOf(text: string, index: number): number {
  return index + countBefore(wideOf(text), index, 0);
}

function indexOf(text: string, offset: number): number {
  return offset - countBefore(wideOf(text), offset, 1);
}

function at(text: string, index: number): string | undefined {
  const wide = wideOf(text);
  if (wide.length === 0) return text[index];
  const point = text.codePointAt(index + countBefore(wide, index, 0));
  return point === undefined ? undefined : String.fromCodePoint(point);
}

/** JavaScript's `<` will not do here, because it puts U+10000 before U+FFFF. */
function compare(a: string, b: string): number {
  const left = unitCount(a);
  const right = unitCount(b);
  if (left >= LONG) flatten(a);
  if (right >= LONG) flatten(b);
  const shared = Math.min(left, right);
  let i = 0;
  while (i < shared && unitAt(a, i) === unitAt(b, i)) i++;
  if (i >= 32) spend(i >> 5);
  if (i === shared) return left - right;
  return unitAt(a, i) < 0xd800 ? unitAt(a, i) - unitAt(b, i) : a.codePointAt(i)! - b.codePointAt(i)!;
}

/** For each short part, how many units have been searched for it, or else its `RegExp`. No charge depends on this. */
const searchers = new Map<string, number | RegExp>();

/**
 * V8 looks for a part of a few units by calling `memchr` for its first, which is slow where that unit is common, as in
 * DNA. A `RegExp` is ten times quicker there, so a part that has been much sought gets one.
 */
function findFew(text: string, part: string, from: number): number {
  const known = searchers.get(part) ?? 0;
  if (typeof known !== "number") {
    known.lastIndex = from;
    return known.test(text) ? known.lastIndex - part.length : -1;
  }
  const found = text.indexOf(part, from);
  const searched = known + (found < 0 ? text.length : found) - from;
  if (searchers.size > 64) searchers.clear();
  searchers.set(part, searched < 30_000 ? searched : new RegExp(part.replace(/[!-/:-@[-^{-~]/g, "\\$&"), "g"));
  return found;
}

/** Knuth, Morris and Pratt, "Fast Pattern Matching in Strings", 1977. */
function findByBorders(text: string, part: string, from: number): number {
  const size = unitCount(part);
  allocate(4 * size);
  const border = new Int32Array(size);
  const extend = (matched: number, unit: number): number => {
    let length = matched;
    while (length > 0 && unitAt(part, length) !== unit) length = border[length - 1]!;
    return unitAt(part, length) === unit ? length + 1 : 0;
  };
  for (let i = 1; i < size; i++) border[i] = extend(border[i - 1]!, unitAt(part, i));
  let end = from;
  let matched = 0;
  for (const length = unitCount(text); end < length && matched < size; end++)
    matched = extend(matched, unitAt(text, end));
  return matched === size ? end - size : -1;
}

/** JavaScript's `indexOf` is quadratic at worst, so a long part is found with a table of borders. */
function find(text: string, part: string, from: number = 0): number {
  const size = unitCount(part);
  const length = unitCount(text);
  if (length >= LONG) flatten(text);
  if (size > SHORT) spend(size >> 3);
  let found: number;
  if (size > LONGEST_NATIVE) found = findByBorders(text, part, from);
  else found = size > 1 && size < 7 && length - from > 200 ? findFew(text, part, from) : text.indexOf(part, from);
  spend(Math.max((found < 0 ? length : found) - from, 0) >> (size > SHORT ? 3 : 5));
  return found;
}

/** Operations on strings that count in code points and charge for their own work. */
export const strings = {
  /** Charges for one pass over `text`, including the copy that flattens a joined string, and returns `text`. */
  read,
  /** The length of `text` in code points. */
  count,
  /** The UTF-16 offset of the code point at `index`. */
  offsetOf,
  /** The index of the code point at a UTF-16 offset. */
  indexOf,
  /** The code point at a non-negative index, as a string, or `undefined` past the end. */
  at,
  /** The UTF-16 offset of the first `part` at or after `from`, or -1, in linear time. */
  find,
  /** Negative, zero or positive as `a` sorts before, with or after `b`, by code point and not by UTF-16 unit. */
  compare,
  /** Joins two strings. Building a string piece by piece is charged by the piece, not by the whole. */
  concat,
  /** Call this before reading part of a string. It charges for the copy made on the first read of a joined string. */
  flatten,
};
