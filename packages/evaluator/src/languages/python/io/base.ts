// The abstract classes of `io`.

import { allocate, spend, type Value } from "../../../index.js";
import { joinAll, NO_DATA } from "../files/data.js";
import {
  Bytes,
  bytesType,
  callMethod,
  defineType,
  findAttribute,
  forEach,
  getter,
  isInstance,
  len,
  type Members,
  NotImplementedError,
  OSError,
  objectType,
  type PyType,
  raise,
  StopIteration,
  setAttribute,
  stepperOf,
  toIndex,
  truthy,
  typeError,
  typeName,
  valueError,
} from "../kernel/index.js";
import { copyData, newData, toBytes } from "../types/text/binary.js";
import { BUFFER_SIZE, isClosed, readInto, readLines, thenAlways, toOffset, toSize, unsupported } from "./stream.js";

const CLOSED = "__IOBase_closed";

/** Raises unless a file is `readable`, `writable` or `seekable`. */
export function checkAble(file: Value, ability: string): true {
  return callMethod(file, ability) === true || unsupported(`File or stream is not ${ability}.`);
}

function checkOpen(file: Value): Value {
  return truthy(findAttribute(file, "closed") ?? false) ? valueError("I/O operation on closed file.") : file;
}

function abstractType(name: string, base: PyType, members: () => Members): PyType {
  // These methods work through other methods, which a subclass may replace, so they need the whole instance.
  const raw = (): Members =>
    Object.fromEntries(
      Object.entries(members()).map(([key, run]) => [key, typeof run === "function" ? { run, raw: true } : run]),
    );
  return Object.assign(defineType(name, raw, { base, module: "_io" }), { layout: objectType, hasDict: true });
}

function lacking(...names: string[]): Members {
  return Object.fromEntries(names.map((name) => [`${name}(*args)`, () => unsupported(name)]));
}

function readLineSlowly(self: Value, size?: Value): Bytes {
  const parts: Uint8Array[] = [];
  const canPeek = findAttribute(self, "peek") !== undefined;
  const call = (method: string, count: number): Uint8Array => {
    const result = callMethod(self, method, count);
    if (isInstance(result, bytesType)) return toBytes(result).data;
    raise(OSError, `${method}() should have returned a bytes object, not '${typeName(result)}'`);
  };
  for (let left = toSize(size); left > 0 && parts.at(-1)?.at(-1) !== 10; left -= parts.at(-1)!.length) {
    const ahead = canPeek ? call("peek", 1) : NO_DATA;
    spend(1 + ahead.length / 64);
    const part = call("read", Math.min(left, ahead.indexOf(10) + 1 || ahead.length || 1));
    if (part.length === 0) break;
    allocate(16);
    parts.push(part);
  }
  return new Bytes(joinAll(parts));
}

/** `_io._IOBase`. */
export const ioBaseType: PyType = abstractType("_IOBase", objectType, () => ({
  ...lacking("seek", "truncate", "fileno"),
  ...Object.fromEntries(
    ["Readable", "Writable", "Seekable"].flatMap((ability) => [
      [`${ability.toLowerCase()}()`, () => false],
      [`_check${ability}(*args)`, (self: Value) => checkAble(self, ability.toLowerCase())],
    ]),
  ),
  "_checkClosed(*args)": (self: Value) => checkOpen(self) && null,
  "tell()": (self: Value) => callMethod(self, "seek", 0, 1),
  "flush()": (self: Value) => (findAttribute(self, CLOSED) ? valueError("I/O operation on closed file.") : null),
  "close()": (self: Value) =>
    findAttribute(self, CLOSED)
      ? null
      : thenAlways(
          () => callMethod(self, "flush"),
          () => setAttribute(self, CLOSED, true),
        ),
  "__del__()": (self: Value) => (isClosed(self) ? null : callMethod(self, "close")),
  "isatty()": (self: Value) => checkOpen(self) && false,
  "__enter__()": checkOpen,
  "__exit__(*details)": (self: Value) => callMethod(self, "close"),
  "__iter__()": checkOpen,
  "__next__()": (self: Value) => {
    const line = callMethod(self, "readline");
    return len(line) > 0 ? line : raise(StopIteration);
  },
  "readline(size=, /)": readLineSlowly,
  "readlines(hint=, /)": (self: Value, hint?: Value) => {
    const lines = stepperOf(self);
    return readLines(() => lines.next(), hint);
  },
  "writelines(lines, /)": {
    raw: true,
    drains: 1,
    run: (self: Value, lines: Value) => {
      checkOpen(self);
      forEach(lines, (line) => callMethod(self, "write", line));
      return null;
    },
  },
  closed: getter((self: Value) => findAttribute(self, CLOSED) !== undefined),
  __weakref__: null,
}));

/** Calls `read` until it gives nothing. The result is `null` if the first call would have blocked. */
export function readAll(read: () => Value): Bytes | null {
  const parts: Uint8Array[] = [];
  for (let part = read(); part !== null || parts.length === 0; part = read()) {
    if (part === null) return null;
    if (!isInstance(part, bytesType)) typeError("read() should return bytes");
    if (len(part) === 0) break;
    spend(1);
    allocate(16);
    parts.push(toBytes(part).data);
  }
  return new Bytes(parts.length === 1 ? parts[0]! : joinAll(parts));
}

/** Reads through a raw stream's `readinto`. The result is `null` if that would block. */
export function readRaw(raw: Value, size: number): Uint8Array | null {
  const target = new Bytes(newData(size), true);
  const result = callMethod(raw, "readinto", target);
  if (result === null) return null;
  const count = toIndex(result);
  if (count >= 0 && count <= size) return copyData(target.data.subarray(0, count));
  raise(OSError, `raw readinto() returned invalid length ${count} (should have been between 0 and ${size})`);
}

/** `_io._RawIOBase`. */
export const rawBaseType: PyType = abstractType("_RawIOBase", ioBaseType, () => ({
  "read(size=, /)": (self: Value, size: Value = -1) => {
    if (toOffset(size) < 0) return callMethod(self, "readall");
    const data = readRaw(self, toIndex(size));
    return data && new Bytes(data);
  },
  "readall()": (self: Value) => readAll(() => callMethod(self, "read", BUFFER_SIZE)),
  "readinto(*args)": () => raise(NotImplementedError),
  "write(*args)": () => raise(NotImplementedError),
}));

/** `_io._BufferedIOBase`. */
export const bufferedBaseType: PyType = abstractType("_BufferedIOBase", ioBaseType, () => ({
  ...lacking("detach", "read", "read1", "write"),
  "readinto(buffer, /)": (self: Value, target: Value) => readInto(target, (size) => callMethod(self, "read", size)),
  "readinto1(buffer, /)": (self: Value, target: Value) => readInto(target, (size) => callMethod(self, "read1", size)),
}));

/** `_io._TextIOBase`. */
export const textBaseType: PyType = abstractType("_TextIOBase", ioBaseType, () => ({
  ...lacking("detach", "read", "readline", "write"),
  encoding: null,
  newlines: null,
  errors: null,
}));
