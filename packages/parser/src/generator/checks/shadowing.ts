// Finds terminals that never win. The lexer tries only what the parser can take, so a terminal is shadowed only if,
// in every state that wants it, each text that it matches goes to an earlier terminal wanted there too.

import type { Diagnostic } from "@patois/lexer";
import { warning } from "../../grammar/error.js";
import { priorityOf } from "../expand/plain.js";
import type { State } from "../lr/index.js";
import type { Lexicon } from "../tables/lexicon.js";

export function checkShadowing(states: readonly State[], { terminals, modes }: Lexicon): Diagnostic[] {
  // By terminal: for each kind of text that it matches, the terminals that win the tie.
  const ties = new Map<number, number[][]>();
  for (const mode of modes) {
    for (const set of mode.dfa.acceptSets) {
      const matching = set.map((pattern) => mode.terminals[pattern]!);
      matching.forEach((terminal, index) => {
        const earlier = matching.slice(0, index);
        if (!ties.get(terminal)?.push(earlier)) ties.set(terminal, [earlier]);
      });
    }
  }
  return [...ties].flatMap(([terminal, texts]) => {
    const { name, span, ignoredIn } = terminals[terminal - 1]!;
    if (ignoredIn.size > 0 || texts.some((earlier) => earlier.length === 0)) return [];
    const wanting = states.filter(({ actions }) => actions.has(terminal));
    const loses = ({ actions }: State): boolean => texts.every((earlier) => earlier.some((each) => actions.has(each)));
    if (wanting.length === 0 || !wanting.every(loses)) return [];
    const winner = terminals[texts[0]!.find((each) => wanting[0]!.actions.has(each))! - 1]!;
    const fix =
      priorityOf(winner) > priorityOf(terminals[terminal - 1]!)
        ? `the higher priority wins; raise that of ${name}`
        : `of two equally long matches the earlier wins; define ${name} first`;
    const hint = `${fix}, or make ${winner.name} match less`;
    const related = [{ message: `${winner.name} is defined here`, span: winner.span }];
    const message = `${name} never matches, because ${winner.name} takes its text`;
    return [{ ...warning("shadowed-terminal", message, span, [hint]), related }];
  });
}
