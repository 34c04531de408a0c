// Finding, counting and replacing.

import { spend, strings, type Value } from "../../../../index.js";
import {
  asInteger,
  type Members,
  Tuple,
  toIndex,
  typeError,
  typeName,
  unitAt,
  unitCount,
  unwrap,
  valueError,
} from "../../kernel/index.js";
import { type Flavour, TextBuilder, widthOf } from "./flavour.js";

/** The engine's search is quadratic at worst, which is harmless for a part no longer than this. */
const SHORT = 32;

/** The offset of `part` from `from` on, or -1. The caller has charged for reading `text`. */
export function findNext(text: string, part: string, from: number): number {
  const size = unitCount(part);
  return size === 1 || (size <= SHORT && unitCount(text) < 256)
    ? text.indexOf(part, from)
    : strings.find(text, part, from);
}

/** The offset of the last `part` that ends by `end`, or -1. A unit that is not in the part lets it skip. */
export function findPrevious(text: string, part: string, end: number): number {
  const size = unitCount(part);
  if (size <= 1) {
    const found = end < size ? -1 : text.lastIndexOf(part, end - size);
    spend((end - found) >> 4);
    return found;
  }
  spend(size >> 4);
  const first = unitAt(part, 0);
  let members = 0;
  for (let i = 0; i < size; i++) members |= 1 << unitAt(part, i);
  let work = 0;
  let at = end - size;
  for (; at >= 0; at--) {
    const unit = unitAt(text, at);
    if (unit === first) {
      let i = size - 1;
      while (i > 0 && unitAt(text, at + i) === unitAt(part, i)) i--;
      work += size - 1 - i;
      if (i === 0) break;
    } else if (((members >> unit) & 1) === 0) at -= size - 1;
    if (++work < 4096) continue;
    spend(work >> 4);
    work = 0;
  }
  spend(work >> 4);
  return Math.max(at, -1);
}

function countIn(text: string, part: string): number {
  if (part === "") return strings.count(text) + 1;
  let count = 0;
  const length = unitCount(text);
  if (length <= 2 * SHORT && unitCount(part) === 1) {
    for (let i = 0, unit = unitAt(part, 0); i < length; i++) count += Number(unitAt(text, i) === unit);
  } else for (let at = findNext(text, part, 0); at >= 0; at = findNext(text, part, at + part.length)) count++;
  spend(count / 4);
  return count;
}

function replace(text: string, old: string, replacement: string, most: number): string {
  let at = findNext(text, old, 0);
  if (at < 0) return text;
  const result = new TextBuilder();
  let done = 0;
  for (let left = most; left !== 0 && at >= 0; left--) {
    result.add(text.slice(done, at));
    result.add(replacement);
    done = at + old.length;
    if (old !== "") at = findNext(text, old, done);
    else at = at < text.length ? at + widthOf(text.codePointAt(at)!) : -1;
  }
  result.add(text.slice(done));
  return result.finish();
}

type Bound = Value | undefined;

function readBound(bound: Bound, length: number, absent: number): number {
  if (bound === undefined || bound === null) return absent;
  const index = Number(
    asInteger(bound) ?? typeError("slice indices must be integers or None or have an __index__ method"),
  );
  return index < 0 ? Math.max(index + length, 0) : index;
}

/** The part of a text to look in. It ends before it starts if nothing, not even an empty text, is there. */
export function windowOf(length: number, start: Bound, end: Bound): [from: number, to: number] {
  return [readBound(start, length, 0), Math.min(readBound(end, length, length), length)];
}

export type Search<Self> = (self: Self, part: Value, start?: Value, end?: Value) => number;

/** `needle` reads what is searched for. */
export function searcher<Self>(
  flavour: Flavour<Self>,
  needle: (part: Value) => string,
  direction: "first" | "last",
): Search<Self> {
  return (self, part, start, end) => {
    const wanted = needle(part);
    const length = flavour.length(self);
    const from = readBound(start, length, 0);
    const to = Math.min(readBound(end, length, length), length);
    if (from > to) return -1;
    if (typeof self === "string" && direction === "first" && to === self.length)
      return strings.find(self, wanted, from);
    const text = flavour.slice(self, from, to);
    const found = direction === "first" ? strings.find(text, wanted) : findPrevious(text, wanted, text.length);
    if (found < 0) return -1;
    // With one unit to each character, offsets are indices.
    if (text.length === to - from) return from + found;
    spend(2);
    return from + strings.indexOf(text, found);
  };
}

function hasAt(text: string, part: string, at: number): boolean {
  const length = unitCount(part);
  if (at < 0 || at + length > unitCount(text)) return false;
  if (length > SHORT) return text.startsWith(part, at);
  for (let i = 0; i < length; i++) if (unitAt(text, at + i) !== unitAt(part, i)) return false;
  return true;
}

function affixTest<Self>(flavour: Flavour<Self>, name: "startswith" | "endswith") {
  const kind = flavour.isBinary ? "bytes" : "str";
  const matches = (self: Self, affix: string, start: Bound, end: Bound): boolean => {
    spend(1 + affix.length / 32);
    if (typeof self === "string" && start === undefined)
      return hasAt(self, affix, name === "startswith" ? 0 : self.length - affix.length);
    const length = flavour.length(self);
    const from = readBound(start, length, 0);
    const to = Math.min(readBound(end, length, length), length);
    if (typeof self === "string" && name === "startswith" && length === self.length)
      return to - from >= affix.length && hasAt(self, affix, from);
    const size = strings.count(affix);
    const at = name === "startswith" ? from : to - size;
    return to - from >= size && flavour.slice(self, at, at + size) === affix;
  };
  const member = (item: Value): string =>
    flavour.isBinary
      ? flavour.expect(item)
      : (flavour.accept(item) ?? typeError(`tuple for ${name} must only contain str, not ${typeName(item)}`));
  return (self: Self, affix: Value, start?: Value, end?: Value): boolean => {
    const single = flavour.accept(affix);
    if (single !== undefined) return matches(self, single, start, end);
    const several = unwrap(affix);
    if (several instanceof Tuple) return several.items.some((item) => matches(self, member(item), start, end));
    typeError(`${name} first arg must be ${kind} or a tuple of ${kind}, not ${typeName(affix)}`);
  };
}

export function searchingMethods<Self>(
  flavour: Flavour<Self>,
  needle: (part: Value) => string,
  find: Search<Self> = searcher(flavour, needle, "first"),
): Members {
  const { read, make, expect } = flavour;
  const rfind = searcher(flavour, needle, "last");
  const insisting =
    (search: Search<Self>): Search<Self> =>
    (self, part, start, end) => {
      const found = search(self, part, start, end);
      return found >= 0 ? found : valueError(flavour.isBinary ? "subsection not found" : "substring not found");
    };
  return {
    "find(sub, start=, end=, /)": find,
    "rfind(sub, start=, end=, /)": rfind,
    "index(sub, start=, end=, /)": insisting(find),
    "rindex(sub, start=, end=, /)": insisting(rfind),
    "count(sub, start=, end=, /)": (self: Self, part: Value, start?: Value, end?: Value) => {
      const wanted = needle(part);
      if (start === undefined) return countIn(read(self), wanted);
      const [from, to] = windowOf(flavour.length(self), start, end);
      return from > to ? 0 : countIn(strings.read(flavour.slice(self, from, to)), wanted);
    },
    "startswith(prefix, start=, end=, /)": affixTest(flavour, "startswith"),
    "endswith(suffix, start=, end=, /)": affixTest(flavour, "endswith"),
    "removeprefix(prefix, /)": (self: Self, prefix: Value) => {
      const [text, part] = [read(self), expect(prefix, "removeprefix() argument")];
      return make(text.startsWith(part) ? text.slice(part.length) : text);
    },
    "removesuffix(suffix, /)": (self: Self, suffix: Value) => {
      const [text, part] = [read(self), expect(suffix, "removesuffix() argument")];
      return make(text.endsWith(part) ? text.slice(0, text.length - part.length) : text);
    },
    "replace(old, new, count=, /)": (self: Self, old: Value, replacement: Value, count: Value = -1) =>
      make(
        replace(
          read(self),
          expect(old, "replace() argument 1"),
          expect(replacement, "replace() argument 2"),
          toIndex(count),
        ),
      ),
  };
}
