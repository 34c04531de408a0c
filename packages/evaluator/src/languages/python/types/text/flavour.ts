// `str`, `bytes` and `bytearray` share their algorithms, which all work on JavaScript strings: binary data is read as
// Latin-1. A flavour says how to get to such a string and back, and what counts as white space.

import { allocate, spend, type Value } from "../../../../index.js";
import { unitCount } from "../../kernel/index.js";
import { reserveText } from "../format-spec.js";

export interface Flavour<Self> {
  /** In code points or bytes, as are the bounds of `slice`. */
  length(self: Self): number;
  slice(self: Self, start: number, end: number): string;
  /** All of it, charged for. */
  read(self: Self): string;
  make(text: string): Value;
  /** The text of a value of this flavour, or `undefined`. */
  accept(value: Value): string | undefined;
  /** The same, or else a `TypeError`, which `what` may begin. */
  expect(value: Value, what?: string): string;
  isSpace(unit: number): boolean;
  isLineBreak(unit: number): boolean;
  readonly isBinary: boolean;
}

/** Adds to a list of pieces that are being cut from a text. */
export function addPiece(pieces: string[], piece: string): void {
  spend(1);
  allocate(40);
  pieces.push(piece);
}

/** Up to this length, and for so many pieces more, concatenating is quicker than joining, and wastes little. */
const SHORT = 256;
const FEW = 16;

/** Builds text whose length is not known beforehand, charging as it grows. */
export class TextBuilder {
  private head = "";
  private pieces: string[] | undefined = undefined;
  private length = 0;
  private count = 0;

  add(piece: string): void {
    const length = unitCount(piece);
    if (length === 0) return;
    this.length += length;
    if (this.length <= SHORT || this.count++ < FEW) {
      spend(1);
      this.head += piece;
    } else {
      this.pieces ??= [this.head];
      addPiece(this.pieces, piece);
    }
  }

  finish(): string {
    reserveText(this.length);
    return this.pieces?.join("") ?? this.head;
  }
}

/** Replaces each match of a global pattern that never matches the empty string. */
export function rewrite(text: string, pattern: RegExp, replace: (match: string, offset: number) => string): string {
  spend(text.length / 16);
  pattern.lastIndex = 0;
  let found = pattern.exec(text);
  if (found === null) return text;
  const result = new TextBuilder();
  let done = 0;
  for (; found !== null; found = pattern.exec(text)) {
    result.add(text.slice(done, found.index));
    done = pattern.lastIndex;
    result.add(replace(found[0], found.index));
    pattern.lastIndex = done;
  }
  result.add(text.slice(done));
  return result.finish();
}

/** A call takes this many arguments with ease. */
const MAX_UNITS = 4096;

/** Text from `count` UTF-16 units, which `fill` writes a stretch at a time. It is told where each stretch starts. */
export function textOfUnits(count: number, fill: (units: number[], start: number) => void): string {
  reserveText(count);
  spend(count / 8);
  const stretch = (start: number): string => {
    const units = new Array<number>(Math.min(count - start, MAX_UNITS));
    fill(units, start);
    return String.fromCharCode.apply(null, units);
  };
  if (count <= MAX_UNITS) return stretch(0);
  return Array.from({ length: Math.ceil(count / MAX_UNITS) }, (_, i) => stretch(i * MAX_UNITS)).join("");
}

/** The number of UTF-16 units that a code point takes. */
export function widthOf(point: number): number {
  return point > 0xffff ? 2 : 1;
}
