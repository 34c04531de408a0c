// The warnings of built-ins. They go through the library's `warnings`, and are dropped where there is no library.

import type { Value } from "../../../index.js";
import { callMethod } from "./attributes.js";
import { builtinNamed } from "./builtin-names.js";
import { call1 } from "./call.js";
import { attempt, exceptionTypes, ImportError } from "./errors.js";
import { typeName } from "./types.js";

/** Gives a `DeprecationWarning`. */
export function warnDeprecated(message: string): void {
  const warnings = attempt(ImportError, () => call1(builtinNamed("__import__") ?? null, "warnings"));
  if (warnings !== undefined) callMethod(warnings, "warn", message, exceptionTypes.get("DeprecationWarning")!);
}

/** Warns if a conversion such as `__index__` has returned an instance of a subclass of the `wanted` type. */
export function warnIfSubclass(method: string, result: Value, wanted: string): void {
  const found = typeName(result);
  if (found !== wanted) warnDeprecated(`${method} returned non-${wanted} (type ${found}), which is deprecated`);
}
