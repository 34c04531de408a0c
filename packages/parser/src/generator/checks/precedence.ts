// Finds each `%prec` that settles nothing. A precedence matters only where its alternative could end and a terminal
// that has a precedence could be shifted.

import type { Diagnostic, Span } from "@patois/lexer";
import { warning } from "../../grammar/error.js";
import type { Atom, Grammar } from "../../grammar/model.js";
import type { Branch, Term } from "../expand/plain.js";
import { spell } from "../expand/terminals.js";
import type { Syntax } from "../tables/automaton.js";
import type { Lexicon } from "../tables/lexicon.js";

type Mark = Extract<Term, { kind: "precedence" }>;

/** Warns of each `%prec` that has no effect. Those in unused rules and imported files are left alone. */
export function checkPrecedence(
  grammar: Grammar,
  branches: readonly Branch[],
  syntax: Syntax,
  lexicon: Lexicon,
): Diagnostic[] {
  const marks = branches.flatMap(({ term, span }) => marksIn(term).map((mark) => ({ ...mark, span })));
  if (marks.length === 0) return [];
  const { productions, states, ranked } = syntax;
  const reachable = new Set(
    states.flatMap(({ items }) => items.map(({ production }) => productions[production]!.span)),
  );
  for (const { actions, forks } of states) {
    for (const action of [...actions.values(), ...(forks?.values() ?? [])].flat())
      if (action.kind === "reduce") reachable.add(productions[action.production]!.span);
  }
  const deciding = [...ranked].map((index) => productions[index]!);
  const idle = new Map<Atom, Span>();
  const effective = new Set<Atom>();
  for (const { operator, level, span } of marks) {
    // A list helper has the span of the first alternative that needed it, so its text must identify it.
    const decides = deciding.some(
      (each) => each.precedence === level && (each.span === span || each.lhs.repeats?.includes(`%${level}`)),
    );
    if (decides) effective.add(operator);
    else if (reachable.has(span) && operator.span.source === grammar.span.source) idle.set(operator, span);
  }
  return [...idle]
    .filter(([operator]) => !effective.has(operator))
    .map(([operator, span]) =>
      warning("useless-prec", `'%prec ${spell(operator)}' has no effect`, operator.span, [why(span, syntax, lexicon)]),
    );
}

function why(alternative: Span, { conflicts, productions }: Syntax, { terminals }: Lexicon): string {
  const own = conflicts.filter((conflict) =>
    conflict.productions.some((index) => productions[index]!.span === alternative),
  );
  const ahead = own.flatMap(({ kind, terminal }) => (kind === "shift/reduce" ? (terminals[terminal - 1] ?? []) : []));
  const unranked = ahead.find(({ precedence }) => precedence === undefined);
  if (unranked) return `it is compared with the next token, and ${unranked.name} has no precedence; give it one`;
  if (ahead.length > 0) return "it counts only where the alternative ends; move it out of the group";
  if (own.length > 0)
    return "precedence does not choose between two rules that end at one place; a priority does, as in 'rule.1:'";
  return "the parser never has to choose between ending here and reading an operator; remove it, or move it to the alternative that ends in the operand";
}

function marksIn(term: Term): Mark[] {
  if (term.kind === "precedence") return [term];
  if (term.kind === "slot" || term.kind === "decision") return [];
  return term.kind === "repeat" ? marksIn(term.part) : term.parts.flatMap(marksIn);
}
