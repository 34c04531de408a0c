// What the bodies of generators need: `yield from` (PEP 380), and the rule for `StopIteration` (PEP 479).

import { Coroutine, Fault, finish, type Native, native, spend, type Task, type Value } from "../../../index.js";
import {
  exceptionOf,
  faultFor,
  findAttribute,
  GeneratorExit,
  getAttribute,
  isRaised,
  iter,
  NotImplementedError,
  newException,
  PyIterator,
  RuntimeError,
  raise,
  StopIteration,
} from "../kernel/index.js";
import { MISSING } from "./names.js";

export const refuseAsync: Native = native("async", () =>
  raise(NotImplementedError, "running async code is not supported; use ordinary functions"),
);

export const leaveGenerator: Native = native("leave generator", (fault: Fault) => {
  if (!isRaised(fault, StopIteration)) return fault;
  const cause = exceptionOf(fault);
  const error = newException(RuntimeError, "generator raised StopIteration");
  const replacement = faultFor(error);
  Object.assign(error.payload, { cause, context: cause, suppressContext: true });
  return replacement;
});

/** Passing an exception down one link of a `yield from` chain takes several of the engine's throws. */
const STEPS_PER_THROW = 40;

class Delegate {
  result: Value = null;

  constructor(readonly iterator: Value) {}

  /** The next item, or `MISSING` after the last. `message` is the value sent, or the fault thrown in. */
  advance(message: Value): Value {
    const { iterator } = this;
    if (message instanceof Fault) return finish(this.task(message));
    if (iterator instanceof Coroutine) return this.settle(iterator.resume(message));
    return message === null && iterator instanceof PyIterator
      ? this.settle(iterator.next())
      : finish(this.task(message));
  }

  *task(message: Value): Task {
    const { iterator } = this;
    if (message instanceof Fault) spend(STEPS_PER_THROW);
    if (isRaised(message, GeneratorExit)) {
      const close = findAttribute(iterator, "close");
      if (close !== undefined) yield { apply: close, args: [] };
      throw message;
    }
    const fault = message instanceof Fault ? message : undefined;
    if (iterator instanceof Coroutine)
      return this.settle(
        yield { resume: iterator, value: fault ? null : message, fault: fault && faultFor(exceptionOf(fault)) },
      );
    if (message === null && iterator instanceof PyIterator) return this.settle(yield { next: iterator });
    const method = fault
      ? findAttribute(iterator, "throw")
      : getAttribute(iterator, message === null ? "__next__" : "send");
    if (method === undefined) throw fault;
    try {
      return yield { apply: method, args: message === null ? [] : [fault ? exceptionOf(fault) : message] };
    } catch (error) {
      if (!isRaised(error, StopIteration)) throw error;
      this.result = getAttribute(exceptionOf(error), "value");
      return MISSING;
    }
  }

  private settle(item: Value | undefined): Value {
    if (item !== undefined) return item;
    if (this.iterator instanceof Coroutine) this.result = this.iterator.result;
    return MISSING;
  }
}

export const delegateTo: Native = native("yield from", (iterable: Value) => new Delegate(iter(iterable)));
export const delegateResult: Native = native("result", (delegate: Delegate) => delegate.result);

export const advanceDelegate: Native = native(
  "advance",
  (delegate: Delegate, message: Value) => delegate.advance(message),
  {
    task: (delegate: Delegate, message: Value) => delegate.task(message),
  },
);
