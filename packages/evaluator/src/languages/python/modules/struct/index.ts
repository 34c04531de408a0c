// `_struct`. Each function is a method of `Struct` with the format as its first argument.

import { type Integer, numbers, type Value } from "../../../../index.js";
import {
  Bytes,
  bytesType,
  defineType,
  getter,
  IndexError,
  isInstance,
  iteratorType,
  type Members,
  namespace,
  PyIterator,
  PyObject,
  type PyType,
  perSandbox,
  raise,
  type Tuple,
  toInteger,
  typeError,
  typeName,
  unwrap,
} from "../../kernel/index.js";
import { textOfBytes, toBytes, toWritable } from "../../types/text/binary.js";
import { parseFormat, StructError, type StructFormat, structError } from "./format.js";
import { pack, unpack } from "./packing.js";

const MOST_CACHED = 100;
const LONGEST_CACHED = 256;
const cache = perSandbox(() => new Map<string, StructFormat>());

function formatOf(value: Value): StructFormat {
  const text = typeof value !== "string" && isInstance(value, bytesType) ? textOfBytes(toBytes(value)) : unwrap(value);
  if (typeof text !== "string") typeError(`Struct() argument 1 must be a str or bytes object, not ${typeName(value)}`);
  if (text.length > LONGEST_CACHED) return parseFormat(text);
  const known = cache();
  let format = known.get(text);
  if (format === undefined) {
    if (known.size >= MOST_CACHED) known.clear();
    format = parseFormat(text);
    known.set(text, format);
  }
  return format;
}

function toOffset(value: Value): Integer {
  const offset = toInteger(value);
  return offset >= -(2 ** 63) && offset < 2 ** 63
    ? offset
    : raise(IndexError, "cannot fit 'int' into an index-sized integer");
}

/** Where `size` bytes at `offset`, which may count from the end, begin in a buffer. */
function startOf(offset: Integer, size: number, length: number, verb: "pack" | "unpack"): number {
  const start = Number(offset) + (offset < 0 ? length : 0);
  if (offset < 0 && Number(offset) + size > 0)
    structError(`${verb === "pack" ? "no space" : "not enough data"} to ${verb} ${size} bytes at offset ${offset}`);
  if (start < 0) structError(`offset ${offset} out of range for ${length}-byte buffer`);
  if (start + size <= length) return start;
  structError(
    `${verb === "pack" ? "pack_into" : "unpack_from"} requires a buffer of at least ${numbers.add(offset, size)} bytes ` +
      `for ${verb}ing ${size} bytes at offset ${offset} (actual buffer size is ${length})`,
  );
}

const unpackIteratorType = iteratorType(
  "unpack_iterator",
  () => ({ "__length_hint__()": (self: UnpackIterator) => self.left }),
  { module: "_struct", final: true },
);

class UnpackIterator extends PyIterator {
  readonly type: PyType = unpackIteratorType;
  private offset = 0;

  constructor(
    private readonly format: StructFormat,
    private readonly data: Uint8Array,
  ) {
    super();
  }

  get left(): number {
    return (this.data.length - this.offset) / this.format.size;
  }

  next(): Tuple | undefined {
    if (this.left === 0) return undefined;
    this.offset += this.format.size;
    return unpack(this.format, this.data, this.offset - this.format.size);
  }
}

type Operation = { run(format: StructFormat, ...args: never[]): Value }["run"];

const OPERATIONS: Readonly<Record<string, Operation>> = {
  "pack(/, *values)": (format, values: Value[]) => new Bytes(pack(format, values, "pack")),
  "pack_into(/, *args)": (format, [buffer, offset, ...values]: Value[]) => {
    if (buffer === undefined || offset === undefined)
      structError(`pack_into expected ${buffer === undefined ? "buffer" : "offset"} argument`);
    const [place, data] = [toOffset(offset), pack(format, values, "pack_into")];
    const target = toWritable(buffer);
    target.set(data, startOf(place, format.size, target.length, "pack"));
    return null;
  },
  "unpack(buffer, /)": (format, buffer: Value) => {
    const bytes = toBytes(buffer);
    if (bytes.itemCount() !== format.size) structError(`unpack requires a buffer of ${format.size} bytes`);
    return unpack(format, bytes.borrow(), 0);
  },
  "unpack_from(/, buffer, offset=)": (format, buffer: Value, offset: Value = 0) => {
    const place = toOffset(offset);
    const bytes = toBytes(buffer);
    return unpack(format, bytes.borrow(), startOf(place, format.size, bytes.itemCount(), "unpack"));
  },
  "iter_unpack(buffer, /)": (format, buffer: Value) => {
    if (format.size === 0) structError("cannot iteratively unpack with a struct of length 0");
    const { data } = toBytes(buffer);
    if (data.length % format.size !== 0)
      structError(`iterative unpacking requires a buffer of a multiple of ${format.size} bytes`);
    return new UnpackIterator(format, data);
  },
};

/** The operations, with `leading` before their parameters, and `find` to get the format from the first argument. */
function operations<First>(leading: string, find: (first: First) => StructFormat): Members {
  return Object.fromEntries(
    Object.entries(OPERATIONS).map(([signature, run]) => [
      signature.replace("(", `(${leading}`),
      (first: First, a: never, b: never) => run(find(first), a, b),
    ]),
  );
}

class Struct extends PyObject {
  readonly type: PyType = structType;

  constructor(public format: StructFormat) {
    super();
  }
}

const structType: PyType = defineType(
  "Struct",
  () => ({
    // A subclass's instance is made with no arguments, and gets its format from `__init__`.
    "new(format=)": (format: Value = "") => new Struct(formatOf(format)),
    "__init__(format)": (self: Struct, format: Value) => {
      self.format = formatOf(format);
      return null;
    },
    format: getter((self: Struct) => self.format.text),
    size: getter((self: Struct) => self.format.size),
    "__reduce__()": () => typeError("cannot pickle '_struct.Struct' object"),
    ...operations("", (self: Struct) => self.format),
  }),
  { module: "_struct" },
);

/** The members of `_struct`. */
export function structModule(): Map<string, Value> {
  return namespace({
    ...operations("format, ", formatOf),
    "calcsize(format, /)": (format: Value) => formatOf(format).size,
    "_clearcache()": () => {
      cache().clear();
      return null;
    },
    Struct: structType,
    error: StructError,
  });
}
