// Asynchronous generators (PEP 525), and the protocol of asynchronous iteration.
//
// Such a generator's frame pauses both at `await` and at `yield`. A `Yielded` around the value tells the two apart:
// what an `await` passes up goes on to the event loop, while a `yield` ends the step that is being awaited.

import { type Coroutine, Fault, type Task, type Value } from "../../../index.js";
import {
  apply,
  asyncGeneratorType,
  callSpecial,
  exceptionTypes,
  faultFor,
  GeneratorExit,
  getter,
  implement,
  isRaised,
  newException,
  type PyType,
  perRun,
  RuntimeError,
  raise,
  typeError,
  typeName,
  typeOf,
} from "../kernel/index.js";
import { resumableType, toAwaited } from "./coroutine.js";
import { Delegate, Resumable } from "./delegate.js";
import { advance, delegateOf, extrasOf, introspection, thrownFault } from "./generator.js";

export const StopAsyncIteration: PyType = exceptionTypes.get("StopAsyncIteration")!;

/** The value of a `yield` in an asynchronous generator. */
export class Yielded {
  constructor(readonly value: Value) {}
}

/** What `sys.set_asyncgen_hooks` was given. Nothing calls `finalizer`, since a guest cannot observe collection. */
export const asyncGeneratorHooks: () => { firstiter: Value; finalizer: Value } = perRun(() => ({
  firstiter: null,
  finalizer: null,
}));

/** The awaitable for one step of a generator, from where it stands to its next `yield`. */
abstract class Step extends Resumable {
  protected state: "new" | "running" | "done" = "new";

  constructor(protected readonly generator: Coroutine) {
    super();
    const extras = extrasOf(generator);
    if (extras.isHooked) return;
    extras.isHooked = true;
    const { firstiter } = asyncGeneratorHooks();
    if (firstiter !== null) apply(firstiter, [generator]);
  }

  // biome-ignore lint/correctness/useYield: A step is abandoned without resuming the generator.
  *close(): Task {
    this.state = "done";
    return null;
  }

  protected *run(message: Value): Task<Value | undefined> {
    const extras = extrasOf(this.generator);
    let isAwaiting = false;
    this.state = "running";
    extras.isStepping = true;
    try {
      const item = yield* advance(this.generator, message);
      if (item === undefined) raise(StopAsyncIteration);
      isAwaiting = !(item instanceof Yielded);
      if (isAwaiting) return item;
      this.result = (item as Yielded).value;
      return undefined;
    } finally {
      extras.isStepping = isAwaiting;
      if (!isAwaiting) this.state = "done";
    }
  }
}

const sendType = resumableType("async_generator_asend");
const throwType = resumableType("async_generator_athrow");

/** `__anext__` and `asend`. */
class SendStep extends Step {
  readonly type = sendType;

  constructor(
    generator: Coroutine,
    private readonly value: Value,
  ) {
    super(generator);
  }

  advance(message: Value): Task<Value | undefined> {
    if (this.state === "done") raise(RuntimeError, "cannot reuse already awaited __anext__()/asend()");
    if (this.state === "running" || message instanceof Fault) return this.run(message);
    if (extrasOf(this.generator).isStepping) raise(RuntimeError, "anext(): asynchronous generator is already running");
    return this.run(message ?? this.value);
  }
}

/** `athrow`, or `aclose` if there is nothing to throw. */
class ThrowStep extends Step {
  readonly type = throwType;

  constructor(
    generator: Coroutine,
    private readonly thrown?: readonly [type: Value, value: Value | undefined, traceback: Value | undefined],
  ) {
    super(generator);
  }

  *advance(given: Value): Task<Value | undefined> {
    if (this.state === "done") raise(RuntimeError, "cannot reuse already awaited aclose()/athrow()");
    const isThrown = given instanceof Fault;
    if (this.generator.state === "done" && !isThrown) {
      this.state = "done";
      return undefined;
    }
    const message = this.state === "new" && !isThrown ? this.begin(given) : given;
    if (this.thrown !== undefined) return yield* this.run(message);
    let item: Value | undefined;
    try {
      item = yield* this.run(message);
    } catch (error) {
      if (isRaised(error, StopAsyncIteration) || isRaised(error, GeneratorExit)) return undefined;
      throw error;
    }
    return item === undefined ? raise(RuntimeError, "async generator ignored GeneratorExit") : item;
  }

  private begin(sent: Value): Fault {
    const extras = extrasOf(this.generator);
    if (extras.isStepping || extras.isClosed) this.state = "done";
    if (extras.isStepping)
      raise(RuntimeError, `${this.thrown ? "athrow" : "aclose"}(): asynchronous generator is already running`);
    if (extras.isClosed) raise(StopAsyncIteration);
    if (sent !== null) raise(RuntimeError, "can't send non-None value to a just-started coroutine");
    if (this.thrown !== undefined) return thrownFault(...this.thrown);
    extras.isClosed = true;
    return faultFor(newException(GeneratorExit));
  }
}

const withDefaultType = resumableType("anext_awaitable");

/** What `anext` gives when it has a default. */
class WithDefault extends Resumable {
  readonly type = withDefaultType;
  private delegate: Delegate | undefined = undefined;

  constructor(
    private readonly awaitable: Value,
    private readonly fallback: Value,
  ) {
    super();
  }

  *advance(message: Value): Task<Value | undefined> {
    this.delegate ??= new Delegate(toAwaited(this.awaitable));
    try {
      const item = yield* this.delegate.task(message);
      this.result = this.delegate.result;
      return item;
    } catch (error) {
      if (!isRaised(error, StopAsyncIteration)) throw error;
      this.result = this.fallback;
      return undefined;
    }
  }

  close(): Task {
    this.delegate ??= new Delegate(toAwaited(this.awaitable));
    return this.delegate.close();
  }
}

/** Python's `aiter`. */
export function aiter(iterable: Value): Value {
  const iterator = callSpecial(iterable, "__aiter__");
  if (iterator === undefined) typeError(`'${typeName(iterable)}' object is not an async iterable`);
  if (typeOf(iterator).lookup("__anext__") !== undefined) return iterator;
  typeError(`aiter() returned not an async iterator of type '${typeName(iterator)}'`);
}

/** Python's `anext`. */
export function anext(iterator: Value, fallback?: Value): Value {
  const step = callSpecial(iterator, "__anext__");
  if (step === undefined) typeError(`'${typeName(iterator)}' object is not an async iterator`);
  return fallback === undefined ? step : new WithDefault(step, fallback);
}

export function implementAsyncGenerator(): void {
  implement(asyncGeneratorType, () => ({
    ...introspection("ag"),
    "__aiter__()": (self: Coroutine) => self,
    "__anext__()": (self: Coroutine) => new SendStep(self, null),
    "asend(value, /)": (self: Coroutine, value: Value) => new SendStep(self, value),
    "athrow(type, value=, traceback=, /)": (self: Coroutine, thrown: Value, value?: Value, traceback?: Value) =>
      new ThrowStep(self, [thrown, value, traceback]),
    "aclose()": (self: Coroutine) => new ThrowStep(self),
    ag_running: getter((self: Coroutine) => extrasOf(self).isStepping === true),
    ag_await: getter((self: Coroutine) => (extrasOf(self).isStepping ? delegateOf(self) : null)),
  }));
}
