// Finds the rules that can never finish. A rule that merely needs one of them is not to blame, and is not reported.

import type { Diagnostic } from "@patois/lexer";
import { error } from "../../grammar/error.js";
import type { Rule } from "../../grammar/model.js";
import type { Nonterminal, PlainProduction } from "../expand/plain.js";

export function checkProductivity(
  rules: readonly Rule[],
  productions: readonly PlainProduction[],
  isProductive: (symbol: Nonterminal) => boolean,
): Diagnostic[] {
  const needs = new Map<Nonterminal, Nonterminal[]>();
  const userCounts = new Map<Nonterminal, number>();
  for (const { lhs, slots } of productions) {
    if (isProductive(lhs)) continue;
    for (const { symbol } of slots) {
      if (symbol.kind === "terminal" || isProductive(symbol)) continue;
      if (!needs.get(lhs)?.push(symbol)) needs.set(lhs, [symbol]);
      userCounts.set(symbol, (userCounts.get(symbol) ?? 0) + 1);
    }
  }
  // Peeling off what nothing needs leaves the cycles.
  const peeled = [...needs.keys()].filter((symbol) => !userCounts.has(symbol));
  for (const symbol of peeled) {
    for (const needed of needs.get(symbol) ?? []) {
      userCounts.set(needed, userCounts.get(needed)! - 1);
      if (userCounts.get(needed) === 0) peeled.push(needed);
    }
  }
  const blamed = new Set([...userCounts].flatMap(([{ span }, count]) => (count > 0 ? [span] : [])));
  return rules
    .filter(({ span }) => blamed.has(span))
    .map(({ name, span }) =>
      error("unproductive-rule", `rule '${name}' can never match`, span, [
        "each of its alternatives needs a rule that never ends; add one that does not recurse",
      ]),
    );
}
