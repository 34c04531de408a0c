// Checks of a built-in's arguments, in the book's words.

import { Callable, fail, type Numeric, numbers, strings, Table, type Value } from "../../../index.js";
import { typeName } from "../values.js";

function mustBe(name: string, wanted: string, value: Value): never {
  fail(`argument to \`${name}\` must be ${wanted}, got ${typeName(value)}`);
}

export function notSupported(name: string, value: Value): never {
  fail(`argument to \`${name}\` not supported, got ${typeName(value)}`);
}

export function arrayFor(name: string, value: Value): Value[] {
  return Array.isArray(value) ? value : mustBe(name, "ARRAY", value);
}

export function hashFor(name: string, value: Value): Table {
  return value instanceof Table ? value : mustBe(name, "HASH", value);
}

/** Every built-in gets its strings through here, so none can read a joined string for free. */
export function stringFor(name: string, value: Value): string {
  strings.flatten(value);
  return typeof value === "string" ? value : mustBe(name, "STRING", value);
}

export function functionFor(name: string, value: Value): Callable {
  return value instanceof Callable ? value : mustBe(name, "FUNCTION", value);
}

export function numberFor(name: string, value: Value): Numeric {
  return numbers.isNumeric(value) ? value : mustBe(name, "INTEGER or FLOAT", value);
}

/** An index or a count, which need not be exact once it is far too large. */
export function countFor(name: string, value: Value): number {
  return numbers.isInteger(value) ? Number(value) : mustBe(name, "INTEGER", value);
}
