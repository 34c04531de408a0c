// The first pass of error recovery. It reads the text, inserts or skips tokens at each error, and so finds a token
// sequence that parses. In the second pass (`replay.ts`), the ordinary parse loop builds the tree from that sequence,
// so the loop needs no code for errors.

import { type Diagnostic, Source } from "@patois/lexer";
import { NO_TOKEN } from "../engine/reader.js";
import { diagnose, wordEnd } from "../errors.js";
import { END } from "../tables.js";
import { findRepair } from "./repair.js";
import type { Walker } from "./walker.js";

/** An error within this many tokens of a repair is probably a cascade from it, and is not reported. */
const QUIET_TOKENS = 3;
/** Errors are reported again this many tokens after the last report, so that a cascade cannot hide real mistakes. */
const ECHO_TOKENS = 5;
/** The most errors in a row that get no further. Inserted tokens and those of `%indent` could fail in turn for ever. */
const MAX_STALLS = 16;

/** Walks to the end of the text, repairing it. In an open-ended text it stops at the last, perhaps half-typed, word. */
export function plan(walker: Walker): Diagnostic[] {
  const { reader } = walker;
  const { text } = reader;
  const source = new Source(text, reader.file);
  const diagnostics: Diagnostic[] = [];
  let sinceRepair = QUIET_TOKENS;
  let sinceReport = 0;
  let repairedAt = -1;
  let furthest = -1;
  let stalls = 0;
  for (let terminal = walker.step(); terminal !== END; terminal = walker.step()) {
    if (terminal !== NO_TOKEN) {
      sinceRepair++;
      sinceReport++;
      continue;
    }
    if (reader.openEnded && (reader.cutShort || wordEnd(text, reader.start) === text.length)) break;
    if (reader.start > furthest) {
      furthest = reader.start;
      stalls = 0;
    } else if (++stalls > MAX_STALLS) break;
    if (sinceRepair >= QUIET_TOKENS || sinceReport >= ECHO_TOKENS) {
      diagnostics.push(diagnose(reader, source));
      sinceReport = 0;
    }
    const misindented = reader.fault
      ? reader.fault.reach === undefined
      : reader.found === (reader.machine.indentation ?? reader.machine.indenter)?.indent;
    if (misindented) {
      (reader.layout ?? reader.indenter)!.tolerate();
      walker.forget();
      continue;
    }
    if (reader.fault?.reach === text.length) reader.start = text.length;
    // Failing twice at one place means that the repair did not hold: give up the rest of the text.
    if (reader.start === repairedAt) {
      if (reader.start === text.length) break;
      reader.start = text.length;
    }
    repairedAt = reader.start;
    const { inserted, resume } = findRepair(walker);
    for (const missing of inserted) walker.insert(missing);
    walker.forget();
    walker.pos = resume;
    sinceRepair = 0;
  }
  return diagnostics;
}
