// Which rule of an ANTLR grammar a parse begins with. The notation does not say.

import { didYouMean, fail } from "../../grammar/error.js";
import { type AntlrGrammar, type Element, EOF, elementsOf, type Rule } from "./model.js";

/** The rules that `start` names, or else the first that ends in `EOF`, or else the first. */
export function startNamesOf({ parserRules, span }: AntlrGrammar, start: string | readonly string[] = []): string[] {
  const names = [...new Set([start].flat())];
  const known = new Set(parserRules.map(({ name }) => name));
  for (const name of names.filter((each) => !known.has(each))) {
    fail("no-start-rule", `there is no rule '${name}' to start from`, span, didYouMean(name, known));
  }
  return names.length > 0 ? names : [defaultStart(parserRules).name];
}

/** A rule such as `line: text (NEWLINE | EOF)` only may end in `EOF`, so it counts only if no other rule uses it. */
function defaultStart(rules: readonly Rule[]): Rule {
  const used = new Set<string>();
  for (const { name, body } of rules) {
    for (const each of elementsOf(body)) if (each.kind === "reference" && each.name !== name) used.add(each.name);
  }
  return rules.find(({ name, body }) => endsInEof(body, used.has(name) ? "every" : "some")) ?? rules[0]!;
}

function endsInEof(element: Element | undefined, ways: "every" | "some"): boolean {
  if (element?.kind === "labelled") return endsInEof(element.item, ways);
  if (element?.kind !== "block") return element?.kind === "reference" && element.name === EOF;
  const lasts = element.alternatives.map(({ elements }) => elements.findLast(({ kind }) => kind !== "action"));
  return lasts[ways]((last) => endsInEof(last, ways));
}
