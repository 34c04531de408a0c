// The abstract classes of `io`, and what the concrete ones share.
//
// Every stream is an `Instance`, since programs give streams attributes and derive classes from them. A concrete class
// keeps its state in a `Stream`, which is the instance's payload.

import { allocate, Fault, spend, type Task, type Value } from "../../../index.js";
import { joinAll, NO_DATA } from "../files/data.js";
import {
  asInteger,
  attempt,
  Bytes,
  bytesType,
  callMethod,
  defineType,
  exceptionOf,
  exceptionType,
  exceptionTypes,
  findAttribute,
  forEach,
  getAttribute,
  getter,
  Instance,
  isInstance,
  len,
  type Members,
  NotImplementedError,
  OSError,
  OverflowError,
  objectType,
  PyObject,
  type PyType,
  type Run,
  RuntimeError,
  raise,
  repr,
  reprOnce,
  StopIteration,
  setAttribute,
  stepperOf,
  subclassFor,
  threadState,
  toIndex,
  truthy,
  typeError,
  typeName,
  valueError,
} from "../kernel/index.js";
import { copyData, newData, toBytes, toWritable } from "../types/text/binary.js";

/** `io.DEFAULT_BUFFER_SIZE`. */
export const BUFFER_SIZE = 8192;
const ValueError = exceptionTypes.get("ValueError")!;
const CLOSED = "__IOBase_closed";

/** `io.UnsupportedOperation`, which is both an `OSError` and a `ValueError`. */
export const UnsupportedOperation: PyType = exceptionType("UnsupportedOperation", OSError, "io");
UnsupportedOperation.bases = [OSError, ValueError];
UnsupportedOperation.mro = [UnsupportedOperation, OSError, ...ValueError.mro];

/** The state of a built-in stream. */
export abstract class Stream extends PyObject {
  /** The instance whose payload this is. */
  whole!: Instance;

  get type(): PyType {
    return this.whole.type;
  }

  abstract get closed(): boolean;

  /** For a stream over the host's input: a task that waits until `size` more items can be read. */
  wait(_size: number): Task<void> | undefined {
    return undefined;
  }

  checkOpen(): void {
    if (this.closed) valueError("I/O operation on closed file.");
  }
}

/** Makes the instance of `type` for a stream. */
export function wrap<Kind extends Stream>(type: PyType, stream: Kind): Kind {
  stream.whole = new Instance(type, stream);
  return stream;
}

/** The state of `value`, if it is of exactly a built-in class, so that its methods need not be looked up. */
export function plainStream(value: Value): Stream | undefined {
  const isPlain = value instanceof Instance && value.payload instanceof Stream && value.type === value.type.layout;
  return isPlain && value.dict === undefined && value.shape === value.type.shape
    ? (value.payload as Stream)
    : undefined;
}

/** Whether any file object is closed. */
export function isClosed(file: Value): boolean {
  return plainStream(file)?.closed ?? truthy(getAttribute(file, "closed"));
}

/** Declares a concrete class, whose instances start with the state that `make` gives. */
export function streamType(name: string, base: PyType, make: () => Stream, members: () => Members): PyType {
  const all = (): Members => ({
    "static __new__(cls, /, *args, **kwargs)": (cls: Value) => wrap(subclassFor(type, cls), make()).whole,
    closed: getter((self: Stream) => self.closed),
    "__getstate__()": (self: Stream) =>
      typeError(`cannot pickle '${self.type === type ? "_io." : ""}${self.type.name}' object`),
    ...members(),
  });
  const type: PyType = defineType(name, all, { base, module: "_io" });
  type.hasDict = true;
  return type;
}

/** Declares a method that reads, and that first waits for as much input as `wanted` says. */
export function reading(run: Run, wanted: (size: number) => number): Members[string] {
  const call = run as (self: Stream, size?: Value) => Value;
  function* afterWaiting(waiting: Task<void>, self: Stream, size?: Value): Task {
    yield* waiting;
    return call(self, size);
  }
  const task = (self: Stream, size?: Value): Task | undefined => {
    const waiting = self.wait(wanted(typeof size === "number" && size >= 0 ? size : Number.POSITIVE_INFINITY));
    return waiting && afterWaiting(waiting, self, size);
  };
  return { run, task };
}

/** The host gives whole lines, so one item is enough to wait for. */
export const ONE_LINE = (size: number): number => Math.min(size, 1);
/** Waits for everything that was asked for. */
export const IN_FULL = (size: number): number => size;

/** The methods that read lines, for a class that has `readLine`. A subclass's own `readline` takes its place. */
export function lineMembers<Kind extends Stream>(readLine: (self: Kind, size: number) => string | Bytes): Members {
  const next = (self: Kind): Value | undefined => {
    const line =
      self.type === self.type.layout ? readLine(self, Number.POSITIVE_INFINITY) : callMethod(self.whole, "readline");
    return (typeof line === "string" ? line !== "" : len(line) > 0) ? line : undefined;
  };
  return {
    "readline(size=, /)": reading((self: Kind, size?: Value) => readLine(self, toSize(size)), ONE_LINE),
    "readlines(hint=, /)": reading((self: Kind, hint?: Value) => readLines(() => next(self), hint), IN_FULL),
    "__next__()": reading((self: Kind) => next(self) ?? raise(StopIteration), ONE_LINE),
  };
}

function readLines(next: () => Value | undefined, hint: Value | undefined): Value[] {
  const lines: Value[] = [];
  let left = toSize(hint) || Number.POSITIVE_INFINITY;
  for (let line = next(); line !== undefined; line = next()) {
    spend(1);
    allocate(16);
    lines.push(line);
    left -= len(line);
    if (left <= 0) break;
  }
  return lines;
}

/** An offset or a count, which must fit a machine word. */
export function toOffset(value: Value): number {
  const offset = toIndex(value);
  return Math.abs(offset) > 2 ** 63 ? raise(OverflowError, "cannot fit 'int' into an index-sized integer") : offset;
}

/** A size to read. `None` and a negative one are no bound. */
export function toSize(size: Value = null): number {
  if (size !== null && asInteger(size) === undefined)
    typeError(`argument should be integer or None, not '${typeName(size)}'`);
  const count = size === null ? -1 : toOffset(size);
  return count < 0 ? Number.POSITIVE_INFINITY : count;
}

/** `readinto`, given a way to read. */
export function readInto(target: Value, read: (size: number) => Value): Value {
  const size = toWritable(target).length;
  const result = read(size);
  if (result === null) return null;
  const { data } = toBytes(result);
  if (data.length > toWritable(target).length)
    valueError(`read() returned too much data: ${size} bytes requested, ${data.length} returned`);
  spend(data.length / 64);
  toWritable(target).set(data);
  return data.length;
}

/** Raises `UnsupportedOperation`. */
export function unsupported(message: string): never {
  raise(UnsupportedOperation, message);
}

/** Runs `first` and then `last`, as `try` and `finally` do, so that an error of the first is the context of the last's. */
export function thenAlways(first: () => void, last: () => void): null {
  try {
    first();
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const state = threadState();
    const { handling } = state;
    state.handling = exceptionOf(error);
    try {
      last();
    } finally {
      state.handling = handling;
    }
    throw error;
  }
  last();
  return null;
}

/** ` name=...` for a stream's `repr`, or nothing if it has no such attribute. */
export function shownAttribute(self: Stream, name: string): string {
  const value = attempt(ValueError, () => findAttribute(self.whole, name));
  if (value === undefined) return "";
  const shown = reprOnce(self, "", () => repr(value));
  return shown === "" ? raise(RuntimeError, `reentrant call inside ${self.type.name}.__repr__`) : ` ${name}=${shown}`;
}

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
