// Recovers what the parser read. A tree keeps only some of its tokens, and lexing is contextual, so the text is parsed
// again, and recovered again if it has errors. Both are deterministic.

import { textStart } from "@patois/lexer/runtime";
import { CarefulReader } from "../../../runtime/engine/careful.js";
import { FAILED, run } from "../../../runtime/engine/loop.js";
import type { Machine } from "../../../runtime/engine/machine.js";
import { ENDLESS, Reader } from "../../../runtime/engine/reader.js";
import { borrowStack } from "../../../runtime/engine/stack.js";
import { ParseError } from "../../../runtime/errors.js";
import { attempt, startRule } from "../../../runtime/parse.js";
import { Logged } from "../../../runtime/recovery/log.js";
import { plan } from "../../../runtime/recovery/plan.js";
import { runScript, type ScriptedReader } from "../../../runtime/recovery/replay.js";
import { Report } from "../../../runtime/recovery/report.js";
import { Walker } from "../../../runtime/recovery/walker.js";
import { END } from "../../../runtime/tables.js";
import type { FlatTree } from "../../../runtime/tree/buffer.js";
import type { Document } from "../../../runtime/tree/nodes.js";
import type { Skipped } from "../../../runtime/types.js";

/** The tokens that the parser shifted, those that recovery made up included. */
export class Shifts {
  readonly terminals: number[] = [];
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  /** The text between them that recovery skipped. */
  skipped: readonly Skipped[] = [];

  add(terminal: number, start: number, end: number): void {
    this.terminals.push(terminal);
    this.starts.push(start);
    this.ends.push(end);
  }
}

/** The tokens from which the tree of `document` was built. */
export function readShifts(document: Document): Shifts {
  const { machine, text, file } = document;
  const rule = startRule(machine, document);
  machine.antlr?.use(document.predicates);
  const valid = unlessRefused(() => attempt(machine, text, document, record));
  if (valid !== FAILED) return valid;
  const shifts = new Shifts();
  const walker = new Walker(new CarefulReader(machine, text, file), rule);
  const report = new Report(walker.reader);
  unlessRefused(() => plan(walker, report));
  for (let at: number = Logged.Size, { cells, length } = walker.log; at < length; at += Logged.Size) {
    shifts.add(cells[at + Logged.Terminal]!, cells[at + Logged.Start]!, cells[at + Logged.End]!);
  }
  shifts.skipped = report.skipped;
  return shifts;
}

/**
 * The tree of `document` again, record for record, with indices into `shifts` for offsets. Offsets cannot tell which
 * node a token without text belongs to, such as a dedent, but indices can. There is none if recovery gave up.
 */
export function indexedTree(document: Document, shifts: Shifts): FlatTree | undefined {
  const rule = startRule(document.machine, document);
  const { machine, text, file } = document;
  const real = new Reader(machine, text, file);
  const tree = unlessRefused(() => runScript((source) => new Numberer(machine, shifts, source), real, rule));
  return tree === FAILED ? undefined : tree;
}

function record(reader: Reader, rule: number): Shifts | typeof FAILED {
  const shifts = new Shifts();
  const shifted = shifts.add.bind(shifts);
  const journal = {
    stack: borrowStack(),
    slot: 0,
    pos: textStart(reader.text),
    builds: false,
    accepted: false,
    shifted,
  };
  run(reader, rule, undefined, journal);
  return journal.accepted ? shifts : FAILED;
}

/** A general parser throws at a text that is too ambiguous, where `recover` gave a tree without children. */
function unlessRefused<Result>(read: () => Result): Result | typeof FAILED {
  try {
    return read();
  } catch (error) {
    if (error instanceof ParseError) return FAILED;
    throw error;
  }
}

/** Gives the parser each terminal as one character of a blank text. */
class Numberer extends Reader implements ScriptedReader {
  override horizon: number = ENDLESS;
  readonly #shifts: Shifts;
  readonly #source: Reader | undefined;

  constructor(machine: Machine, shifts: Shifts, source: Reader | undefined) {
    super(machine, " ".repeat(shifts.terminals.length), undefined);
    this.#shifts = shifts;
    this.#source = source;
  }

  original(place: number): ReturnType<ScriptedReader["original"]> {
    const source = this.#source;
    const { starts, ends } = this.#shifts;
    return source && [source, starts[place] ?? source.text.length, ends[place] ?? source.text.length];
  }

  override read(pos: number): number {
    this.start = pos;
    this.end = pos + 1;
    return this.#shifts.terminals[pos] ?? END;
  }
}
