// What happens when a script ends.

import { type Native, native } from "../../../index.js";
import { loadedModules } from "../importer/state.js";
import { apply, findAttribute } from "../kernel/index.js";

/** Calls the functions that were registered with `atexit`. */
export const runExitFunctions: Native = native("atexit", () => {
  const run = findAttribute(loadedModules().get("atexit") ?? null, "_run_exitfuncs");
  return run === undefined ? null : apply(run, []);
});
