import type { Pattern } from "../pattern/pattern.js";
import type { DfaData, FallbackData } from "../runtime/dfa.js";
import { type Alphabet, buildAlphabet } from "./alphabet.js";
import { determinise, type Table } from "./determinise.js";
import { firstCharacters, toRegExp } from "./fallback.js";
import { minimise } from "./minimise.js";
import { Nfa } from "./nfa.js";

/** One minimal automaton for all the patterns. Those that it cannot express become its fallbacks. */
export function compileDfa(patterns: readonly Pattern[]): DfaData {
  const nfa = new Nfa();
  const irregular: { index: number; regExp: RegExp; firstSet: number }[] = [];
  patterns.forEach((pattern, index) => {
    if (pattern.regular) nfa.add(pattern, index);
    else irregular.push({ index, regExp: toRegExp(pattern, index), firstSet: nfa.intern(firstCharacters(pattern)) });
  });
  const alphabet = buildAlphabet(nfa.sets);
  const fallbacks = irregular.map(({ index, regExp: { source, flags }, firstSet }) => ({
    pattern: index,
    source,
    flags,
    first: alphabet.classesOfSet[firstSet]!,
  }));
  return mergeClasses(minimise(determinise(nfa, alphabet)), alphabet, fallbacks);
}

/** Joins the classes that the finished automaton treats alike, such as the three of `a|b|c`. */
function mergeClasses(table: Table, alphabet: Alphabet, fallbacks: readonly FallbackData[]): DfaData {
  const columns = Array.from({ length: table.classCount }, (): number[] => []);
  for (let cell = 0; cell < table.transitions.length; cell++) {
    columns[cell % table.classCount]!.push(table.transitions[cell]!);
  }
  for (const { pattern, first } of fallbacks) for (const charClass of first) columns[charClass]!.push(pattern);

  const kept: number[][] = [];
  const known = new Map<string, number>();
  const merged = columns.map((column) => {
    const key = column.join();
    if (!known.has(key)) known.set(key, kept.push(column) - 1);
    return known.get(key)!;
  });
  const transitions: number[] = [];
  for (let state = 0; state < table.accepts.length; state++) {
    for (let charClass = 0; charClass < kept.length; charClass++) transitions.push(kept[charClass]![state]!);
  }
  return {
    ...table,
    classCount: kept.length,
    transitions,
    classRuns: runsOf(alphabet, (charClass) => merged[charClass]!),
    fallbacks: fallbacks.map((fallback) => ({
      ...fallback,
      first: [...new Set(fallback.first.map((charClass) => merged[charClass]!))],
    })),
  };
}

function runsOf({ cuts, classOfPiece }: Alphabet, rename: (charClass: number) => number): number[] {
  const runs: number[] = [];
  for (let piece = 0; piece < classOfPiece.length; piece++) {
    const length = cuts[piece + 1]! - cuts[piece]!;
    const charClass = rename(classOfPiece[piece]!);
    if (runs.at(-1) === charClass) runs[runs.length - 2]! += length;
    else runs.push(length, charClass);
  }
  return runs;
}
