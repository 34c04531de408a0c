// Cutting text into pieces, and joining pieces into text.

import { spend, type Value } from "../../../../index.js";
import {
  chargeText,
  isIterable,
  type Members,
  Tuple,
  toArray,
  toIndex,
  typeError,
  typeName,
  unitAt,
  unitCount,
  valueError,
} from "../../kernel/index.js";
import { reserveText } from "../format-spec.js";
import { addPiece, type Flavour } from "./flavour.js";
import { findNext, findPrevious } from "./searching.js";

type UnitTest = (unit: number) => boolean;

// In each of these, `most` is the number of cuts allowed, and a negative one never runs out.

function splitWords(text: string, isSpace: UnitTest, most: number): string[] {
  const words: string[] = [];
  const end = unitCount(text);
  for (let at = 0; ; ) {
    while (at < end && isSpace(unitAt(text, at))) at++;
    if (at === end) return words;
    const start = at;
    if (words.length === most) at = end;
    while (at < end && !isSpace(unitAt(text, at))) at++;
    addPiece(words, text.slice(start, at));
  }
}

function splitWordsBackwards(text: string, isSpace: UnitTest, most: number): string[] {
  const words: string[] = [];
  for (let at = text.length; ; ) {
    while (at > 0 && isSpace(unitAt(text, at - 1))) at--;
    if (at === 0) return words.reverse();
    const end = at;
    if (words.length === most) at = 0;
    while (at > 0 && !isSpace(unitAt(text, at - 1))) at--;
    addPiece(words, text.slice(at, end));
  }
}

function splitAt(text: string, separator: string, most: number): string[] {
  const pieces: string[] = [];
  let start = 0;
  while (pieces.length !== most) {
    const found = findNext(text, separator, start);
    if (found < 0) break;
    addPiece(pieces, text.slice(start, found));
    start = found + separator.length;
  }
  addPiece(pieces, text.slice(start));
  return pieces;
}

function splitBackwardsAt(text: string, separator: string, most: number): string[] {
  const pieces: string[] = [];
  let end = text.length;
  while (pieces.length !== most) {
    const found = findPrevious(text, separator, end);
    if (found < 0) break;
    addPiece(pieces, text.slice(found + separator.length, end));
    end = found;
  }
  addPiece(pieces, text.slice(0, end));
  return pieces.reverse();
}

function splitLines(text: string, isLineBreak: UnitTest, keepEnds: boolean): string[] {
  const lines: string[] = [];
  const length = unitCount(text);
  for (let start = 0; start < length; ) {
    let end = start;
    while (end < length && !isLineBreak(unitAt(text, end))) end++;
    const next = end + (end + 1 < length && unitAt(text, end) === 13 && unitAt(text, end + 1) === 10 ? 2 : 1);
    addPiece(lines, text.slice(start, keepEnds ? next : end));
    start = next;
  }
  return lines;
}

/** The engine makes no rope this short, and concatenating is quicker than starting its `join`. */
const MAX_FLAT = 12;

function join<Self>(flavour: Flavour<Self>, separator: string, iterable: Value): string {
  if (!Array.isArray(iterable) && !isIterable(iterable)) typeError("can only join an iterable");
  const items: Value[] = Array.isArray(iterable) ? iterable : toArray(iterable);
  spend(items.length / 4);
  let texts = items;
  let length = separator.length * Math.max(items.length - 1, 0);
  for (let i = 0; i < items.length; i++) {
    const item = items[i]!;
    if (typeof item === "string" && !flavour.isBinary) {
      length += unitCount(item);
      continue;
    }
    const expected = flavour.isBinary ? "a bytes-like object" : "str instance";
    const text = flavour.accept(item) ?? typeError(`sequence item ${i}: expected ${expected}, ${typeName(item)} found`);
    if (texts === iterable) texts = items.slice();
    texts[i] = text;
    length += text.length;
  }
  reserveText(length);
  if (length > MAX_FLAT || texts.length > MAX_FLAT) return texts.join(separator);
  let joined = texts.length === 0 ? "" : (texts[0] as string);
  for (let i = 1; i < texts.length; i++) joined += separator + (texts[i] as string);
  return joined;
}

export function splittingMethods<Self>(flavour: Flavour<Self>): Members {
  const { read, make, isSpace } = flavour;
  const makeAll = (pieces: string[]): Value[] => (flavour.isBinary ? pieces.map(make) : pieces);
  const separatorOf = (value: Value): string => flavour.expect(value) || valueError("empty separator");
  const splitter =
    (byWords: typeof splitWords, bySeparator: typeof splitAt) =>
    (self: Self, separator: Value = null, maxsplit: Value = -1): Value[] => {
      const most = toIndex(maxsplit);
      if (separator === null) return makeAll(byWords(read(self), isSpace, most));
      if (!flavour.isBinary && flavour.accept(separator) === undefined)
        typeError(`must be str or None, not ${typeName(separator)}`);
      return makeAll(bySeparator(read(self), separatorOf(separator), most));
    };
  return {
    "split(sep=, maxsplit=)": splitter(splitWords, splitAt),
    "rsplit(sep=, maxsplit=)": splitter(splitWordsBackwards, splitBackwardsAt),
    "splitlines(keepends=)": (self: Self, keepEnds: Value = 0) =>
      makeAll(splitLines(read(self), flavour.isLineBreak, toIndex(keepEnds) !== 0)),
    "partition(sep, /)": (self: Self, sep: Value) => {
      const separator = separatorOf(sep);
      const text = read(self);
      const at = findNext(text, separator, 0);
      chargeText(64);
      return new Tuple(
        makeAll(at < 0 ? [text, "", ""] : [text.slice(0, at), separator, text.slice(at + separator.length)]),
      );
    },
    "rpartition(sep, /)": (self: Self, sep: Value) => {
      const separator = separatorOf(sep);
      const [head, tail] = splitBackwardsAt(read(self), separator, 1) as [string, string?];
      return new Tuple(makeAll(tail === undefined ? ["", "", head] : [head, separator, tail]));
    },
    "join(iterable, /)": { run: (self: Self, iterable: Value) => make(join(flavour, read(self), iterable)), drains: 1 },
  };
}
