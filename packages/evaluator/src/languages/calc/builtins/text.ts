import { fail, type Native, native, strings, type Value } from "../../../index.js";
import {
  asInteger,
  asList,
  asText,
  chargeList,
  chargeReading,
  chargeSearch,
  chargeText,
  describe,
  finite,
  isNumber,
  mismatch,
  toText,
} from "../values.js";

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
/** The most that a change of case can lengthen text. */
const CASE_GROWTH = 3;

function rewriter(name: string, growth: number, apply: (text: string) => string): Native {
  return native(name, (value) => {
    const text = asText(name, value);
    chargeText(growth * text.length);
    return apply(text);
  });
}

function affixTest(name: string, holds: (text: string, affix: string) => boolean): Native {
  return native(name, (text, value) => {
    const affix = asText(name, value);
    chargeReading(affix.length);
    return holds(asText(name, text), affix);
  });
}

export function sliceText(text: string, start: number, end: number | undefined): string {
  const length = strings.count(text);
  const offsetOf = (index: number): number => strings.offsetOf(text, index < 0 ? Math.max(index + length, 0) : index);
  const from = offsetOf(start);
  const to = Math.min(offsetOf(end ?? length), text.length);
  chargeText(Math.max(to - from, 0));
  return text.slice(from, to);
}

function substring(text: Value, start: Value, end?: Value): string {
  const last = end === undefined ? undefined : asInteger("substring", end);
  return sliceText(asText("substring", text), asInteger("substring", start), last);
}

function split(text: string, separator: string): string[] {
  if (separator === "") {
    chargeList(2 * text.length);
    return [...text];
  }
  chargeSearch(text, separator);
  let pieces = 1;
  for (let at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + separator.length)) pieces++;
  chargeList(2 * pieces);
  chargeText(text.length);
  return text.split(separator);
}

export function join(items: readonly Value[], separator: string): string {
  chargeList(items.length);
  const pieces = items.map((item) => (Number.isNaN(item) ? fail("cannot write NaN as text") : toText(item)));
  chargeText(pieces.reduce((length, piece) => length + piece.length + separator.length, 0));
  return pieces.join(separator);
}

function joinEitherWay(first: Value, second: Value = ""): string {
  return typeof first === "string" && Array.isArray(second)
    ? join(second, first)
    : join(asList("join", first), asText("join", second));
}

function replace(text: Value, old: Value, replacement: Value): string {
  if (old === "") mismatch("replace", "some text to look for", old);
  return join(split(asText("replace", text), asText("replace", old)), asText("replace", replacement));
}

function toNumber(value: Value): number {
  if (isNumber(value)) return value;
  if (typeof value === "boolean") return Number(value);
  if (typeof value === "string") {
    chargeReading(value.length);
    if (DECIMAL.test(value.trim())) return finite("num", Number(value));
  }
  fail(`cannot read ${describe(value)} as a number`);
}

export const text: readonly Native[] = [
  rewriter("upper", CASE_GROWTH, (value) => value.toUpperCase()),
  rewriter("lower", CASE_GROWTH, (value) => value.toLowerCase()),
  rewriter("trim", 1, (value) => value.trim()),
  affixTest("startsWith", (text, affix) => text.startsWith(affix)),
  affixTest("endsWith", (text, affix) => text.startsWith(affix, text.length - affix.length)),
  native("substring", substring, { arity: [2, 3] }),
  native("split", (value, separator) => split(asText("split", value), asText("split", separator))),
  native("join", joinEitherWay, { arity: [1, 2] }),
  native("replace", replace),
  native("str", toText),
  native("num", toNumber),
];
