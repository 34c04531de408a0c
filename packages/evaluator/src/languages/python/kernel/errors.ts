// The exception classes, and raising and catching from JavaScript.

import { allocate, chargeList, Fault, spend, type Value } from "../../../index.js";
import { threadState } from "./state.js";
import { Instance, type PyType } from "./type.js";
import { declareType, isInstance, objectType } from "./types.js";
import { Tuple } from "./values.js";

/** The memory charged for a raise: the exception, its arguments, its fault and a short traceback. */
const EXCEPTION_BYTES = 512;
/** The steps charged for a raise. They include the throw, since a built-in may catch it before any frame is charged. */
const RAISE_STEPS = 6;

/** The payload of every exception. */
export class ExceptionState {
  cause: Value = null;
  context: Value = null;
  suppressContext = false;
  /** Whether it has ever been another exception's context. If not, no chain of contexts can lead to it. */
  wasContext = false;
  /** The fault in which the exception was last thrown. Its `trace` is the traceback, innermost frame first. */
  fault: Fault | undefined = undefined;
  /** The built-in attributes, such as `name` or `errno`, that were set and do not follow from `args`. */
  fields: Map<string, Value> | undefined = undefined;

  constructor(public args: Tuple) {}
}

export type Exception = Instance & { readonly payload: ExceptionState };

/** Every built-in exception class, by name. */
export const exceptionTypes = new Map<string, PyType>();

/** Declares an exception class. One that names no module is a built-in. */
export function exceptionType(name: string, base: PyType, module: string = "builtins"): PyType {
  const type = declareType(name, { base, module });
  type.hasDict = true;
  if (base !== objectType) type.layout = base.layout;
  if (module === "builtins") exceptionTypes.set(name, type);
  return type;
}

export const BaseException: PyType = exceptionType("BaseException", objectType);
export const GeneratorExit: PyType = exceptionType("GeneratorExit", BaseException);
export const SystemExit: PyType = exceptionType("SystemExit", BaseException);
export const Exception: PyType = exceptionType("Exception", BaseException);
const ArithmeticError: PyType = exceptionType("ArithmeticError", Exception);
export const OverflowError: PyType = exceptionType("OverflowError", ArithmeticError);
export const ZeroDivisionError: PyType = exceptionType("ZeroDivisionError", ArithmeticError);
export const AssertionError: PyType = exceptionType("AssertionError", Exception);
export const AttributeError: PyType = exceptionType("AttributeError", Exception);
export const EOFError: PyType = exceptionType("EOFError", Exception);
export const ImportError: PyType = exceptionType("ImportError", Exception);
export const ModuleNotFoundError: PyType = exceptionType("ModuleNotFoundError", ImportError);
export const LookupError: PyType = exceptionType("LookupError", Exception);
export const IndexError: PyType = exceptionType("IndexError", LookupError);
export const KeyError: PyType = exceptionType("KeyError", LookupError);
export const MemoryError: PyType = exceptionType("MemoryError", Exception);
export const NameError: PyType = exceptionType("NameError", Exception);
export const UnboundLocalError: PyType = exceptionType("UnboundLocalError", NameError);
export const OSError: PyType = exceptionType("OSError", Exception);
export const RuntimeError: PyType = exceptionType("RuntimeError", Exception);
export const NotImplementedError: PyType = exceptionType("NotImplementedError", RuntimeError);
export const RecursionError: PyType = exceptionType("RecursionError", RuntimeError);
export const StopIteration: PyType = exceptionType("StopIteration", Exception);
export const PySyntaxError: PyType = exceptionType("SyntaxError", Exception);
exceptionType("IndentationError", PySyntaxError);
export const PyTypeError: PyType = exceptionType("TypeError", Exception);
export const ValueError: PyType = exceptionType("ValueError", Exception);
const UnicodeError: PyType = exceptionType("UnicodeError", ValueError);
export const UnicodeDecodeError: PyType = exceptionType("UnicodeDecodeError", UnicodeError);
export const UnicodeEncodeError: PyType = exceptionType("UnicodeEncodeError", UnicodeError);

// The classes that only guest code raises. Each row has a base class and then its subclasses.
for (const [base, names] of [
  ["BaseException", "KeyboardInterrupt"],
  ["Exception", "BufferError ReferenceError StopAsyncIteration SystemError Warning"],
  ["ArithmeticError", "FloatingPointError"],
  ["IndentationError", "TabError"],
  ["UnicodeError", "UnicodeTranslateError"],
  ["OSError", "BlockingIOError ChildProcessError ConnectionError FileExistsError FileNotFoundError InterruptedError"],
  ["OSError", "IsADirectoryError NotADirectoryError PermissionError ProcessLookupError TimeoutError"],
  ["ConnectionError", "BrokenPipeError ConnectionAbortedError ConnectionRefusedError ConnectionResetError"],
  ["Warning", "BytesWarning DeprecationWarning EncodingWarning FutureWarning ImportWarning PendingDeprecationWarning"],
  ["Warning", "ResourceWarning RuntimeWarning SyntaxWarning UnicodeWarning UserWarning"],
] as const) {
  for (const name of names.split(" ")) exceptionType(name, exceptionTypes.get(base)!);
}

/** An instance of a built-in exception class, made without calling its `__init__`. */
export function newException(type: PyType, ...args: Value[]): Exception {
  return exceptionWith(type, args);
}

/** The same, for an array of arguments that the exception may keep. */
export function exceptionWith(type: PyType, args: Value[]): Exception {
  return new Instance(type, new ExceptionState(new Tuple(args))) as Exception;
}

/** An error about a name, which it carries as the attribute `name`. */
export function nameException(type: PyType, message: string, name: string): Exception {
  const exception = newException(type, message);
  exception.payload.fields = new Map([["name", name]]);
  return exception;
}

export function isException(value: Value): value is Exception {
  return value instanceof Instance && value.payload instanceof ExceptionState;
}

/** The fault to throw to raise `exception`. The exception being handled becomes its `__context__`. */
export function faultFor(exception: Exception, hints: readonly string[] = []): Fault {
  const state = exception.payload;
  const handling = threadState().handling as Exception | undefined;
  if (handling !== undefined && handling !== exception) {
    if (state.wasContext) unlinkContext(handling, exception);
    setContext(state, handling);
  }
  allocate(EXCEPTION_BYTES);
  spend(RAISE_STEPS);
  const earlier = state.fault;
  // A re-raise extends the traceback in place. A traceback from `with_traceback` is another exception's, so is copied.
  const trace = earlier === undefined || earlier.value === exception ? earlier?.trace : copyTrace(earlier);
  state.fault = new Fault(exception, hints, earlier?.cause, trace);
  return state.fault;
}

export function copyTrace({ trace }: Fault): Fault["trace"] {
  chargeList(trace.length);
  return trace.slice();
}

export function setContext(state: ExceptionState, context: Exception | null): void {
  if (context !== null) context.payload.wasContext = true;
  state.context = context;
}

/** Cuts the chain of contexts from `start` where it reaches `exception`, so that it cannot become a cycle. */
function unlinkContext(start: Exception, exception: Exception): void {
  const seen = new Set<Value>();
  for (let link: Value = start; isException(link) && !seen.has(link); link = link.payload.context) {
    spend(1);
    seen.add(link);
    if (link.payload.context === exception) link.payload.context = null;
  }
}

export function raise(type: PyType, ...args: Value[]): never {
  throw faultFor(newException(type, ...args));
}

export function typeError(message: string): never {
  raise(PyTypeError, message);
}

export function valueError(message: string): never {
  raise(ValueError, message);
}

const adopted = new WeakMap<Fault, Exception>();

/** The exception that a fault carries. A fault from the core or the host has only a message, which is wrapped. */
export function exceptionOf(fault: Fault): Exception {
  if (isException(fault.value)) return fault.value;
  if (!adopted.has(fault)) {
    const exception = newException(
      fault.value === "generator already executing" ? ValueError : RuntimeError,
      fault.value,
    );
    exception.payload.fault = fault;
    adopted.set(fault, exception);
  }
  return adopted.get(fault)!;
}

/** Whether something caught in JavaScript is this Python exception. The caller must rethrow anything else. */
export function isRaised(error: unknown, type: PyType): error is Fault {
  return error instanceof Fault && isInstance(exceptionOf(error), type);
}

/** The result of `body`, or `undefined` if it raises `type`. */
export function attempt<Result>(type: PyType, body: () => Result): Result | undefined {
  try {
    return body();
  } catch (error) {
    if (isRaised(error, type)) return undefined;
    throw error;
  }
}
