// Values to bytes and back, by a parsed format.

import { allocate, spend, type Value } from "../../../../index.js";
import {
  asFloat,
  asInteger,
  attempt,
  Bytes,
  bytesType,
  intType,
  isInstance,
  OverflowError,
  raise,
  Tuple,
  truthy,
  unwrap,
} from "../../kernel/index.js";
import { fits, type ItemFormat, readItem, writeItem } from "../../types/buffers/items.js";
import { reserve } from "../../types/sequence.js";
import { copyData, newData } from "../../types/text/binary.js";
import { type StructFormat, structError } from "./format.js";

/** The least sizes that round to infinity in the short float formats. */
const FLOAT_LIMITS: Readonly<Record<string, number>> = { e: 65520, f: 2 ** 128 - 2 ** 103 };

function outOfRange({ letter, kind, size }: ItemFormat): never {
  if (size === 8) structError("argument out of range");
  const span = 2 ** (8 * size);
  const name = { b: "byte", B: "ubyte", h: "short", H: "ushort" }[letter] ?? `'${letter}'`;
  const [low, high] = kind === "signed" ? [-span / 2, span / 2 - 1] : [0, span - 1];
  structError(`${name} format requires ${low} <= number <= ${high}`);
}

function toItem(item: ItemFormat, value: Value): number | bigint {
  if (item.kind === "bool") return Number(truthy(value));
  if (item.kind === "char") {
    const inner = unwrap(value);
    if (inner instanceof Bytes && inner.type === bytesType && inner.data.length === 1) return inner.data[0]!;
    structError("char format requires a bytes object of length 1");
  }
  if (item.kind === "float") {
    const real =
      typeof value === "number"
        ? value
        : (attempt(OverflowError, () => asFloat(value)) ?? structError("required argument is not a float"));
    if (Number.isFinite(real) && Math.abs(real) >= (FLOAT_LIMITS[item.letter] ?? Number.POSITIVE_INFINITY)) {
      if (isInstance(value, intType)) structError("int too large to convert");
      raise(OverflowError, `float too large to pack with ${item.letter} format`);
    }
    return real;
  }
  const integer = asInteger(value) ?? structError("required argument is not an integer");
  return fits(item, integer) ? integer : outOfRange(item);
}

/** The bytes of `values`. `caller` names the function in errors. */
export function pack(format: StructFormat, values: readonly Value[], caller: string): Uint8Array {
  if (values.length !== format.values)
    structError(`${caller} expected ${format.values} items for packing (got ${values.length})`);
  spend((values.length + format.fields.length) / 2);
  const data = newData(format.size);
  let next = 0;
  for (let field = 0; field < format.fields.length; field++) {
    const { item, offset, count } = format.fields[field]!;
    if (typeof item !== "string") {
      for (let i = 0; i < count; i++)
        writeItem(item, data, offset + i * item.size, toItem(item, values[next++]!), format.isLittle);
      continue;
    }
    const given = unwrap(values[next++]!);
    if (!(given instanceof Bytes)) structError(`argument for '${item}' must be a bytes object`);
    if (count === 0) continue;
    // A Pascal string begins with its length.
    const header = Number(item === "p");
    const part = given.data.subarray(0, count - header);
    if (header === 1) data[offset] = Math.min(part.length, 255);
    data.set(part, offset + header);
  }
  return data;
}

/** The values at `start` in `data`, which must hold them all. */
export function unpack(format: StructFormat, data: Uint8Array, start: number): Tuple {
  reserve(format.values);
  allocate(24 * format.values);
  spend((format.values + format.fields.length) / 2);
  const values = new Array<Value>(format.values);
  let next = 0;
  for (let field = 0; field < format.fields.length; field++) {
    const { item, offset, count } = format.fields[field]!;
    const at = start + offset;
    if (typeof item !== "string") {
      for (let i = 0; i < count; i++) values[next++] = readItem(item, data, at + i * item.size, format.isLittle);
      continue;
    }
    const run = data.subarray(at, at + count);
    values[next++] = new Bytes(copyData(item === "s" ? run : run.subarray(1, 1 + (run[0] ?? 0))));
  }
  return new Tuple(values);
}
