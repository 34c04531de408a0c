// Fallbacks: terminals that no DFA can match, such as those with a backreference, and that `RegExp` matches instead.

import { PatoisError, Source } from "@patois/lexer";
import { classOfCodePoint, type Fallback, matchFallback } from "@patois/lexer/runtime";
import { NAME, SOFT_KEYWORD } from "../tables.js";
import type { Context } from "./contexts.js";
import type { Reader } from "./reader.js";

/** Tries the fallbacks against `best`, the DFA's verdict, by the same rules of priority. Returns the winner. */
export function tryFallbacks(reader: Reader, context: Context, best: number): number {
  const { mode, verdicts } = context;
  const { text, start } = reader;
  const { contexts, terminals } = reader.machine;
  let nameEnd = start;
  let floor = contexts.floorOf(reader.lastState);
  let matched = 0;
  for (const fallback of mode.dfa.fallbacks[classOfCodePoint(mode.dfa, text.codePointAt(start)!)]!) {
    const terminal = mode.terminals[fallback.pattern]!;
    const verdict = verdicts[terminal]!;
    const isName = terminals[terminal]!.word === NAME;
    const { priority } = terminals[terminal]!;
    if (priority < floor) continue;
    const end = verdict !== 0 || isName ? matchTerminal(reader, fallback, terminal) : start;
    if (isName) nameEnd = Math.max(nameEnd, end);
    if (end === start || verdict === 0 || !contexts.beats(verdict, best, end - reader.end, floor)) continue;
    if (isName && reader.isReserved(mode, start, end)) continue;
    best = matched = verdict;
    floor = priority;
    reader.end = end;
  }
  if (contexts.canRetype(matched)) return contexts.retype(matched, reader.matching(mode, start, reader.end), context);
  return nameEnd > reader.end && terminals[Math.abs(best)]!.word >= SOFT_KEYWORD ? 0 : best;
}

function matchTerminal(reader: Reader, fallback: Fallback, terminal: number): number {
  try {
    return matchFallback(fallback, reader.text, reader.start);
  } catch {
    // The regex engine overflowed its backtracking stack.
    const message = `the text here is too long for the regex of ${reader.machine.terminals[terminal]!.spelling}`;
    const span = new Source(reader.text, reader.file).span(reader.start, reader.start + 1);
    throw new PatoisError([{ severity: "error", code: "token-too-long", message, span, hints: [] }]);
  }
}
