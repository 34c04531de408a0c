// Functions of lists, most of which take text or records as well.

import { HostRecord, type Native, native, strings, type Value } from "../../../index.js";
import { contains, positionIn } from "../compare.js";
import { asInteger, asList, asText, chargeList, chargeSearch, mismatch } from "../values.js";
import { join, sliceText } from "./text.js";

function keysOf(value: Value): string[] {
  if (!(value instanceof HostRecord)) mismatch("keys", "a record", value);
  const keys = value.keys();
  chargeList(keys.length);
  return keys;
}

function measurer(name: string): Native {
  return native(name, (value) => {
    if (typeof value === "string") return strings.count(value);
    if (Array.isArray(value)) return value.length;
    return value instanceof HostRecord ? keysOf(value).length : mismatch(name, "a list, text or a record", value);
  });
}

function isEmpty(value: Value): boolean {
  if (value instanceof HostRecord) return keysOf(value).length === 0;
  return value === null || value === "" || (Array.isArray(value) && value.length === 0);
}

function indexOf(whole: Value, item: Value): number {
  if (Array.isArray(whole)) return positionIn(whole, item);
  if (Array.isArray(item)) return positionIn(item, whole);
  if (typeof whole !== "string") mismatch("indexOf", "a list or text", whole);
  const part = asText("indexOf", item);
  chargeSearch(whole, part);
  const offset = whole.indexOf(part);
  return offset < 0 ? offset : strings.indexOf(whole, offset);
}

function slice(whole: Value, from: Value, to?: Value): Value {
  const start = asInteger("slice", from);
  const end = to === undefined ? undefined : asInteger("slice", to);
  if (typeof whole === "string") return sliceText(whole, start, end);
  if (!Array.isArray(whole)) mismatch("slice", "a list or text", whole);
  chargeList(whole.length);
  return whole.slice(start, end);
}

function concat(args: Value[]): Value {
  if (!args.some(Array.isArray)) return join(args, "");
  const lists = args.map((arg) => asList("concat", arg));
  chargeList(lists.reduce((length, list) => length + list.length, 0));
  return lists.flat();
}

function reverse(value: Value): Value[] {
  const list = asList("reverse", value);
  chargeList(list.length);
  return list.slice().reverse();
}

export const lists: readonly Native[] = [
  measurer("len"),
  measurer("length"),
  native("exists", (value) => value !== null),
  native("empty", isEmpty),
  native("keys", keysOf),
  native("contains", (whole, item) => contains("contains", whole, item)),
  native("indexOf", indexOf),
  native("slice", slice, { arity: [2, 3] }),
  native.variadic("concat", concat, { arity: [1, Number.POSITIVE_INFINITY] }),
  native("reverse", reverse),
];
