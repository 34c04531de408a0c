// Coroutines, and what can be awaited (PEP 492).

import { Coroutine, type Task, type Value } from "../../../index.js";
import {
  callSpecial,
  coroutineType,
  defineType,
  type FunctionData,
  getter,
  implement,
  isIterator,
  type PyType,
  RuntimeError,
  raise,
  typeError,
  typeName,
  typeOf,
} from "../kernel/index.js";
import { Resumable } from "./delegate.js";
import {
  advance,
  checkResumable,
  close,
  delegateOf,
  introspection,
  itemOf,
  pausable,
  resumption,
  thrownFault,
} from "./generator.js";

function* resume(self: Resumable, message: Value): Task {
  return itemOf(self, yield* self.advance(message));
}

/** The class of a kind of `Resumable`, whose objects can be awaited. */
export function resumableType(name: string): PyType {
  return defineType(
    name,
    () => ({
      "__iter__()": (self: Resumable) => self,
      "__await__()": (self: Resumable) => self,
      "__next__()": pausable((self: Resumable) => resume(self, null)),
      "send(value, /)": pausable(resume),
      "throw(type, value=, traceback=, /)": pausable(
        (self: Resumable, thrown: Value, value?: Value, traceback?: Value) =>
          resume(self, thrownFault(thrown, value, traceback)),
      ),
      "close()": pausable((self: Resumable) => self.close()),
    }),
    { final: true },
  );
}

const wrapperType = resumableType("coroutine_wrapper");

/** What a coroutine's `__await__` gives, since the coroutine is not an iterator itself. */
class Wrapper extends Resumable {
  readonly type = wrapperType;

  constructor(private readonly coroutine: Coroutine) {
    super();
  }

  *advance(message: Value): Task<Value | undefined> {
    const item = yield* advance(this.coroutine, message);
    this.result = this.coroutine.result;
    return item;
  }

  close(): Task {
    return close(this.coroutine);
  }
}

/** Whether `value` is a coroutine, or a generator whose function `types.coroutine` has marked. */
export function isCoroutine(value: Value): value is Coroutine {
  if (!(value instanceof Coroutine)) return false;
  return typeOf(value) === coroutineType || (value.closure.data as FunctionData | undefined)?.isCoroutine === true;
}

/** The iterator that `await value` delegates to, or `undefined` if the value cannot be awaited. */
export function awaitedIterator(value: Value): Value | undefined {
  if (value instanceof Resumable) return value;
  if (isCoroutine(value)) {
    if (typeOf(value) !== coroutineType) return value;
    if (value.state === "paused") raise(RuntimeError, "coroutine is being awaited already");
    checkResumable(value, null);
    return value;
  }
  const iterator = callSpecial(value, "__await__");
  if (iterator === undefined) return undefined;
  if (isCoroutine(iterator)) typeError("__await__() returned a coroutine");
  return isIterator(iterator)
    ? iterator
    : typeError(`__await__() returned non-iterator of type '${typeName(iterator)}'`);
}

/** As `awaitedIterator`, but raises where the value cannot be awaited. */
export function toAwaited(value: Value): Value {
  return awaitedIterator(value) ?? typeError(`object ${typeName(value)} can't be used in 'await' expression`);
}

export function implementCoroutine(): void {
  implement(coroutineType, () => ({
    ...introspection("cr"),
    ...resumption(),
    "__await__()": (self: Coroutine) => new Wrapper(self),
    cr_await: getter(delegateOf),
    cr_origin: getter(() => null),
  }));
}
