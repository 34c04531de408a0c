import type { Pattern } from "../pattern/pattern.js";
import { type DfaData, START_STATE } from "../runtime/dfa.js";
import { compileAlone } from "./compile.js";
import { toRegExp } from "./fallback.js";

const automata = new WeakMap<Pattern, DfaData>();
const regExps = new WeakMap<Pattern, RegExp>();

function automatonOf(pattern: Pattern): DfaData {
  if (!automata.has(pattern)) automata.set(pattern, compileAlone(pattern));
  return automata.get(pattern)!;
}

function classOf({ classRuns }: DfaData, character: string): number {
  let run = 0;
  for (let left = character.codePointAt(0)!; left >= classRuns[run]!; run += 2) left -= classRuns[run]!;
  return classRuns[run + 1]!;
}

/** Whether the pattern reads the whole of `text` as one token. */
export function matchesText(pattern: Pattern, text: string): boolean {
  if (!pattern.regular) {
    const regExp = regExps.get(pattern) ?? toRegExp(pattern);
    regExps.set(pattern, regExp);
    regExp.lastIndex = 0;
    return text !== "" && regExp.exec(text)?.[0] === text;
  }
  const dfa = automatonOf(pattern);
  let state = START_STATE;
  for (const character of text) state = dfa.transitions[state * dfa.classCount + classOf(dfa, character)]!;
  return dfa.accepts[state] !== 0;
}
