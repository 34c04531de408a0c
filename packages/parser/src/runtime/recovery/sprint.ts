// Lets the fast parse loop read the stretches of text between errors.
//
// When the loop fails, its stack is of no use to recovery: it may have reduced on the faulty token, and a repair may
// have to undo earlier tokens too. So a sprint logs each token and saves a checkpoint now and then. After a failure,
// the `Walker` goes on from the last checkpoint but one, and so meets the error with its full history.

import type { Journal } from "../engine/loop.js";
import { Reader } from "../engine/reader.js";
import { grown, Slot } from "../engine/stack.js";
import { Logged, type TokenLog } from "./log.js";

/** The fewest tokens between checkpoints. It must exceed the number that a `Walker` can undo. */
const INTERVAL = 64;
/** A checkpoint copies the stacks, so each this many cells of them add a token to the interval. That keeps it linear. */
export const CELLS_PER_TOKEN = 32;

/** The state of the parser and the lexer just after a token. */
export interface Checkpoint {
  /** The slots up to the top one. */
  readonly stack: Int32Array;
  /** The lexer's state, but for the change of mode that `terminal` makes. */
  readonly reader: Reader;
  readonly terminal: number;
  readonly end: number;
  /** The length of the log. */
  readonly logged: number;
}

/** One run of the parse loop, from a state of the `Walker`. */
export class Sprint implements Journal {
  readonly stack: Int32Array;
  accepted = false;
  /** The last checkpoint but one. */
  safe: Checkpoint | undefined = undefined;
  /** The latest `safe` checkpoint that no text from the offset `fence` on had a part in. */
  beforeFence: Checkpoint | undefined = undefined;
  #latest: Checkpoint | undefined;
  #due: number;

  constructor(
    private readonly reader: Reader,
    private readonly log: TokenLog,
    stack: Int32Array,
    readonly slot: number,
    readonly pos: number,
    readonly builds: boolean,
    private readonly fence: number,
  ) {
    this.stack = grown(stack.subarray(0, slot + Slot.Size), slot + 32 * Slot.Size);
    this.#due = log.length + INTERVAL * Logged.Size;
  }

  shifted(terminal: number, start: number, end: number, stack: Int32Array, slot: number): void {
    const { log } = this;
    log.add(terminal, start, end, this.reader.mode);
    if (log.length >= this.#due) this.#save(terminal, end, stack, slot);
  }

  #save(terminal: number, end: number, stack: Int32Array, slot: number): void {
    const { reader, log } = this;
    // While a general parser replays one of several readings, the stack lacks the others and the reader is further on.
    if (reader.guide?.isAhead) return;
    this.#due = log.length + (INTERVAL + Math.floor((slot + reader.modeDepth) / CELLS_PER_TOKEN)) * Logged.Size;
    // A scan that ran into the end of the text may be an unfinished token, which the careful reader must see itself.
    if (reader.furthest === reader.text.length) return;
    const copy = new Reader(reader.machine, reader.text, reader.file);
    copy.resume(reader);
    this.safe = this.#latest;
    this.#latest = { stack: stack.slice(0, slot + Slot.Size), reader: copy, terminal, end, logged: log.length };
    if (Math.max(end, reader.furthest) < this.fence) this.beforeFence = this.safe;
  }
}
