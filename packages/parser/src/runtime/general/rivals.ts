import { DEAD_STATE } from "@patois/lexer/runtime";
import { matchedIn } from "../engine/contexts.js";
import type { Mode } from "../engine/machine.js";

/** Whether two terminals of `mode` may match at one place. If not, there is no other way to cut a text into tokens. */
export function hasRivals(mode: Mode): boolean {
  const { transitions, classCount, accepts, fallbacks } = mode.dfa;
  if (fallbacks.length > 0) return true;
  // Each state gets the terminal that matched on the way to it.
  const matched = new Map<number, number>();
  for (let state = 0; state < accepts.length; state++) {
    const [terminal, ...others] = matchedIn(mode, state);
    if (others.some((other) => other !== terminal)) return true;
    if (terminal !== undefined) matched.set(state, terminal);
  }
  for (const [state, terminal] of matched) {
    for (const next of transitions.subarray(state * classCount, (state + 1) * classCount)) {
      if (next === DEAD_STATE) continue;
      if ((matched.get(next) ?? terminal) !== terminal) return true;
      matched.set(next, terminal);
    }
  }
  return false;
}
