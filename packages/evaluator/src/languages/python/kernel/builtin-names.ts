// The built-in names, as a program may have changed them through the `builtins` module.

import { currentRealm, type Value } from "../../../index.js";
import { perSandbox } from "./state.js";

/** The names that have been assigned, or deleted. */
export const changedBuiltins: () => Map<string, Value | undefined> = perSandbox(() => new Map());

/** The built-in that had this name before the program ran. */
export function originalBuiltin(name: string): Value | undefined {
  return currentRealm().globals.builtin(name);
}

/** What a global name that is not bound stands for. */
export function builtinNamed(name: string): Value | undefined {
  const changed = changedBuiltins();
  return changed.has(name) ? changed.get(name) : originalBuiltin(name);
}
