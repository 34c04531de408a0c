// Takes from an automaton the actions that ANTLR's meaning rules out.

import type { PlainProduction } from "../../../generator/expand/plain.js";
import { type Action, END, type State } from "../../../generator/lr/index.js";
import { dominance } from "./greed.js";
import type { Translation } from "./productions.js";

/** `EOF` matches only at the end of the input, and an operand keeps the operators that it can take. */
export function restrictActions(states: readonly State[], translation: Translation, terminalCount: number): State[] {
  const { productions, end } = translation;
  const isDominated = dominance(translation, terminalCount);
  const reduced = (action: Action): PlainProduction | undefined =>
    action.kind === "reduce" ? productions[action.production] : undefined;
  const isAllowed = (action: Action, terminal: number): boolean => {
    const production = reduced(action);
    if (production === undefined) return true;
    return production.lhs === end ? terminal === END : !isDominated(production, terminal);
  };
  const isMarker = productions.map(({ lhs }) => lhs === end);
  const needsWork = ({ actions, forks }: State): boolean => {
    if (forks !== undefined) return true;
    for (const action of actions.values()) if (action.kind === "reduce" && isMarker[action.production]) return true;
    return false;
  };

  return states.map((state) => {
    if (!needsWork(state)) return state;
    const cells = [
      ...[...state.actions].map(([terminal, action]) => [terminal, [action]] as const),
      ...(state.forks ?? []),
    ];
    const actions = new Map<number, Action>();
    const forks = new Map<number, Action[]>();
    for (const [terminal, all] of cells.sort(([a], [b]) => a - b)) {
      const allowed = all.filter((action) => isAllowed(action, terminal));
      if (allowed.length > 1) forks.set(terminal, allowed);
      else if (allowed.length === 1) actions.set(terminal, allowed[0]!);
    }
    return { ...state, actions, forks: forks.size > 0 ? forks : undefined };
  });
}
