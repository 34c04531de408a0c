import {
  Callable,
  Closure,
  fail,
  formatValue,
  type Members,
  numbers,
  spend,
  strings,
  Table,
  type Value,
} from "../../index.js";

/** An instance of a class that the host has exposed: a copy of its fields, and behind them its getters and methods. */
export class HostHash extends Table {
  constructor(private readonly members: Members) {
    super();
  }

  override get(key: Value): Value | undefined {
    const own = super.get(key);
    return own === undefined ? this.members.get(key) : own;
  }

  override has(key: Value): boolean {
    return super.has(key) || this.members.has(key);
  }
}

/** A type's name, as the book spells it. */
export function typeName(value: Value): string {
  if (value === null) return "NULL";
  if (typeof value === "boolean") return "BOOLEAN";
  if (typeof value === "string") return "STRING";
  if (numbers.isNumeric(value)) return numbers.isInteger(value) ? "INTEGER" : "FLOAT";
  if (Array.isArray(value)) return "ARRAY";
  if (value instanceof Table) return "HASH";
  return value instanceof Closure ? "FUNCTION" : "BUILTIN";
}

export function isInt32(value: Value): value is number {
  return typeof value === "number" && (value | 0) === value;
}

/** Hashing or comparing a longer key is work worth counting. */
const SHORT_KEY = 256;

/** Keys are numbers, strings and booleans, which a `Table` compares by value. */
export function hashKey(key: Value): Value {
  if (typeof key === "string") return key.length > SHORT_KEY ? strings.read(key) : key;
  if (typeof key === "number" || typeof key === "boolean") return key;
  if (typeof key === "bigint") spend(numbers.words(key) / 32);
  // 1.0 equals 1, so they are one key.
  if (numbers.isNumeric(key)) return typeof key === "object" ? numbers.integer(BigInt(key.value)) : key;
  fail(`unusable as hash key: ${typeName(key)}`);
}

function spell(value: Value): string | undefined {
  if (typeof value === "string") return value;
  if (value instanceof Closure) return `fn(${(value.info as readonly string[]).join(", ")}) { ... }`;
  return value instanceof Callable ? "builtin function" : undefined;
}

/** A value as `puts` prints it. */
export function inspect(value: Value): string {
  if (typeof value === "string") return value;
  return typeof value === "number" ? String(value) : formatValue(value, spell);
}
