// Terminals that a grammar gets without defining them.

import type { Grammar, Regex, TerminalDefinition } from "../../grammar/model.js";
import type { Branch, Nonterminal, Term, Terminal } from "./plain.js";

/** What `%indent` supplies, with how messages call each. */
export const LAYOUT_TERMINALS: ReadonlyMap<string, string> = new Map([
  ["_NEWLINE", "end of line"],
  ["_INDENT", "indent"],
  ["_DEDENT", "dedent"],
]);

/** Defines the terminals of `%indent`, by a pattern that no text matches, and has line breaks skipped. */
export function withLayout(grammar: Grammar): Grammar {
  if (grammar.indentation === undefined) return grammar;
  const { span } = grammar.indentation;
  const pattern = (source: string, title: string): Regex => ({ kind: "regex", source, flags: "", title, span });
  const layout = [...LAYOUT_TERMINALS.keys()].map(
    (name): TerminalDefinition => ({
      name,
      span,
      body: pattern("[]", name),
      hidden: true,
      mode: undefined,
      modeChanges: [],
    }),
  );
  return {
    ...grammar,
    terminals: [...layout, ...grammar.terminals],
    ignores: [...grammar.ignores, { atom: pattern(String.raw`(\r\n?|\n)[ \t\f]*`, "line break"), mode: undefined }],
  };
}

/** The terminals that a match of `rule` can begin with. */
export function firstTerminals(rule: Nonterminal, branches: readonly Branch[]): Terminal[] {
  const found = new Set<Terminal>();
  const mayBeEmpty = new Map<Nonterminal, boolean>();
  const visitRule = (lhs: Nonterminal): boolean => {
    if (!mayBeEmpty.has(lhs)) {
      // A rule met again is taken to be empty, which can only add terminals.
      mayBeEmpty.set(lhs, true);
      mayBeEmpty.set(
        lhs,
        branches
          .filter((branch) => branch.lhs === lhs)
          .map(({ term }) => visit(term))
          .includes(true),
      );
    }
    return mayBeEmpty.get(lhs)!;
  };
  /** Collects a term's first terminals, and says whether it can match nothing. */
  const visit = (term: Term): boolean => {
    switch (term.kind) {
      case "slot":
        if (term.slot.symbol.kind === "nonterminal") return visitRule(term.slot.symbol);
        found.add(term.slot.symbol);
        return false;
      case "sequence":
        return term.parts.every(visit);
      case "choice":
        return term.parts.map(visit).includes(true);
      case "repeat":
        return visit(term.part) || term.min === 0;
      case "precedence":
      case "decision":
        return true;
    }
  };
  visitRule(rule);
  return [...found];
}
