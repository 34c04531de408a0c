// The first pass of error recovery. It reads the text, inserts or skips tokens at each error, and so finds a token
// sequence that parses. In the second pass (`replay.ts`), the ordinary parse loop builds the tree from that sequence,
// so the loop needs no code for errors.

import type { CarefulReader } from "../engine/careful.js";
import { NO_TOKEN } from "../engine/reader.js";
import { wordEnd } from "../errors.js";
import { END } from "../tables.js";
import { Logged } from "./log.js";
import { findRepair, findRunaway, type Repair, tokenStart } from "./repair.js";
import type { Report } from "./report.js";
import type { Walker } from "./walker.js";

/** An error within this many tokens of a repair is probably a cascade from it, and is not reported. */
const QUIET_TOKENS = 3;
/** Errors are reported again this many tokens after the last report, so that a cascade cannot hide real mistakes. */
const ECHO_TOKENS = 5;
/** The most errors in a row that get no further. Inserted tokens and those of `%indent` could fail in turn for ever. */
const MAX_STALLS = 16;
/** A repair costs as much as parsing thousands of tokens. A text that needs more than this is not in the language. */
const MAX_REPAIRS = 10_000;

/** Walks to the end of the text, repairing it. In an open-ended text it stops at the last, perhaps half-typed, word. */
export function plan(walker: Walker, report?: Report): void {
  const { reader } = walker;
  const { text } = reader;
  let sinceRepair = QUIET_TOKENS;
  let sinceReport = 0;
  let repairedAt = -1;
  let furthest = -1;
  let stalls = 0;
  let repairs = 0;
  for (;;) {
    if (walker.maySprint) walker.sprint(false);
    const logged = walker.log.length;
    const terminal = walker.step();
    if (terminal === END) break;
    // A step takes many tokens where a general parser finds another way to read them.
    const taken = Math.max(walker.log.length - logged, 0) / Logged.Size;
    sinceRepair += taken;
    sinceReport += taken;
    if (terminal !== NO_TOKEN) continue;
    if (reader.openEnded && (reader.cutShort || wordEnd(text, reader.start) === text.length)) break;
    if (reader.start > furthest) {
      furthest = reader.start;
      stalls = 0;
    } else if (++stalls > MAX_STALLS) {
      report?.skip(tokenStart(reader), text.length);
      break;
    }
    const isNews = sinceRepair >= QUIET_TOKENS || sinceReport >= ECHO_TOKENS;
    if (isNews) {
      report?.error();
      sinceReport = 0;
    }
    const runaway = findRunaway(walker);
    if (runaway) {
      const { spelling } = reader.machine.terminals[runaway.inserted[0]!]!;
      if (isNews) report?.blame(`this ${spelling} may lack its end`, { start: runaway.from, end: runaway.resume });
      apply(walker, runaway, report);
      sinceRepair = 0;
      continue;
    }
    const misindented = reader.fault
      ? reader.fault.reach === undefined
      : reader.found === (reader.machine.indentation ?? reader.machine.indenter)?.indent;
    if (misindented) {
      (reader.layout ?? reader.indenter)!.tolerate();
      walker.forget();
      continue;
    }
    if (reader.fault?.reach === text.length || ++repairs > MAX_REPAIRS) giveUp(reader, report);
    // Failing twice at one place means that the repair did not hold: give up the rest of the text.
    if (reader.start === repairedAt) {
      if (reader.start === text.length) break;
      giveUp(reader, report);
    }
    repairedAt = reader.start;
    apply(walker, findRepair(walker), report);
    sinceRepair = 0;
  }
}

/** Walks a text that is only the start of one. The reader that it returns knows which terminals may come next. */
export function planPrefix(walker: Walker): CarefulReader {
  walker.reader.openEnded = true;
  plan(walker);
  return walker.reader;
}

function apply(walker: Walker, { inserted, from, resume }: Repair, report: Report | undefined): void {
  for (const missing of inserted) walker.insert(missing);
  walker.pos = resume;
  walker.forget();
  report?.skip(from, resume);
}

/** Skips the rest of the text. */
function giveUp(reader: CarefulReader, report: Report | undefined): void {
  report?.skip(tokenStart(reader), reader.text.length);
  reader.start = reader.text.length;
}
