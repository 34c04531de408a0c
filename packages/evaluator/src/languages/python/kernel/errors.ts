// The exception classes, and raising and catching from JavaScript.

import { allocate, Fault, spend, type Value } from "../../../index.js";
import { threadState } from "./state.js";
import { Instance, type PyType } from "./type.js";
import { declareType, isInstance, objectType } from "./types.js";
import { chargeList, Tuple } from "./values.js";

/** An exception with its arguments, its fault and a short traceback. */
const EXCEPTION_BYTES = 512;
/** Making the exception and its message, and a throw that a built-in may catch before any frame is charged. */
const RAISE_STEPS = 6;

/** The payload of every exception. */
export class ExceptionState {
  cause: Value = null;
  context: Value = null;
  suppressContext = false;
  /** Whether it has ever been another exception's context. If not, no chain of contexts can lead to it. */
  wasContext = false;
  /** How it last travelled; its `trace` is the traceback, innermost first. */
  fault: Fault | undefined;
  /** The built-in attributes, such as `name` or `errno`, that were set and do not follow from `args`. */
  fields: Map<string, Value> | undefined;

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
const ValueError: PyType = exceptionType("ValueError", Exception);
const UnicodeError: PyType = exceptionType("UnicodeError", ValueError);
export const UnicodeDecodeError: PyType = exceptionType("UnicodeDecodeError", UnicodeError);
export const UnicodeEncodeError: PyType = exceptionType("UnicodeEncodeError", UnicodeError);

// Those that only guest code raises, each list after its base.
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

/** What to throw to raise `exception`. It gains the one being handled as its context, and keeps its traceback. */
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
  // Its own traceback is extended in place. One that `with_traceback` lent it belongs to another exception.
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

/** The exception that a fault carries. Those of the core and of host functions carry only a message. */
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

/** Whether something caught in JavaScript is this Python exception. Anything else must be thrown on. */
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
