// Lark's lexer in the terms of our tables.
//
// Lark tries the terminals that fit in a fixed order, and the first that matches wins, however short. Giving each a
// priority of its own says just that, so they can still share one automaton.

import { compileDfa, type DfaData, firstMatch, matchesText, PatternError } from "@patois/lexer/automata";
import type { Lexicon } from "../../../generator/tables/lexicon.js";
import { fail } from "../../../grammar/error.js";
import { located } from "../../../grammar/located.js";
import type { Retyping } from "../../../runtime/tables.js";
import { descending, flagsOf, lengthOf } from "./patterns.js";
import type { LarkTerminal } from "./terminals.js";

export interface LarkLexicon extends Lexicon {
  readonly retypings: readonly Retyping[];
}

export function buildLarkLexicon(used: readonly LarkTerminal[], ignored: ReadonlySet<string>): LarkLexicon {
  const lexed = used.filter(({ spelling }) => spelling !== undefined).sort(inOrderOfTrial);
  const terminals = [...lexed, ...used.filter(({ spelling }) => spelling === undefined)];
  const specs = terminals.map((terminal, index) => ({
    name: terminal.name,
    spelling: shown(terminal),
    priority: terminals.length - index,
    // Only the plain lexer, which has no priorities, goes by rank.
    rank: terminal.literal ? index : terminals.length + index,
  }));
  const numbers = lexed.map((_, index) => index + 1);
  const mode = {
    name: "main",
    dfa: compileTerminals(lexed),
    terminals: numbers,
    ignored: numbers.filter((number) => ignored.has(lexed[number - 1]!.name)),
  };
  return {
    terminals,
    specs: [{ name: "$END", spelling: "end of input" }, ...specs],
    modes: [mode],
    retypings: findRetypings(lexed),
  };
}

function inOrderOfTrial(a: LarkTerminal, b: LarkTerminal): number {
  return (
    descending(a.priority, b.priority) ||
    descending(a.maxWidth, b.maxWidth) ||
    descending(lengthOf(a.spelling!), lengthOf(b.spelling!)) ||
    (a.name < b.name ? -1 : 1)
  );
}

function shown({ name, named, literal, span }: LarkTerminal): string {
  if (literal) return JSON.stringify(literal.text) + flagsOf(literal);
  return named ? name : span.source.text.slice(span.start, span.end);
}

/** A regex stands in for each string of its own priority that it matches. */
function findRetypings(terminals: readonly LarkTerminal[]): Retyping[] {
  return terminals.flatMap(({ spelling, pattern, priority, span }, index) => {
    if (spelling?.kind !== "regex") return [];
    const strings: number[] = [];
    const replaced: number[] = [];
    for (const [other, { literal, priority: level }] of terminals.entries()) {
      if (!literal || level !== priority || !located(span, () => matchesText(pattern, literal.text))) continue;
      strings.push(other + 1);
      if (spelling.flags.includes(flagsOf(literal))) replaced.push(other + 1);
    }
    return strings.length === 0 ? [] : [{ terminal: index + 1, strings, replaced }];
  });
}

/** A regex that would make the automaton too large is left to `RegExp`. */
function compileTerminals(terminals: readonly LarkTerminal[]): DfaData {
  const patterns = terminals.map(({ pattern }) => pattern);
  for (;;) {
    try {
      return compileDfa(patterns);
    } catch (thrown) {
      if (!(thrown instanceof PatternError)) throw thrown;
      const index = thrown.pattern ?? 0;
      const { literal, span } = terminals[index]!;
      if (literal || !patterns[index]!.regular) fail(thrown.code, thrown.message, span);
      patterns[index] = firstMatch(patterns[index]!);
    }
  }
}
