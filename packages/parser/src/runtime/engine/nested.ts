// Skips an ignored fake terminal: a rule that is used as a token, such as the nested comment `/* a /* b */ c */`. No
// DFA can match nesting, so a small LR parse that builds no tree finds where it ends.

import { END } from "../tables.js";
import type { Reader } from "./reader.js";
import { advance, type Trial } from "./trial.js";

const NO_STACK = new Int32Array(0);

/** Matches as much of start rule `rule` as there is at `start`. Returns its end, or `~offset` of a fault. */
export function skipNested(reader: Reader, rule: number, start: number): number {
  const { machine, text } = reader;
  let top: Trial = { state: rule * machine.rowWidth, slot: 0 };
  let pos = start;
  while (pos < text.length) {
    // Try the rule's own terminals before ignored ones, so that `//` in a block comment starts no line comment.
    let verdict = reader.scan(pos, machine.entryWithoutSkips(top.state, reader.mode));
    const next = verdict > 0 ? advance(machine, NO_STACK, top, verdict) : undefined;
    if (next !== undefined) top = next;
    else if (pos > start && advance(machine, NO_STACK, top, END)) return pos;
    else {
      verdict = reader.scan(pos, machine.entry(top.state, reader.mode));
      if (verdict >= 0 || machine.terminals[-verdict]!.opens !== undefined) return ~pos;
    }
    reader.changeMode(Math.abs(verdict));
    pos = reader.end;
  }
  return advance(machine, NO_STACK, top, END) ? pos : ~pos;
}
