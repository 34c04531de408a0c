// Makes up the text of tokens that a tree does not keep.

import { DEAD_STATE, type Dfa, START_STATE } from "@patois/lexer/runtime";
import { matchedIn } from "../../../runtime/engine/contexts.js";
import type { Machine, Mode } from "../../../runtime/engine/machine.js";

const MAX_SAMPLES = 8;
/** The characters to choose from first, best first. */
const PREFERRED = ` \n${"abcdefghijklmnopqrstuvwxyz"}0123456789${String.fromCharCode(...Array.from({ length: 94 }, (_, i) => i + 33))}\t`;
const REGEX_PIECE =
  /\((?:\?<?[=!]|\?:|\?<\w+>)?|\[(?:\\.|[^\]\\])*\]|\\(?:[pPu]\{[^}]*\}|u\w{4}|x\w\w|.)|\{\d+,?\d*\}\??|[*+?]\??|./gsu;

/** Short texts that `terminal` may match in `mode`, best first. */
export function samplesOf({ terminals }: Machine, mode: Mode, terminal: number): string[] {
  const samples = shortest(mode, terminal);
  // An automaton has forgotten the case of a keyword that ignores it, and the spelling has not.
  const spelt = /^"(.+)"i?$/.exec(terminals[terminal]!.spelling)?.[1];
  if (spelt !== undefined && spelt.toLowerCase() === samples[0]?.toLowerCase()) samples.unshift(spelt);
  for (const { pattern, regex } of new Set(mode.dfa.fallbacks.flat())) {
    if (mode.terminals[pattern] === terminal) samples.push(sampleOfRegex(regex));
  }
  return samples;
}

/** Searches the automaton breadth first. Each text ends in a state of its own. */
function shortest(mode: Mode, terminal: number): string[] {
  const { transitions, classCount } = mode.dfa;
  const alphabet = alphabetOf(mode.dfa);
  const texts = new Map([[START_STATE, ""]]);
  const samples: string[] = [];
  for (const [state, text] of texts) {
    if (matchedIn(mode, state).includes(terminal) && samples.push(text) === MAX_SAMPLES) break;
    for (const [charClass, character] of alphabet) {
      const next = transitions[state * classCount + charClass]!;
      if (next !== DEAD_STATE && !texts.has(next)) texts.set(next, text + character);
    }
  }
  return samples;
}

/** One character for each class. */
function alphabetOf({ classOf, runStarts, runClasses }: Dfa): Map<number, string> {
  const alphabet = new Map<number, string>();
  const offer = (charClass: number, character: string): void => {
    if (!alphabet.has(charClass)) alphabet.set(charClass, character);
  };
  for (const character of PREFERRED) offer(classOf[character.charCodeAt(0)]!, character);
  for (const [run, start] of runStarts.entries()) offer(runClasses[run]!, String.fromCodePoint(start));
  return alphabet;
}

/** A guess for a regex that no automaton can match: its first alternatives, repeated least, without its assertions. */
function sampleOfRegex({ source, flags }: RegExp): string {
  const groups = [{ atoms: [] as string[], asserts: false, done: false }];
  for (const [piece] of source.matchAll(REGEX_PIECE)) {
    const group = groups.at(-1)!;
    if (piece[0] === "(") groups.push({ atoms: [], asserts: /[=!]$/.test(piece), done: group.done });
    else if (piece === ")") {
      groups.pop();
      if (!groups.at(-1)!.done) groups.at(-1)!.atoms.push(group.asserts ? "" : group.atoms.join(""));
    } else if (piece === "|") group.done = true;
    else if (group.done) continue;
    else if (/^([*+?]|\{\d)/.test(piece)) {
      const least = piece[0] === "{" ? Number.parseInt(piece.slice(1), 10) : Number(piece[0] === "+");
      group.atoms.push((group.atoms.pop() ?? "").repeat(least));
    } else if (/^([$^]|\\[bBk1-9])$/.test(piece)) group.atoms.push("");
    else if (!/^[[\\.]/.test(piece)) group.atoms.push(piece);
    else {
      const one = new RegExp(piece, flags.replace("y", ""));
      group.atoms.push([...PREFERRED].find((character) => one.test(character)) ?? "");
    }
  }
  return groups[0]!.atoms.join("");
}
