import { currentRealm, type Realm } from "../../../index.js";
import type { Instance } from "./type.js";

/** Declares sandbox-local state. The function returned gives the current sandbox's copy, made on first use. */
export function perSandbox<State>(make: () => State): () => State {
  const states = new WeakMap<Realm, State>();
  return () => {
    const realm = currentRealm();
    let state = states.get(realm);
    if (state === undefined) {
      state = make();
      states.set(realm, state);
    }
    return state;
  };
}

export interface ThreadState {
  /** The exception that the innermost running `except` block is handling. */
  handling: Instance | undefined;
  /** The containers whose `repr` is being made, so that one inside itself is shown as `[...]`. */
  readonly inRepr: Set<object>;
}

export const threadState: () => ThreadState = perSandbox(() => ({
  handling: undefined,
  inRepr: new Set(),
}));
