// What the concrete classes of `io` share.
//
// Every stream is an `Instance`, since programs give streams attributes and derive classes from them. A concrete class
// keeps its state in a `Stream`, which is the instance's payload.

import { allocate, Fault, spend, type Task, type Value } from "../../../index.js";
import {
  asInteger,
  attempt,
  type Bytes,
  callMethod,
  defineType,
  exceptionOf,
  exceptionType,
  exceptionTypes,
  findAttribute,
  getAttribute,
  getter,
  Instance,
  len,
  type Members,
  OSError,
  OverflowError,
  PyObject,
  type PyType,
  type Run,
  RuntimeError,
  raise,
  repr,
  reprOnce,
  StopIteration,
  subclassFor,
  threadState,
  toIndex,
  truthy,
  typeError,
  typeName,
  valueError,
} from "../kernel/index.js";
import { toBytes, toWritable } from "../types/text/binary.js";

/** `io.DEFAULT_BUFFER_SIZE`. */
export const BUFFER_SIZE = 8192;
const ValueError = exceptionTypes.get("ValueError")!;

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

  /** A fast path for `print`, which does and charges what the method `write` does. */
  writeText?(text: string): void;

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
  return isPlain && value.dict === undefined ? (value.payload as Stream) : undefined;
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

/** The lines that `next` gives, until their length reaches `hint`. */
export function readLines(next: () => Value | undefined, hint: Value | undefined): Value[] {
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
