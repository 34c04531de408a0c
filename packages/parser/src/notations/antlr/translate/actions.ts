// Says where ANTLR's meaning rules out a reduction.

import { END, type Restriction } from "../../../generator/lr/index.js";
import { singleton } from "../../../generator/lr/terminal-set.js";
import { dominance } from "./greed.js";
import type { Translation } from "./productions.js";

/**
 * `EOF` matches only at the end of the input, an operand keeps the operators that it can take, and a predicate is
 * always a fork, since only the general parser asks it.
 */
export function restrictionsOf(translation: Translation, terminalCount: number): Restriction[] {
  const predicates = new Set(translation.predicates.values());
  const worthwhile = dominance(translation, terminalCount);
  return translation.productions.map((production) => ({
    before: production.lhs === translation.end ? singleton(END) : worthwhile(production),
    forks: predicates.has(production.lhs),
  }));
}
