import { currentRealm, currentRun } from "../../../index.js";
import type { Instance } from "./type.js";

function localTo<State>(owner: () => object, make: () => State): () => State {
  const states = new WeakMap<object, State>();
  return () => {
    const key = owner();
    let state = states.get(key);
    if (state === undefined) {
      state = make();
      states.set(key, state);
    }
    return state;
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

/** Every `raise` and `except` reads this, so it is kept on the realm, which is quicker to reach than a `WeakMap`. */
export function threadState(): ThreadState {
  const realm = currentRealm() as { [THREAD]?: ThreadState };
  realm[THREAD] ??= { handling: undefined, inRepr: new Set() };
  return realm[THREAD];
}
