// Generators, and what they share with coroutines and asynchronous generators. Each of the three is one of the core's
// coroutines with nothing around it, and its function tells which.

import { allocate, type Coroutine, Fault, finish, type Task, type Value } from "../../../index.js";
import {
  dataOf,
  type Exception,
  faultFor,
  GeneratorExit,
  generatorType,
  getAttribute,
  getter,
  type Implementation,
  implement,
  infoOf,
  isException,
  isInstance,
  isRaised,
  type Members,
  newException,
  RuntimeError,
  raise,
  StopIteration,
  setAttribute,
  Tuple,
  typeError,
  typeName,
  valueError,
} from "../kernel/index.js";
import { PROBE } from "./delegate.js";
import { instantiateException, isExceptionClass } from "./exception-classes.js";
import { addressOf } from "./object.js";
import { suspendedFrame } from "./suspended-frame.js";

/** What few generators need, and so is made on first use. */
interface Extras {
  name?: string;
  qualname?: string;
  frame?: Value;
  /** For an asynchronous generator: whether the `firstiter` hook has seen it. */
  isHooked?: boolean;
  /** For an asynchronous generator: whether a step has begun and not yet reached a `yield`. */
  isStepping?: boolean;
  /** For an asynchronous generator: whether it has ended, or been told to. */
  isClosed?: boolean;
}

export function extrasOf(self: Coroutine): Extras {
  if (self.data === undefined) {
    allocate(64);
    self.data = {};
  }
  return self.data as Extras;
}

/** The item, or else `StopIteration` with the result of `source`. */
export function itemOf(source: { readonly result: Value }, item: Value | undefined): Value {
  if (item === undefined) throw stopOf(source);
  return item;
}

export function stopOf({ result }: { readonly result: Value }): Fault {
  return faultFor(result === null ? newException(StopIteration) : newException(StopIteration, result));
}

/** Raises if `self` cannot take `message`, which is a value to send or a fault to throw. */
export function checkResumable(self: Coroutine, message: Value): void {
  const { state } = self;
  if (state === "paused") return;
  const { kind } = infoOf(self.closure);
  if (state === "running") valueError(`${kind} already executing`);
  if (state === "done" && kind === "coroutine") raise(RuntimeError, "cannot reuse already awaited coroutine");
  if (state === "new" && message !== null && !(message instanceof Fault))
    typeError(`can't send non-None value to a just-started ${kind}`);
}

/** The next item, or `undefined` at the end. */
export function* advance(self: Coroutine, message: Value): Task<Value | undefined> {
  checkResumable(self, message);
  return yield message instanceof Fault
    ? { resume: self, value: null, fault: message }
    : { resume: self, value: message };
}

function* resume(self: Coroutine, message: Value): Task {
  return itemOf(self, yield* advance(self, message));
}

function send(self: Coroutine, value: Value): Value {
  checkResumable(self, value);
  return itemOf(self, self.resume(value));
}

/** The fault that the arguments of `throw` stand for. */
export function thrownFault(thrown: Value, value: Value = null, traceback: Value = null): Fault {
  if (traceback !== null && typeName(traceback) !== "traceback")
    typeError("throw() third argument must be a traceback object");
  if (isException(thrown) && value !== null) typeError("instance exception may not have a separate value");
  const complaint = `exceptions must be classes or instances deriving from BaseException, not ${typeName(thrown)}`;
  const isMade = isExceptionClass(thrown) && isInstance(value, thrown);
  const args = value === null ? [] : value instanceof Tuple ? [...value.items] : [value];
  let exception: Exception;
  try {
    exception = instantiateException(isMade ? value : thrown, complaint, args);
  } catch (error) {
    // An error in making the exception is thrown in its place.
    if (!(error instanceof Fault && isExceptionClass(thrown))) throw error;
    return error;
  }
  if (traceback !== null) setAttribute(exception, "__traceback__", traceback);
  // The context comes from the frame that the exception lands in, and not from the thrower's.
  const { context } = exception.payload;
  const fault = faultFor(exception);
  exception.payload.context = context;
  return fault;
}

export function* close(self: Coroutine): Task {
  if (self.state === "done") return null;
  let item: Value | undefined;
  try {
    item = yield* advance(self, faultFor(newException(GeneratorExit)));
  } catch (error) {
    if (!isRaised(error, GeneratorExit)) throw error;
  }
  return item === undefined ? null : raise(RuntimeError, `${infoOf(self.closure).kind} ignored GeneratorExit`);
}

/** A built-in that is written once, as a task. */
export function pausable<Args extends unknown[]>(task: (...args: Args) => Task): Implementation {
  return { run: (...args: Args) => finish(task(...args)), task } as unknown as Implementation;
}

function nameOf(self: Coroutine, key: "name" | "qualname"): string {
  return extrasOf(self)[key] ?? dataOf(self.closure).changed?.[key] ?? infoOf(self.closure)[key];
}

function naming(key: "name" | "qualname"): Value {
  return getter(
    (self: Coroutine) => nameOf(self, key),
    (self, value) => {
      extrasOf(self)[key] = typeof value === "string" ? value : typeError(`__${key}__ must be set to a string object`);
    },
  );
}

function frameOf(self: Coroutine): Value {
  if (self.state === "done") return null;
  extrasOf(self).frame ??= suspendedFrame(self);
  return extrasOf(self).frame!;
}

/** What a suspended frame is waiting on, in `yield from` or `await`. */
export function delegateOf(self: Coroutine): Value {
  return self.state === "paused" && infoOf(self.closure).delegates ? self.resume(PROBE)! : null;
}

/** The names, and the attributes that begin with `gi_`, `cr_` or `ag_`. */
export function introspection(prefix: string): Members {
  return {
    "__repr__()": (self: Coroutine) => `<${typeName(self)} object ${nameOf(self, "qualname")} at ${addressOf(self)}>`,
    __name__: naming("name"),
    __qualname__: naming("qualname"),
    [`${prefix}_code`]: getter((self: Coroutine) => getAttribute(self.closure, "__code__")),
    [`${prefix}_frame`]: getter(frameOf),
    [`${prefix}_running`]: getter((self: Coroutine) => self.state === "running"),
    [`${prefix}_suspended`]: getter((self: Coroutine) => self.state === "paused"),
  };
}

/** `send`, `throw` and `close`. */
export function resumption(): Members {
  return {
    "send(value, /)": { run: send, task: resume },
    "throw(type, value=, traceback=, /)": pausable((self: Coroutine, thrown: Value, value?: Value, traceback?: Value) =>
      resume(self, thrownFault(thrown, value, traceback)),
    ),
    "close()": pausable(close),
  };
}

export function implementGenerator(): void {
  implement(generatorType, () => ({
    ...introspection("gi"),
    ...resumption(),
    "__iter__()": (self: Coroutine) => self,
    "__next__()": {
      run: (self: Coroutine) => itemOf(self, self.next()),
      task: (self: Coroutine) => resume(self, null),
    },
    gi_yieldfrom: getter(delegateOf),
  }));
}
