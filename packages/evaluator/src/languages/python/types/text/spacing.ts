// Stripping and padding.

import { spend, strings, type Value } from "../../../../index.js";
import { type Members, toIndex, typeError, typeName, unitAt, unitCount } from "../../kernel/index.js";
import { pad, repeatText } from "../format-spec.js";
import { type Flavour, rewrite, widthOf } from "./flavour.js";

type PointTest = (point: number) => boolean;

const FEW = 256;

function pointAt(text: string, offset: number): number {
  const unit = unitAt(text, offset);
  return unit < 0xd800 ? unit : text.codePointAt(offset)!;
}

function stripStart(text: string, isUnwanted: PointTest): string {
  let start = 0;
  for (const length = unitCount(text); start < length; ) {
    const point = pointAt(text, start);
    if (!isUnwanted(point)) break;
    start += widthOf(point);
  }
  spend(start / 8);
  return start === 0 ? text : text.slice(start);
}

function stripEnd(text: string, isUnwanted: PointTest): string {
  const length = unitCount(text);
  let end = length;
  while (end > 0) {
    const last = end - (end > 1 ? widthOf(pointAt(text, end - 2)) : 1);
    if (!isUnwanted(pointAt(text, last))) break;
    end = last;
  }
  spend((length - end) / 8);
  return end === length ? text : text.slice(0, end);
}

/** A few characters are looked through in place. */
function oneOf(characters: string): PointTest {
  if (unitCount(characters) === 1) {
    const only = unitAt(characters, 0);
    return (point) => point === only;
  }
  if (unitCount(characters) <= 8 && strings.count(characters) === characters.length) {
    return (point) => {
      for (let i = unitCount(characters) - 1; i >= 0; i--) if (unitAt(characters, i) === point) return true;
      return false;
    };
  }
  if (characters.length <= FEW && strings.count(characters) === characters.length)
    return (point) => point <= 0xffff && characters.includes(String.fromCharCode(point));
  spend(characters.length / 4);
  const points = new Set<number>();
  for (const character of characters) points.add(character.codePointAt(0)!);
  return (point) => points.has(point);
}

function expandTabs(text: string, size: number): string {
  let column = 0;
  let counted = 0;
  return rewrite(text, /[\t\n\r]/g, (control, offset) => {
    const reached = column + strings.count(text.slice(counted, offset));
    counted = offset + 1;
    const gap = size > 0 ? size - (reached % size) : 0;
    column = control === "\t" ? reached + gap : 0;
    return control === "\t" ? repeatText(" ", gap) : control;
  });
}

function center(text: string, width: number, fill: string): string {
  const missing = width - strings.count(text);
  // An odd one out goes before the text in an odd width, and after it in an even one.
  const before = width % 2 === 1 ? Math.ceil(missing / 2) : Math.floor(missing / 2);
  return repeatText(fill, before) + text + repeatText(fill, missing - before);
}

export function spacingMethods<Self>(flavour: Flavour<Self>): Members {
  const { read, make, accept, isBinary } = flavour;
  const unwanted = (name: string, characters: Value = null): PointTest => {
    if (characters === null) return flavour.isSpace;
    return oneOf(
      isBinary ? flavour.expect(characters) : (accept(characters) ?? typeError(`${name} arg must be None or str`)),
    );
  };
  const fillOf = (name: string, value: Value | undefined): string => {
    if (value === undefined) return " ";
    const fill = accept(value);
    if (fill !== undefined && strings.count(fill) === 1) return fill;
    if (isBinary) typeError(`${name}() argument 2 must be a byte string of length 1, not ${typeName(value)}`);
    if (fill === undefined) typeError(`The fill character must be a unicode character, not ${typeName(value)}`);
    typeError("The fill character must be exactly one character long");
  };
  return {
    "strip(chars=, /)": (self: Self, characters?: Value) => {
      const isUnwanted = unwanted("strip", characters);
      return make(stripEnd(stripStart(read(self), isUnwanted), isUnwanted));
    },
    "lstrip(chars=, /)": (self: Self, characters?: Value) =>
      make(stripStart(read(self), unwanted("lstrip", characters))),
    "rstrip(chars=, /)": (self: Self, characters?: Value) => make(stripEnd(read(self), unwanted("rstrip", characters))),
    "ljust(width, fillchar=, /)": (self: Self, width: Value, fill?: Value) =>
      make(pad(read(self), { width: toIndex(width), fill: fillOf("ljust", fill), align: "<" })),
    "rjust(width, fillchar=, /)": (self: Self, width: Value, fill?: Value) =>
      make(pad(read(self), { width: toIndex(width), fill: fillOf("rjust", fill), align: ">" })),
    "center(width, fillchar=, /)": (self: Self, width: Value, fill?: Value) =>
      make(center(read(self), toIndex(width), fillOf("center", fill))),
    "zfill(width, /)": (self: Self, width: Value) => {
      const text = read(self);
      const sign = text[0] === "-" || text[0] === "+" ? text[0] : "";
      return make(pad(text.slice(sign.length), { width: toIndex(width), fill: "0", align: "=" }, sign));
    },
    "expandtabs(tabsize=)": (self: Self, size: Value = 8) => make(expandTabs(read(self), toIndex(size))),
  };
}
