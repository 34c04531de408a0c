// What the bodies of generators and coroutines need: delegation, the protocols of `async for` and `async with`, and
// the rule for `StopIteration` (PEP 479).

import { Coroutine, Fault, type Native, native, type Task, type Value } from "../../../index.js";
import { complete } from "../host/promises.js";
import {
  callSpecial,
  coroutineType,
  exceptionOf,
  faultFor,
  isRaised,
  iter,
  newException,
  type PyType,
  PyTypeError,
  RuntimeError,
  StopIteration,
  typeError,
  typeName,
  typeOf,
} from "../kernel/index.js";
import { StopAsyncIteration, Yielded } from "../types/async-generator.js";
import { awaitedIterator, toAwaited } from "../types/coroutine.js";
import { Delegate } from "../types/delegate.js";
import { MISSING } from "./names.js";

function causedBy(fault: Fault, type: PyType, message: string): Fault {
  const cause = exceptionOf(fault);
  const error = newException(type, message);
  const replacement = faultFor(error);
  Object.assign(error.payload, { cause, context: cause, suppressContext: true });
  return replacement;
}

export const leaveGenerator: Native = native("leave generator", (fault: Fault, kind: string) => {
  const stops = kind === "async generator" ? [StopIteration, StopAsyncIteration] : [StopIteration];
  const stop = stops.find((type) => isRaised(fault, type));
  return stop === undefined ? fault : causedBy(fault, RuntimeError, `${kind} raised ${stop.name}`);
});

/** A coroutine is not iterable, but a generator that `types.coroutine` has marked may delegate to one. */
export const delegateTo: Native = native(
  "yield from",
  (source: Value) =>
    new Delegate(source instanceof Coroutine && typeOf(source) === coroutineType ? toAwaited(source) : iter(source)),
);

export const delegateResult: Native = native("result", (delegate: Delegate) => delegate.result);

function orMissing(item: Value | undefined): Value {
  return item === undefined ? MISSING : item;
}

export const advanceDelegate: Native = native(
  "advance",
  (delegate: Delegate, message: Value) => orMissing(delegate.advance(message)),
  {
    *task(delegate: Delegate, message: Value): Task {
      return orMissing(yield* delegate.task(message));
    },
  },
);

export const awaitValue: Native = native("await", (value: Value) => new Delegate(toAwaited(value)));

export const awaitContext: Native = native("async with", (value: Value, method: string) => {
  const iterator = awaitedIterator(value);
  if (iterator !== undefined) return new Delegate(iterator);
  typeError(`'async with' received an object from ${method} that does not implement __await__: ${typeName(value)}`);
});

export const asyncItemsOf: Native = native("async for", (iterable: Value) => {
  const iterator = callSpecial(iterable, "__aiter__");
  if (iterator === undefined)
    typeError(`'async for' requires an object with __aiter__ method, got ${typeName(iterable)}`);
  if (typeOf(iterator).lookup("__anext__") !== undefined) return iterator;
  typeError(`'async for' received an object from __aiter__ that does not implement __anext__: ${typeName(iterator)}`);
});

export const awaitNext: Native = native("anext", (iterator: Value) => {
  const step = callSpecial(iterator, "__anext__");
  if (step === undefined)
    typeError(`'async for' requires an iterator with __anext__ method, got ${typeName(iterator)}`);
  try {
    return new Delegate(toAwaited(step));
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    throw causedBy(error, PyTypeError, `'async for' received an invalid object from __anext__: ${typeName(step)}`);
  }
});

export const endsAsyncLoop: Native = native("is last", (fault: Fault) => isRaised(fault, StopAsyncIteration));
export const markYielded: Native = native("async yield", (value: Value) => new Yielded(value));

/** Runs a program that awaits at its top level, which is lowered as a coroutine. */
export const runTopLevel: Native = native.task("top level", function* (program: Coroutine): Task {
  try {
    return yield* complete(program, "run_top_level");
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    // The coroutine's frame is the top level to a reader, so it takes the place of the frame that started it.
    const index = error.trace.findLastIndex(({ info }) => info === program.closure.info);
    if (index < 0) throw error;
    error.trace[index] = { ...error.trace[index]!, name: undefined };
    error.traced = true;
    throw error;
  }
});
