import { currentRealm, numbers, strings, type Value } from "../../../index.js";
import { exit } from "../builtins/console.js";
import { currentProgram } from "../host/program.js";
import { standardStreams } from "../host/streams.js";
import { builtInModules } from "../importer/find.js";
import { metaPath } from "../importer/loader.js";
import { loadedModules, searchPath } from "../importer/state.js";
import {
  asInteger,
  Bytes,
  callSpecial,
  Dict,
  type Exception,
  Instance,
  len,
  namespace,
  Tuple,
  threadState,
  toIndex,
  toText,
  typeOf,
  unwrap,
  valueError,
} from "../kernel/index.js";
import { currentFrame, tracebackOf } from "../types/frame.js";
import { digitLimit } from "../types/numbers/int-text.js";
import { PySet } from "../types/set.js";
import { interpreterMembers } from "./sys-interpreter.js";

function exceptionInfo(): Tuple {
  const exception = threadState().handling as Exception | undefined;
  return new Tuple(exception ? [exception.type, exception, tracebackOf(exception.payload)] : [null, null, null]);
}

function setRecursionLimit(value: Value): null {
  const limit = toIndex(value);
  if (limit < 1) valueError("recursion limit must be greater or equal than 1");
  currentRealm().recursionLimit = Math.min(limit, 2 ** 31 - 1);
  return null;
}

function setDigitLimit(value: Value): null {
  const digits = toIndex(value);
  if (digits !== 0 && digits < 640) valueError("maxdigits must be 0 or larger than 640");
  digitLimit().digits = digits;
  return null;
}

/** About what CPython would need for it, which is what programs that ask want to compare. */
function sizeOf(object: Value): number {
  if (object instanceof Instance && typeOf(object).lookup("__sizeof__") !== undefined)
    return toIndex(callSpecial(object, "__sizeof__") as Value) + 16;
  const value = unwrap(object);
  if (value === null) return 16;
  if (typeof value === "string") return 49 + strings.count(value);
  if (value instanceof Bytes) return 33 + value.data.length;
  if (Array.isArray(value)) return 56 + 8 * value.length;
  if (value instanceof Tuple) return 40 + 8 * value.items.length;
  if (value instanceof Dict || value instanceof PySet) return 64 + 32 * len(value);
  const whole = value instanceof Instance ? undefined : asInteger(value);
  if (whole !== undefined) return 24 + 4 * Math.ceil(numbers.digits(whole, 2).replace("-", "").length / 30);
  return numbers.isNumeric(value) ? 24 : 56;
}

export function sysModule(): Map<string, Value> {
  const { stdin, stdout, stderr } = standardStreams();
  const settings = builtInModules()._sys;
  return namespace({
    ...interpreterMembers(),
    ...(typeof settings === "function" && Object.fromEntries(settings())),
    stdin,
    stdout,
    stderr,
    __stdin__: stdin,
    __stdout__: stdout,
    __stderr__: stderr,
    argv: [currentProgram().file ?? "", ...currentRealm().arguments],
    path: searchPath(),
    meta_path: metaPath(),
    path_hooks: [],
    path_importer_cache: new Dict(),
    modules: loadedModules(),
    builtin_module_names: new Tuple(Object.keys(builtInModules()).sort()),
    "exit(status=, /)": exit,
    "exc_info()": exceptionInfo,
    "exception()": () => threadState().handling ?? null,
    "intern(string, /)": (text: Value) => toText(text, "intern() argument"),
    "getsizeof(object, default=)": sizeOf,
    "_getframe(depth=, /)": (depth: Value = 0) =>
      currentFrame(toIndex(depth)) ?? valueError("call stack is not deep enough"),
    "get_int_max_str_digits()": () => digitLimit().digits,
    "set_int_max_str_digits(maxdigits)": setDigitLimit,
    "getrecursionlimit()": () => currentRealm().recursionLimit,
    "setrecursionlimit(limit, /)": setRecursionLimit,
  });
}
