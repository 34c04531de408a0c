// `str.maketrans` and `str.translate`.

import { numbers, spend, strings, type Value } from "../../../../index.js";
import {
  attempt,
  Dict,
  dictType,
  getItem,
  LookupError,
  toText,
  typeError,
  unitAt,
  unwrap,
  valueError,
} from "../../kernel/index.js";
import { fromLatin1, toLatin1 } from "./binary.js";
import { TextBuilder } from "./flavour.js";
import { NOT_ASCII } from "./letters.js";

function tableFromDict(source: Value): Dict {
  if (!(source instanceof Dict)) typeError("if you give only one argument to maketrans it must be a dict");
  spend(1 + source.size);
  const table = new Dict();
  for (const [key, value] of source.entries()) {
    const inner = unwrap(key);
    if (typeof inner === "string") {
      if (strings.count(inner) !== 1) valueError("string keys in translate table must be of length 1");
      table.set(inner.codePointAt(0)!, value);
    } else if (numbers.isInteger(inner) || typeof inner === "boolean") table.set(key, value);
    else typeError("keys in translate table must be strings or integers");
  }
  return table;
}

function pointsOf(text: string): number[] {
  spend(text.length);
  return Array.from(text, (character) => character.codePointAt(0)!);
}

export function makeTable(source: Value, target?: Value, deleted: Value = ""): Dict {
  if (target === undefined) return tableFromDict(source);
  const to = pointsOf(toText(target, "maketrans() argument 2"));
  const dropped = pointsOf(toText(deleted, "maketrans() argument 3"));
  const text = unwrap(source);
  if (typeof text !== "string") typeError("first maketrans argument must be a string if there is a second argument");
  const from = pointsOf(text);
  if (from.length !== to.length) valueError("the first two maketrans arguments must have equal length");
  const table = new Dict();
  for (const [i, point] of from.entries()) table.set(point, to[i]!);
  for (const point of dropped) table.set(point, null);
  return table;
}

function replacementFrom(entry: Value): string {
  const inner = unwrap(entry);
  if (inner === null) return "";
  if (typeof inner === "string") return inner;
  if (!numbers.isInteger(inner) && typeof inner !== "boolean")
    typeError("character mapping must return integer, None or str");
  const point = Number(inner);
  if (point < 0 || point > 0x10ffff) valueError("character mapping must be in range(0x110000)");
  return String.fromCodePoint(point);
}

/** The translation of ASCII text in which each character becomes one of Latin-1, or else `undefined`. */
function swapBytes(text: string, table: Dict): string | undefined {
  if (NOT_ASCII.test(text)) return undefined;
  const data = fromLatin1(text);
  const swaps = new Array<number>(0x80).fill(-1);
  for (let i = 0; i < data.length; i++) {
    const unit = data[i]!;
    if (swaps[unit]! < 0) {
      const entry = table.get(unit);
      const replacement = entry === undefined ? text[i]! : replacementFrom(entry);
      if (replacement.length !== 1 || replacement > "\xff") return undefined;
      swaps[unit] = unitAt(replacement, 0);
    }
    data[i] = swaps[unit]!;
  }
  return toLatin1(data);
}

export function translate(text: string, table: Value): string {
  spend(text.length / 4);
  const isPlain = table instanceof Dict && table.type === dictType;
  const swapped = isPlain && text.length >= 16 ? swapBytes(text, table) : undefined;
  if (swapped !== undefined) return swapped;
  const result = new TextBuilder();
  for (const character of text) {
    const point = character.codePointAt(0)!;
    const entry = isPlain ? table.get(point) : attempt(LookupError, () => getItem(table, point));
    result.add(entry === undefined ? character : replacementFrom(entry));
  }
  return result.finish();
}
