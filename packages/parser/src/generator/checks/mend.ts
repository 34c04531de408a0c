// Patches over the faults that grammar/check.ts reports, so that the later checks can look at the rest of the grammar.
// What cannot be understood becomes a token unlike any other, which can cause no fault of its own.

import type { Atom, Choice, Expression, Grammar, Regex, Rule } from "../../grammar/model.js";
import { spell } from "../expand/terminals.js";

const PRIVATE_USE = 0xf0000;

export function mend(grammar: Grammar, isFaulty: (atom: Atom) => boolean): Grammar {
  let standIns = 0;
  const standIn = (faulty: Atom): Regex => {
    const source = `\\u{${PRIVATE_USE.toString(16)}}${standIns++};`;
    return { kind: "regex", source, flags: "", title: spell(faulty), span: faulty.span };
  };
  const atom = (each: Atom): Atom => {
    if (isFaulty(each)) return standIn(each);
    return each.kind === "reference" ? { ...each, arguments: each.arguments.map(expression) } : each;
  };
  const choice = (each: Choice): Choice => ({
    ...each,
    alternatives: each.alternatives.map((one) => ({ ...one, items: one.items.map(expression) })),
  });
  const expression = (each: Expression): Expression => {
    if (each.kind === "choice") return choice(each);
    return each.kind === "repeat" || each.kind === "labelled" ? { ...each, item: expression(each.item) } : atom(each);
  };
  const firsts = new Map(grammar.terminals.toReversed().map((each) => [`${each.name} ${each.mode}`, each]));
  return {
    ...grammar,
    rules: joinDuplicates(grammar.rules).map((rule) => ({ ...rule, body: choice(rule.body) })),
    terminals: grammar.terminals
      .filter((each) => firsts.get(`${each.name} ${each.mode}`) === each)
      .map((each) => ({ ...each, body: expression(each.body) })),
    ignores: grammar.ignores.map((each) => ({ ...each, atom: atom(each.atom) })),
  };
}

function joinDuplicates(rules: readonly Rule[]): Rule[] {
  const signature = ({ parameters }: Rule): string => parameters.map(({ name }) => name).join();
  const joined = new Map<string, Rule>();
  for (const rule of rules) {
    const first = joined.get(rule.name);
    if (first === undefined) joined.set(rule.name, rule);
    else if (signature(first) === signature(rule)) {
      const alternatives = [...first.body.alternatives, ...rule.body.alternatives];
      joined.set(rule.name, { ...first, body: { ...first.body, alternatives } });
    }
  }
  return [...joined.values()];
}
