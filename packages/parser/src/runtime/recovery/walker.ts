import { bracketFlags, CarefulReader, type Progress } from "../engine/careful.js";
import { type FAILED, run } from "../engine/loop.js";
import { NO_TOKEN, Reader } from "../engine/reader.js";
import { grown, Slot } from "../engine/stack.js";
import { advance, type Detours, type Trial, trialAt } from "../engine/trial.js";
import { END } from "../tables.js";
import type { FlatTree } from "../tree/buffer.js";
import { Logged, MADE_UP, TokenLog } from "./log.js";
import { CELLS_PER_TOKEN, type Checkpoint, Sprint } from "./sprint.js";

/** How many tokens can be undone. */
const HISTORY = 6;
/** How many tokens must fit after an error before the fast loop is tried again. */
const CALM = 16;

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
  readonly log: TokenLog;
  /** The offset from which the text given to `fork` may differ. Set it before the walk. */
  fence = 0;
  /** For a parser that forks on tokens. */
  readonly detours: Detours | undefined;
  #beforeFence: Checkpoint | undefined;
  #history: Moment[] = [];
  /** The reader for sprints. Its memo of dead ends is its own, or errors would not show how far a token got. */
  readonly #sprinter: Reader;
  /** The length of the log from which a sprint is worth trying. */
  #sprintFrom = 0;
  /** Whether a sprint has taken all the tokens that were left. */
  #finished = false;
  #brackets: Uint8Array | undefined;

  constructor(
    readonly reader: CarefulReader,
    readonly rule: number,
  ) {
    const { machine, text, file } = reader;
    this.#sprinter = new Reader(machine, text, file);
    this.log = new TokenLog(text);
    this.stack[Slot.State] = rule * machine.rowWidth;
    this.pos = reader.accepted;
    this.detours = machine.frontiers?.detours(this);
  }

  /** Whether the latest error, and the place where the latest sprint stopped, are well behind, and one stack is alive. */
  get maySprint(): boolean {
    return this.log.length >= this.#sprintFrom && this.stack[this.slot + Slot.Base]! >= 0;
  }

  /**
   * Takes tokens with the fast loop, and stops at the end of the text or a little before the next error. With `builds`,
   * which is for a walker that has not moved yet, it returns the tree of a valid text instead.
   */
  sprint(builds: boolean): FlatTree | typeof FAILED {
    const { reader, log } = this;
    const sprinter = this.#sprinter;
    const from = log.length;
    sprinter.resume(reader);
    sprinter.openEnded = reader.openEnded;
    sprinter.furthest = 0;
    const fence = reader.furthest < this.fence ? this.fence : 0;
    const sprint = new Sprint(sprinter, log, this.stack, this.slot, this.pos, builds, fence);
    const tree = run(sprinter, this.rule, undefined, sprint);
    if (typeof tree === "object") return tree;
    reader.furthest = Math.max(reader.furthest, sprinter.furthest);
    this.#beforeFence = sprint.beforeFence ?? this.#beforeFence;
    // Only the careful reader can tell what may follow an open-ended text.
    if (sprint.accepted && !reader.openEnded) {
      reader.resume(sprinter);
      this.#finished = true;
      return tree;
    }
    this.#sprintFrom = log.length + CALM * Logged.Size;
    log.length = sprint.safe?.logged ?? from;
    if (sprint.safe === undefined) return tree;
    this.#resume(sprint.safe);
    this.#brackets ??= bracketFlags(reader.machine);
    const brackets = this.#brackets;
    for (let at = from, { cells, length } = log; at < length; at += Logged.Size) {
      const terminal = cells[at + Logged.Terminal]!;
      if (brackets[terminal] === 1) reader.nest(terminal, cells[at + Logged.Start]!, cells[at + Logged.End]!);
    }
    return tree;
  }

  /**
   * A walker for a text that equals this one's up to `fence`. It starts as near the fence as it can, and knows nothing
   * of the tokens and brackets before that.
   */
  fork(text: string): Walker {
    const fork = new Walker(new CarefulReader(this.reader.machine, text, this.reader.file), this.rule);
    if (this.#beforeFence) fork.#resume(this.#beforeFence);
    fork.detours?.anchor();
    return fork;
  }

  #resume({ stack, reader, terminal, end }: Checkpoint): void {
    this.stack = grown(stack, stack.length + 32 * Slot.Size);
    this.slot = stack.length - Slot.Size;
    this.reader.resume(reader);
    this.reader.changeMode(terminal);
    this.reader.accepted = this.pos = end;
    this.#history = [];
  }

  /** Reads and takes a token. After `NO_TOKEN`, the reader describes the fault. */
  step(): number {
    if (this.#finished) return END;
    const { reader, pos, slot } = this;
    const scanner = reader.probe();
    const progress = reader.progress();
    const terminal = reader.read(pos, this.stack, slot);
    if (terminal === NO_TOKEN && this.detours?.take()) return this.step();
    if (terminal === NO_TOKEN || terminal === END) return terminal;
    const top = advance(reader.machine, this.stack, trialAt(this.stack, slot), terminal)!;
    const from = top.slot + Slot.Size;
    const overwritten = this.stack.slice(from, slot + Slot.Size);
    this.#history.push({ scanner, progress, pos, slot, from, overwritten });
    if (this.#history.length > HISTORY) this.#history.shift();
    this.#shift(terminal, top, reader.mode);
    return terminal;
  }

  /** Shifts the token from the reader's `start` to its `end`. It must fit. */
  take(terminal: number, mode: number): void {
    const { reader, stack, slot } = this;
    reader.take(terminal, stack, slot);
    this.#shift(terminal, advance(reader.machine, stack, trialAt(stack, slot), terminal)!, mode);
  }

  /** Shifts a token that is not in the text. Call `forget` after the last. */
  insert(terminal: number): void {
    const { reader } = this;
    reader.start = reader.end = reader.accepted;
    this.take(terminal, MADE_UP);
  }

  /** Calls `visit` for each token so far. */
  forEachToken(visit: (terminal: number, start: number, end: number, isMadeUp: boolean) => void): void {
    const { cells, length } = this.log;
    for (let at: number = Logged.Size; at < length; at += Logged.Size) {
      const isMadeUp = cells[at + Logged.Mode] === MADE_UP;
      visit(cells[at + Logged.Terminal]!, cells[at + Logged.Start]!, cells[at + Logged.End]!, isMadeUp);
    }
  }

  /** Settles the tokens so far after a repair: they can no longer be undone. */
  forget(): void {
    this.#history = [];
    const wait = CALM + Math.floor((this.slot + this.reader.modeDepth) / CELLS_PER_TOKEN);
    this.#sprintFrom = this.log.length + wait * Logged.Size;
    this.detours?.anchor();
  }

  /** How many tokens `back` can undo. */
  get undoable(): number {
    return this.#history.length;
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
    this.log.length -= Logged.Size;
    return true;
  }

  #shift(terminal: number, top: Trial, mode: number): void {
    const { reader } = this;
    const previous = this.stack;
    const pushed: Trial[] = [];
    for (let trial = top; trial.below !== undefined; trial = trial.below) pushed.push(trial);
    const before = this.slot;
    // A symbol that replaces others begins where they did. Messages read these offsets.
    const fresh = Math.min(this.slot, top.slot + Slot.Size) + Slot.Size;
    this.slot = top.slot + pushed.length * Slot.Size;
    if (this.slot + Slot.Size > this.stack.length) this.stack = grown(this.stack, 2 * (this.slot + Slot.Size));
    for (let at = fresh; at <= this.slot; at += Slot.Size) this.stack[at + Slot.Start] = reader.start;
    pushed.forEach(({ state, start }, depth) => {
      const slot = this.slot - depth * Slot.Size;
      this.stack[slot + Slot.State] = state;
      this.stack[slot + Slot.Base] = 0;
      // A symbol that replaces others begins where they did. The rest are the token and empty symbols before it.
      if (slot > before || slot > top.slot + Slot.Size) this.stack[slot + Slot.Start] = start ?? reader.start;
    });
    reader.machine.frontiers?.store(this, previous, top);
    this.log.add(terminal, reader.start, reader.end, mode);
    this.pos = reader.end;
    reader.changeMode(terminal);
  }
}
