import type { CharSet } from "../pattern/char-set.js";
import type { Pattern } from "../pattern/pattern.js";
import { toRegExp } from "./fallback.js";
import { Nfa } from "./nfa.js";

const automata = new WeakMap<Pattern, Nfa>();
const regExps = new WeakMap<Pattern, RegExp>();

/** Whether the pattern reads the whole of `text` as one token. */
export function matchesText(pattern: Pattern, text: string): boolean {
  if (text === "") return false;
  if (!pattern.regular) {
    const regExp = regExps.get(pattern) ?? toRegExp(pattern);
    regExps.set(pattern, regExp);
    regExp.lastIndex = 0;
    return regExp.exec(text)?.[0] === text;
  }
  // Following every path at once needs no DFA, which may be too large to build.
  const nfa = automatonOf(pattern);
  let reached = closure(nfa, nfa.starts);
  for (const character of text) {
    const next: number[] = [];
    for (const id of reached) {
      const state = nfa.states[id]!;
      if (state.kind === "read" && contains(nfa.sets[state.set]!, character.codePointAt(0)!)) next.push(state.next);
    }
    reached = closure(nfa, next);
  }
  return [...reached].some((id) => nfa.states[id]!.kind === "accept");
}

function automatonOf(pattern: Pattern): Nfa {
  let nfa = automata.get(pattern);
  if (nfa === undefined) {
    nfa = new Nfa();
    nfa.add(pattern, 0);
    automata.set(pattern, nfa);
  }
  return nfa;
}

function closure({ states }: Nfa, seeds: readonly number[]): Set<number> {
  const reached = new Set(seeds);
  for (const id of reached) {
    const state = states[id]!;
    if (state.kind === "fork") for (const target of state.targets) reached.add(target);
  }
  return reached;
}

function contains(set: CharSet, codePoint: number): boolean {
  return set.findIndex((bound) => bound > codePoint) % 2 === 1;
}
