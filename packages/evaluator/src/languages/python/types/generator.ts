// Generators. Each is one of the core's coroutines, with nothing around it.

import { type Coroutine, type Fault, finish, type Task, type Value } from "../../../index.js";
import {
  type FunctionInfo,
  faultFor,
  GeneratorExit,
  generatorType,
  getter,
  implement,
  isException,
  isInstance,
  isRaised,
  newException,
  RuntimeError,
  raise,
  StopIteration,
  Tuple,
  typeError,
  typeName,
} from "../kernel/index.js";
import { instantiateException, isExceptionClass } from "./exception-classes.js";
import { addressOf } from "./object.js";

function itemOf(generator: Coroutine, item: Value | undefined): Value {
  if (item !== undefined) return item;
  return generator.result === null ? raise(StopIteration) : raise(StopIteration, generator.result);
}

function checkSent(generator: Coroutine, value: Value): Value {
  if (value !== null && generator.state === "new") typeError("can't send non-None value to a just-started generator");
  return value;
}

function* resume(generator: Coroutine, value: Value, fault?: Fault): Task {
  return itemOf(generator, yield { resume: generator, value, fault });
}

function throwInto(generator: Coroutine, thrown: Value, value: Value = null): Task {
  if (isException(thrown) && value !== null) typeError("instance exception may not have a separate value");
  const complaint = `exceptions must be classes or instances deriving from BaseException, not ${typeName(thrown)}`;
  const isMade = isExceptionClass(thrown) && isInstance(value, thrown);
  const args = value === null ? [] : value instanceof Tuple ? [...value.items] : [value];
  return resume(generator, null, faultFor(instantiateException(isMade ? value : thrown, complaint, args)));
}

function* close(generator: Coroutine): Task {
  let item: Value | undefined;
  try {
    item = yield { resume: generator, value: null, fault: faultFor(newException(GeneratorExit)) };
  } catch (error) {
    if (!isRaised(error, GeneratorExit)) throw error;
  }
  return item === undefined ? null : raise(RuntimeError, "generator ignored GeneratorExit");
}

function qualnameOf({ closure }: Coroutine): string {
  return (closure.info as FunctionInfo | undefined)?.qualname ?? closure.name;
}

export function implementGenerator(): void {
  implement(generatorType, () => ({
    "__iter__()": (self: Coroutine) => self,
    "__next__()": {
      run: (self: Coroutine) => itemOf(self, self.next()),
      task: (self: Coroutine) => resume(self, null),
    },
    "send(value, /)": {
      run: (self: Coroutine, value: Value) => itemOf(self, self.resume(checkSent(self, value))),
      task: (self: Coroutine, value: Value) => resume(self, checkSent(self, value)),
    },
    "throw(type, value=, traceback=, /)": {
      run: (self: Coroutine, thrown: Value, value?: Value) => finish(throwInto(self, thrown, value)),
      task: throwInto,
    },
    "close()": { run: (self: Coroutine) => finish(close(self)), task: close },
    "__repr__()": (self: Coroutine) => `<generator object ${qualnameOf(self)} at ${addressOf(self)}>`,
    __name__: getter((self: Coroutine) => self.closure.name),
    __qualname__: getter(qualnameOf),
    gi_running: getter((self: Coroutine) => self.state === "running"),
    gi_suspended: getter((self: Coroutine) => self.state === "paused"),
  }));
}
