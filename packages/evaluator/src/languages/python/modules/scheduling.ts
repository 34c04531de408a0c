// `_scheduling`: the state that an event loop keeps for each run, and the hooks that it sets in `sys`.

import { canWait, type Value } from "../../../index.js";
import {
  Dict,
  isCallable,
  type Members,
  namespace,
  perRun,
  toIndex,
  typeError,
  typeName,
  valueError,
} from "../kernel/index.js";
import { asyncGeneratorHooks } from "../types/async-generator.js";
import { structSequence } from "./struct-sequence.js";

const runState = perRun(() => new Dict());

/** The members of `_scheduling`. */
export function schedulingModule(): Map<string, Value> {
  return namespace({ "run_state()": runState, "can_wait()": canWait });
}

const hooksTuple = structSequence("builtins", "asyncgen_hooks", "firstiter finalizer");

function setHooks(firstiter?: Value, finalizer?: Value): null {
  for (const [name, hook] of [
    ["finalizer", finalizer],
    ["firstiter", firstiter],
  ] as const) {
    if (hook === undefined) continue;
    if (hook !== null && !isCallable(hook)) typeError(`callable ${name} expected, got ${typeName(hook)}`);
    asyncGeneratorHooks()[name] = hook;
  }
  return null;
}

/** The functions of `sys` that an event loop calls. */
export function asyncHookMembers(): Members {
  // The depth is only kept: a coroutine's `cr_origin` is always `None`.
  let originDepth = 0;
  return {
    "get_asyncgen_hooks()": () => hooksTuple(asyncGeneratorHooks().firstiter, asyncGeneratorHooks().finalizer),
    "set_asyncgen_hooks(firstiter=, finalizer=)": setHooks,
    "get_coroutine_origin_tracking_depth()": () => originDepth,
    "set_coroutine_origin_tracking_depth(depth)": (depth: Value) => {
      originDepth = toIndex(depth) < 0 ? valueError("depth must be >= 0") : toIndex(depth);
      return null;
    },
  };
}
