// Raising, handling, and context managers.

import { type Fault, type Native, native, type Value } from "../../../index.js";
import {
  AssertionError,
  bindAttribute,
  Detached,
  type Exception,
  exceptionOf,
  faultFor,
  isMethod,
  newException,
  RuntimeError,
  raise,
  threadState,
  typeError,
  typeName,
  typeOf,
} from "../kernel/index.js";
import { classesIn, instantiateException, isAmong } from "../types/exception-classes.js";
import { tracebackOf } from "../types/frame.js";

const NOT_AN_EXCEPTION = "exceptions must derive from BaseException";

export const toFault: Native = native("raise", (value: Value) =>
  faultFor(instantiateException(value, NOT_AN_EXCEPTION)),
);

export const toFaultFrom: Native = native("raise from", (value: Value, cause: Value) => {
  const exception = instantiateException(value, NOT_AN_EXCEPTION);
  exception.payload.cause =
    cause === null ? null : instantiateException(cause, "exception causes must derive from BaseException");
  exception.payload.suppressContext = true;
  return faultFor(exception);
});

export const raiseAgain: Native = native("raise", () => {
  const exception = threadState().handling as Exception | undefined;
  if (exception === undefined) raise(RuntimeError, "No active exception to reraise");
  return exception.payload.fault ?? faultFor(exception);
});

export const failAssertion: Native = native("assert", (args: Value[]) =>
  faultFor(newException(AssertionError, ...args)),
);

function swap(exception: Exception | null): Value {
  const state = threadState();
  const before = state.handling ?? null;
  state.handling = exception ?? undefined;
  return before;
}

/** Sets the exception being handled, which may be null, and gives the one before. */
export const swapHandling: Native = native("handling", swap);

/** The same for a fault that was caught. With null, nothing changes. */
export const enterHandler: Native = native("except", (fault: Fault | null) => {
  if (fault === null) return threadState().handling ?? null;
  const exception = exceptionOf(fault);
  exception.payload.fault = fault;
  return swap(exception);
});

/** For a fault thrown into a generator, which was handling `exception` or null. */
export const chainTo: Native = native("chain", (fault: Fault, exception: Exception | null) => {
  swap(exception);
  return faultFor(exceptionOf(fault), fault.hints);
});

export const caughtException: Native = native("exception", exceptionOf);

export const matches: Native = native("matches", (fault: Fault, clause: Value) => {
  const exception = exceptionOf(fault);
  return exception.type === clause || isAmong(exception, classesIn(clause));
});

/** Finds what to call, with the manager as its first argument. */
function contextMethod(name: string, note: string): Native {
  const protocol = `${name.startsWith("__a") ? "asynchronous " : ""}context manager protocol`;
  return native(name, (manager: Value) => {
    const method = typeOf(manager).lookup(name);
    if (method === undefined) typeError(`'${typeName(manager)}' object does not support the ${protocol}${note}`);
    return isMethod(method) ? method : new Detached(bindAttribute(method, manager, typeOf(manager)));
  });
}

export const findEnter: Native = contextMethod("__enter__", "");
export const findExit: Native = contextMethod("__exit__", " (missed __exit__ method)");
export const findAsyncEnter: Native = contextMethod("__aenter__", "");
export const findAsyncExit: Native = contextMethod("__aexit__", " (missed __aexit__ method)");

/** The fault to go on with after `__exit__`, which may have given the exception another traceback. */
export const faultAfterExit: Native = native("raise", (fault: Fault) => {
  const latest = exceptionOf(fault).payload.fault ?? fault;
  latest.traced = true;
  return latest;
});

export const exitArguments: Native = native("exit arguments", (manager: Value, fault: Fault) => {
  const exception = exceptionOf(fault);
  return [manager, exception.type, exception, tracebackOf(exception.payload)];
});
