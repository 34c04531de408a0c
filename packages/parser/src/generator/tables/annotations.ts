// Turns `%name` and `%highlight` into what the tables say of symbols and tokens.

import type { Grammar } from "../../grammar/model.js";
import type { TableSpec } from "../../runtime/spec.js";
import type { ResolvedGrammar } from "../expand/resolve.js";
import { EMPTY, members, singleton, type TerminalSet } from "../lr/terminal-set.js";
import type { Syntax } from "./automaton.js";
import type { Lexicon } from "./lexicon.js";

interface Parts extends Pick<ResolvedGrammar, "terminalsOf"> {
  readonly lexicon: Lexicon;
  readonly syntax: Syntax;
}

/** The display name of each symbol that has one. */
export function displayNamesOf({ displayNames }: Grammar, parts: Parts): TableSpec["displayNames"] {
  if (displayNames.length === 0) return undefined;
  const { terminalsOf, lexicon, syntax } = parts;
  const first = firstSets(syntax, lexicon.specs.length);
  const symbols = new Map(syntax.productions.map(({ lhs }, index) => [syntax.numbered[index]!.lhs, lhs.rule?.name]));
  const entries = displayNames.flatMap(({ target, value: name }) => [
    ...terminalsOf(target).map((terminal) => ({ symbol: lexicon.terminals.indexOf(terminal) + 1, name })),
    ...[...symbols]
      .filter(([, rule]) => target.kind === "reference" && rule === target.name)
      .map(([symbol]) => ({ symbol, name, first: members(first.get(symbol) ?? EMPTY) })),
  ]);
  const firsts = new Map(entries.toReversed().map((entry) => [entry.symbol, entry]));
  return entries.filter((entry) => firsts.get(entry.symbol) === entry);
}

/** The highlight kind of each token that has one, by the token's name. */
export function highlightsOf({ highlights }: Grammar, { terminalsOf }: Parts): TableSpec["highlights"] {
  return new Map(
    highlights.toReversed().flatMap(({ target, value }) => {
      const named = target.kind === "reference" ? [target] : terminalsOf(target);
      return named.map(({ name }): [string, string] => [name, value]);
    }),
  );
}

/** By nonterminal: the terminals that it can begin with. */
function firstSets({ numbered }: Syntax, terminalCount: number): Map<number, TerminalSet> {
  const first = new Map<number, TerminalSet>();
  const nullable = new Set<number>();
  for (let changed = true; changed; ) {
    changed = false;
    for (const { lhs, rhs } of numbered.toReversed()) {
      const before = first.get(lhs) ?? EMPTY;
      let after = before;
      const canBeEmpty = rhs.every((symbol) => {
        after |= symbol < terminalCount ? singleton(symbol) : (first.get(symbol) ?? EMPTY);
        return nullable.has(symbol);
      });
      changed ||= after !== before || (canBeEmpty && !nullable.has(lhs));
      first.set(lhs, after);
      if (canBeEmpty) nullable.add(lhs);
    }
  }
  return first;
}
