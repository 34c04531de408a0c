// "Did you mean" for keywords.
//
// In `locla x = 1` the misspelt word is a valid name, so the error comes a token or more later. A word on the stack that
// resembles a keyword is blamed only if the text parses well past the error with the keyword in its place.

import { suggest } from "@patois/lexer";
import type { CarefulReader } from "../engine/careful.js";
import type { Machine } from "../engine/machine.js";
import { Slot } from "../engine/stack.js";
import { advance, type Trial, trialAt } from "../engine/trial.js";
import { END, NAME } from "../tables.js";
import { literalOf, quote, wordEnd } from "./words.js";

/** How many slots of the stack are searched for a misspelt word. */
const MAX_SLOTS = 6;
/** How many characters before the error the word may begin. */
const MAX_DISTANCE = 400;
/** How many tokens from the error on must parse with the keyword. */
const PROOF = 5;

/** Hints on the word at the fault, which ends at `end`. */
export function wordHints(reader: CarefulReader, end: number): string[] {
  const { machine, text, start, expected } = reader;
  const word = text.slice(start, end);
  const rival = reader.antlr?.rivalHint(start, expected);
  if (rival !== undefined) return [rival];
  if (reader.isReserved(machine.modes[reader.mode]!, start, end)) {
    const wantsName = expected.some((terminal) => machine.terminals[terminal]!.word === NAME);
    return wantsName ? [`${quote(word)} is a keyword, so it cannot be a name`] : [];
  }
  const meant = suggest(word, keywordsOf(machine, expected).keys());
  return meant ? [`did you mean "${meant}"?`] : [];
}

/** The hint on a misspelt keyword before the fault, if there is one. The stack has its top at `slot`. */
export function misspellingHint(reader: CarefulReader, stack: Int32Array, slot: number): string | undefined {
  const { machine, text } = reader;
  for (let at = slot; at > 0 && slot - at < MAX_SLOTS * Slot.Size; at -= Slot.Size) {
    const start = stack[at + Slot.Start]!;
    const end = wordEnd(text, start);
    if (reader.accepted - start > MAX_DISTANCE) break;
    if (end > reader.accepted || reader.isReserved(machine.modes[reader.mode]!, start, end)) continue;
    const word = text.slice(start, end);
    const below = trialAt(stack, at - Slot.Size);
    const keywords = keywordsOf(machine, machine.terminalsOf(below.state));
    for (let meant = suggest(word, keywords.keys()); meant; meant = suggest(word, keywords.keys())) {
      const top = advance(machine, stack, below, keywords.get(meant)!);
      if (parsesOn(reader, stack, top, end)) return `did you mean "${meant}" instead of ${quote(word)}?`;
      keywords.delete(meant);
    }
  }
  return undefined;
}

/** Those of `terminals` that are words, by their text. */
function keywordsOf(machine: Machine, terminals: readonly number[]): Map<string, number> {
  const literals = terminals.map((terminal) => [literalOf(machine.terminals[terminal]!.spelling), terminal] as const);
  return new Map(literals.filter(([text]) => /^\p{L}\w*$|^\p{L}+$/u.test(text)));
}

/** Whether the text from `pos` parses on `top` until well past the fault. */
function parsesOn(reader: CarefulReader, stack: Int32Array, from: Trial | undefined, pos: number): boolean {
  const { machine, text } = reader;
  const scout = reader.probe();
  scout.end = pos;
  for (let top = from, left = PROOF; top; ) {
    const at = scout.end;
    // The indentation cannot be rewound, so in a grammar that has it, the rest of the line is proof enough.
    const endsLine = (reader.layout || reader.indenter) && /^[ \t]*([\r\n]|$)/.test(text.slice(at));
    if (left === 0 || (endsLine && left < PROOF)) return true;
    if (at === text.length) return advance(machine, stack, top, END) !== undefined;
    const terminal = scout.scan(at, machine.entry(top.state, scout.mode));
    if (terminal === 0) break;
    scout.changeMode(Math.abs(terminal));
    if (terminal < 0) continue;
    top = advance(machine, stack, top, terminal);
    if (at >= reader.start) left--;
  }
  return false;
}
