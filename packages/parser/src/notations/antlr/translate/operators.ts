// Sorts the alternatives of a left-recursive rule into operands and operators, as ANTLR does.
//
// ANTLR reads `e: e '*' e | e '+' e | N` as `e[p]: N ({3 >= p}? '*' e[4] | {2 >= p}? '+' e[3])*`: an earlier
// alternative has a higher precedence, and a use of the rule takes only the operators of its precedence or above.
//
// Parr, Harwell and Fisher, "Adaptive LL(*) Parsing: The Power of Dynamic Analysis", OOPSLA 2014.

import { fail } from "../../../grammar/error.js";
import type { Alternative, Element, Rule } from "../model.js";

/** The states grow with the square of this. */
const MAX_OPERATORS = 250;

/** An alternative of a left-recursive rule. */
export interface Ranked {
  readonly alternative: Alternative;
  readonly precedence: number;
  /** The use of the rule that the alternative ends with, and the least precedence that this takes. */
  readonly right: { readonly element: Element; readonly least: number } | undefined;
}

export interface Recursion {
  /** The alternatives that do not begin with the rule, prefix operators among them. */
  readonly operands: readonly Ranked[];
  /** Those that do, in the order of ANTLR's preference: infix operators, then suffixes. */
  readonly operators: readonly Ranked[];
}

/** `undefined` if no alternative of `rule` begins with the rule itself. */
export function recursionOf({ name, span, body: { alternatives } }: Rule): Recursion | undefined {
  const recurs = (element: Element | undefined): boolean =>
    element?.kind === "labelled" ? recurs(element.item) : element?.kind === "reference" && element.name === name;
  const operands: Ranked[] = [];
  const infixes: Ranked[] = [];
  const suffixes: Ranked[] = [];
  for (const [index, alternative] of alternatives.entries()) {
    const [first, ...rest] = alternative.elements;
    const precedence = alternatives.length - index;
    const last = rest.findLast(({ kind }) => kind !== "action" && kind !== "predicate");
    const isOperator = recurs(first) && rest.length > 0;
    const least = isOperator && !alternative.rightAssociative ? precedence + 1 : precedence;
    const right = recurs(last) ? { element: last!, least } : undefined;
    (isOperator ? (right ? infixes : suffixes) : operands).push({ alternative, precedence, right });
  }
  const operators = [...infixes, ...suffixes];
  if (operators.length > MAX_OPERATORS) {
    fail("grammar-too-large", `'${name}' has more than ${MAX_OPERATORS} left-recursive alternatives`, span, [
      "join the operators of one precedence in one alternative, as in e ('+' | '-') e",
    ]);
  }
  return operators.length > 0 ? { operands, operators } : undefined;
}
