import type { CarefulReader, Progress } from "../engine/careful.js";
import { NO_TOKEN, type Reader } from "../engine/reader.js";
import { grown, Slot } from "../engine/stack.js";
import { advance, type Trial, trialAt } from "../engine/trial.js";
import { END } from "../tables.js";

/** How many tokens can be undone. */
const HISTORY = 6;

/** A snapshot of the walker just before a token, from which `back` undoes that token. */
export interface Moment {
  readonly scanner: Reader;
  readonly progress: Progress;
  readonly pos: number;
  readonly slot: number;
  /** The slots that the token's reductions overwrote, from `from` on. */
  readonly from: number;
  readonly overwritten: Int32Array;
}

/** An LR recogniser for error recovery. It records tokens and builds no tree, so it can undo the last few. */
export class Walker {
  stack: Int32Array = new Int32Array(64 * Slot.Size);
  slot = 0;
  pos: number;
  /** For each token: its terminal, start, end and mode. */
  readonly tokens: number[] = [];
  #history: Moment[] = [];

  constructor(
    readonly reader: CarefulReader,
    rule: number,
  ) {
    this.stack[Slot.State] = rule * reader.machine.rowWidth;
    this.pos = reader.accepted;
  }

  /** Reads and takes a token. After `NO_TOKEN`, the reader describes the fault. */
  step(): number {
    const { reader, pos, slot } = this;
    const scanner = reader.probe();
    const progress = reader.progress();
    const terminal = reader.read(pos, this.stack, slot);
    if (terminal === NO_TOKEN || terminal === END) return terminal;
    const top = advance(reader.machine, this.stack, trialAt(this.stack, slot), terminal)!;
    const from = top.slot + Slot.Size;
    const overwritten = this.stack.slice(from, slot + Slot.Size);
    this.#history.push({ scanner, progress, pos, slot, from, overwritten });
    if (this.#history.length > HISTORY) this.#history.shift();
    this.#shift(terminal, top);
    return terminal;
  }

  /** Shifts a token that is not in the text. The tokens before it can no longer be undone. */
  insert(terminal: number): void {
    const { reader, stack, slot } = this;
    reader.start = reader.end = reader.accepted;
    reader.take(terminal, stack, slot);
    this.#shift(terminal, advance(reader.machine, stack, trialAt(stack, slot), terminal)!);
    this.forget();
  }

  forEachToken(visit: (terminal: number, start: number, end: number) => void): void {
    const { tokens } = this;
    for (let at = 0; at < tokens.length; at += 4) visit(tokens[at]!, tokens[at + 1]!, tokens[at + 2]!);
  }

  forget(): void {
    this.#history = [];
  }

  /** Undoes the latest token. Returns false if the history is empty. */
  back(): boolean {
    const moment = this.#history.pop();
    if (moment === undefined) return false;
    this.reader.follow(moment.scanner);
    this.reader.restore(moment.progress);
    this.stack.set(moment.overwritten, moment.from);
    this.slot = moment.slot;
    this.pos = moment.pos;
    this.tokens.length -= 4;
    return true;
  }

  #shift(terminal: number, top: Trial): void {
    const { reader } = this;
    const pushed: number[] = [];
    for (let trial = top; trial.below !== undefined; trial = trial.below) pushed.push(trial.state);
    this.slot = top.slot + pushed.length * Slot.Size;
    if (this.slot + Slot.Size > this.stack.length) this.stack = grown(this.stack, 2 * (this.slot + Slot.Size));
    pushed.forEach((state, depth) => {
      this.stack[this.slot - depth * Slot.Size + Slot.State] = state;
    });
    this.tokens.push(terminal, reader.start, reader.end, reader.mode);
    this.pos = reader.end;
    reader.changeMode(terminal);
  }
}
