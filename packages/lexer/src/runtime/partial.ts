// Partial matching for fallbacks, which `RegExp` lacks.
//
// Let each atom and group of a regex also match at the end of the text. The new regex then matches every text that more
// characters could turn into a match. It is made from the stored source, and only when there is an error to explain.

import type { Fallback } from "./dfa.js";

const AT_END = "(?![^])";
/** An escape, a class, the opener of a group, a quantifier or one character. Fallbacks always have the `u` flag. */
const PIECE =
  /\\(?:[pPu]\{.*?\}|u[dD][89abAB]..\\u....|u....|x..|c.|k<.*?>|\d+|.)|\[(?:\\.|[^\]])*\]|\((?:\?(?:<?[=!:]|<.*?>))?|\{.*?\}|./gsu;

/** The end of the longest text at `start` that could begin a match of `fallback`, or `start` if it has a whole match. */
export function reachOfFallback({ regex }: Fallback, text: string, start: number): number {
  const openers: string[] = [];
  const source = regex.source.replace(PIECE, (piece) => {
    const opens = piece[0] === "(";
    if (piece === ")") openers.pop();
    // What must not follow, and what came before, are tested as they are written.
    const isVerbatim = openers.some((outer) => /^\(\?(<?!|<=)/.test(outer));
    if (opens) openers.push(piece);
    if (isVerbatim || /^[|*+?{]/.test(piece)) return piece;
    return `${piece === ")" ? "" : "(?:"}${piece}${opens ? "" : `|${AT_END})`}`;
  });
  const partial = new RegExp(`(?:${source})${AT_END}`, regex.flags);
  let low = start;
  try {
    regex.lastIndex = start;
    if (regex.test(text)) return start;
    // The whole text is tried first, because a token that runs to the end is the commonest and the dearest case.
    for (let high = text.length, middle = high; low < high; middle = (low + high + 1) >> 1) {
      partial.lastIndex = start;
      // A cut must not split a surrogate pair.
      if (partial.test(text.slice(0, middle + Number(text.codePointAt(middle - 1)! > 0xffff)))) low = middle;
      else high = middle - 1;
    }
  } catch {
    // The regex engine overflowed its backtracking stack.
    return start;
  }
  return low;
}
