// Delegation (PEP 380), which is behind both `yield from` and `await`: values and exceptions go down to another
// iterator, and its items come back up.

import { Coroutine, Fault, finish, spend, type Task, type Value } from "../../../index.js";
import {
  exceptionOf,
  faultFor,
  findAttribute,
  GeneratorExit,
  getAttribute,
  isRaised,
  PyIterator,
  PyObject,
  StopIteration,
} from "../kernel/index.js";

/** Passing an exception down one link of a chain takes several of the engine's throws. */
const STEPS_PER_THROW = 40;

/**
 * A suspended frame's variables cannot be read from outside. So to learn what a frame delegates to, we resume it with
 * this value, and it yields the answer, or `None`, without moving on.
 */
export const PROBE: Value = Object.freeze({});

/** A built-in iterator that takes `send`, `throw` and `close`, and ends with a result. */
export abstract class Resumable extends PyObject {
  result: Value = null;

  /** The next item, or `undefined` once `result` is set. `message` is the value sent, or the fault thrown in. */
  abstract advance(message: Value): Task<Value | undefined>;
  abstract close(): Task;
}

/** Drives any iterator as `yield from` does. */
export class Delegate {
  result: Value = null;

  constructor(readonly iterator: Value) {}

  /** The next item, or `undefined` after the last. `message` is the value sent, or the fault thrown in. */
  advance(message: Value): Value | undefined {
    const { iterator } = this;
    if (message !== null && (message instanceof Fault || message === PROBE)) return finish(this.task(message));
    if (iterator instanceof Coroutine) return this.settle(iterator.resume(message));
    return message === null && iterator instanceof PyIterator ? iterator.next() : finish(this.task(message));
  }

  *task(message: Value): Task<Value | undefined> {
    const { iterator } = this;
    if (message === PROBE) return iterator;
    if (message instanceof Fault) spend(STEPS_PER_THROW);
    if (isRaised(message, GeneratorExit)) {
      yield* this.close();
      throw message;
    }
    const fault = message instanceof Fault ? message : undefined;
    if (iterator instanceof Coroutine)
      return this.settle(
        yield { resume: iterator, value: fault ? null : message, fault: fault && faultFor(exceptionOf(fault)) },
      );
    if (iterator instanceof Resumable) return this.settle(yield* iterator.advance(message));
    if (message === null && iterator instanceof PyIterator) return yield { next: iterator };
    const method = fault
      ? findAttribute(iterator, "throw")
      : getAttribute(iterator, message === null ? "__next__" : "send");
    if (method === undefined) throw fault;
    try {
      return yield { apply: method, args: message === null ? [] : [fault ? exceptionOf(fault) : message] };
    } catch (error) {
      if (!isRaised(error, StopIteration)) throw error;
      this.result = getAttribute(exceptionOf(error), "value");
      return undefined;
    }
  }

  *close(): Task {
    const close = findAttribute(this.iterator, "close");
    if (close !== undefined) yield { apply: close, args: [] };
    return null;
  }

  private settle(item: Value | undefined): Value | undefined {
    if (item === undefined) this.result = (this.iterator as Coroutine | Resumable).result;
    return item;
  }
}
