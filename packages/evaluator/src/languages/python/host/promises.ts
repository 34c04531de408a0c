// A host function's promise, which asynchronous code gets as an awaitable.

import type { Coroutine, HostPromise, PromiseModel, Task } from "../../../index.js";
import { importModule } from "../importer/import.js";
import {
  callMethod,
  defineType,
  faultFor,
  getAttribute,
  isException,
  PyObject,
  type PyType,
  Tuple,
} from "../kernel/index.js";
import { isInAsyncRegion } from "../types/async-regions.js";
import { isCoroutine } from "../types/coroutine.js";
import { pausable } from "../types/generator.js";

const promisedType: PyType = defineType(
  "promise",
  () => ({ "result()": pausable((self: Promised) => self.promise.result()) }),
  { module: "_scheduling", final: true },
);

/** The bare promise, which `_awaiting.host_promise` makes awaitable. */
export class Promised extends PyObject {
  readonly type: PyType = promisedType;

  constructor(readonly promise: HostPromise) {
    super();
  }
}

/** Runs a coroutine to its end with one of the functions of `_awaiting`, which give a result and an error. */
export function* complete(coroutine: Coroutine, runner: "run_top_level" | "run_for_host"): Task {
  const outcome = yield { call: getAttribute(importModule("_awaiting"), runner), args: [coroutine] };
  const [result = null, error = null] = outcome instanceof Tuple ? outcome.items : [];
  if (isException(error)) throw faultFor(error, error.payload.fault?.hints);
  return result;
}

export const promises: PromiseModel = {
  wants: isInAsyncRegion,
  wrap: (promise) => callMethod(importModule("_awaiting"), "host_promise", new Promised(promise), promise.name),
  unwrap: (result) => (isCoroutine(result) ? complete(result, "run_for_host") : undefined),
};
