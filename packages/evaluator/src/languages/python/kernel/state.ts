import { currentRealm, currentRun } from "../../../index.js";
import type { Instance } from "./type.js";

const LOCALS = Symbol("locals");
let localCount = 0;

/** The states are kept on their owner, which is quicker to reach than a `WeakMap`. */
function localTo<State>(owner: () => object, make: () => State): () => State {
  const index = localCount++;
  return () => {
    const holder = owner() as { [LOCALS]?: State[] };
    holder[LOCALS] ??= [];
    const states = holder[LOCALS];
    while (states.length <= index) states.push(undefined as State);
    if (states[index] === undefined) states[index] = make();
    return states[index]!;
  };
}

/** Declares sandbox-local state. The function returned gives the current sandbox's copy, made on first use. */
export function perSandbox<State>(make: () => State): () => State {
  return localTo(currentRealm, make);
}

/** Likewise for state that CPython keeps for each thread: runs may overlap, and a limit ends one with no cleanup. */
export function perRun<State>(make: () => State): () => State {
  return localTo(currentRun, make);
}

export interface ThreadState {
  /** The exception that the innermost running `except` block is handling. */
  handling: Instance | undefined;
  /** The containers whose `repr` is being made, so that one inside itself is shown as `[...]`. */
  readonly inRepr: Set<object>;
}

const THREAD = Symbol("thread");

/** Every `raise` and `except` reads this, so it has a property of its own on the realm. */
export function threadState(): ThreadState {
  const realm = currentRealm() as { [THREAD]?: ThreadState };
  realm[THREAD] ??= { handling: undefined, inRepr: new Set() };
  return realm[THREAD];
}
