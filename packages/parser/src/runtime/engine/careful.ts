// The reader for error reports, recovery and tracing. It checks each token before the parser acts on it.
//
// Merging LR states mixes their lookaheads, so the parser may reduce on a token that it then cannot shift. In `(1]`, it
// may reduce `1` because `]` can follow an expression elsewhere. By the time it fails, the stack no longer shows which
// tokens were valid. This reader first simulates the reductions (see `trial.ts`), so it finds the error with the stack
// intact, and can list exactly the terminals that fit.

import { textStart } from "@patois/lexer/runtime";
import { END } from "../tables.js";
import { Cell } from "./contexts.js";
import { FAILED, run } from "./loop.js";
import type { Machine } from "./machine.js";
import { ENDLESS, NO_TOKEN, Reader } from "./reader.js";
import { Slot } from "./stack.js";
import { advance, trialAt } from "./trial.js";

const CLOSERS = new Map(["()", "[]", "{}"].map(([open, close]) => [`"${open}"`, `"${close}"`]));

/** For each terminal, 1 if `nest` needs to hear of its tokens. */
export function bracketFlags({ terminals }: Machine): Uint8Array {
  const spellings = new Set([...CLOSERS].flat());
  return Uint8Array.from(terminals, ({ spelling }) => Number(spellings.has(spelling)));
}

/** The most reductions to simulate for one token. Without it, many errors on a deep stack would take quadratic time. */
export const MAX_REDUCTIONS = 500;

const NO_STACK = new Int32Array(Slot.Size);

interface Bracket {
  readonly start: number;
  readonly end: number;
  /** The spelling of the terminal that closes it. */
  readonly closer: string;
  readonly outer: Bracket | undefined;
}

export type Progress = Pick<CarefulReader, "accepted" | "bracket">;

export class CarefulReader extends Reader {
  /** After a run: the terminals that fitted where it stopped. */
  expected: number[] = [];
  /** After a fault: the terminal that did not fit, or `NO_TOKEN`. */
  found = NO_TOKEN;
  /** The end of the latest token that fitted. */
  accepted: number;
  /** Whether the text ended in the middle of a token that would have fitted, such as an unclosed string. */
  cutShort = false;
  /** The innermost bracket still open. */
  bracket: Bracket | undefined = undefined;
  /** After a run: the stack where it stopped, and its top slot. */
  stack: Int32Array = NO_STACK;
  slot = 0;
  #errors = 0;
  /** Called before the parser acts on a terminal that fits. */
  onStep: ((terminal: number, stack: Int32Array, slot: number) => void) | undefined = undefined;
  readonly #onToken: ((terminal: number, start: number, end: number) => void) | undefined;

  constructor(
    machine: Machine,
    text: string,
    file: string | undefined,
    onToken?: (terminal: number, start: number, end: number) => void,
  ) {
    super(machine, text, file);
    this.horizon = ENDLESS;
    this.accepted = textStart(text);
    this.#onToken = onToken;
  }

  override read(pos: number, stack: Int32Array, slot: number): number {
    const terminal = this.peek(pos, stack, slot);
    const fits = terminal !== NO_TOKEN && canShift(this.machine, stack, slot, terminal);
    if (!fits || terminal === END) {
      if (!fits) this.#errors++;
      this.stack = stack;
      this.slot = slot;
      const patience = fits || this.#errors === 1 ? Infinity : MAX_REDUCTIONS;
      this.expected = this.#fitting(stack, slot, patience);
      if (fits) this.onStep?.(END, stack, slot);
      else this.#noteFault(terminal);
      return fits ? END : NO_TOKEN;
    }
    this.take(terminal, stack, slot);
    this.#onToken?.(terminal, this.start, this.end);
    return terminal;
  }

  #noteFault(terminal: number): void {
    const { layout, scanned, text } = this;
    this.found = terminal;
    this.cutShort ||= this.fault?.reach === text.length;
    if (!layout || terminal === NO_TOKEN || this.end > this.start) return;
    // A layout token has no text. Report a newline from a real line break where it stands, and any other at the text
    // that caused it.
    if (terminal !== this.machine.indentation!.newline || !layout.sawBreak) this.start = this.end = scanned;
  }

  /** Notes that the parser gets `terminal`, from `start` to `end`. */
  take(terminal: number, stack: Int32Array, slot: number): void {
    this.nest(terminal, this.start, this.end);
    this.accepted = this.end;
    this.pass(terminal);
    this.onStep?.(terminal, stack, slot);
  }

  /** Opens or closes a bracket, if the token is one. */
  nest(terminal: number, start: number, end: number): void {
    const { bracket } = this;
    const { spelling } = this.machine.terminals[terminal]!;
    const closer = CLOSERS.get(spelling);
    if (closer) this.bracket = { start, end, closer, outer: bracket };
    else if (spelling === bracket?.closer) this.bracket = bracket.outer;
  }

  progress(): Progress {
    return { accepted: this.accepted, bracket: this.bracket };
  }

  restore(progress: Progress): void {
    Object.assign(this, progress);
  }

  /** A plain reader in the same mode, for scans that leave this one as it is. */
  probe(): Reader {
    const probe = new Reader(this.machine, this.text, this.file);
    probe.follow(this);
    return probe;
  }

  protected override match(start: number, stack: Int32Array, slot: number): number {
    const verdict = super.match(start, stack, slot);
    if (!this.cutShort && this.#endedInsideToken()) {
      // The unfinished token may be expected only because states were merged, so scan again for those that really fit.
      const probe = this.probe();
      probe.scan(start, this.machine.contexts.entry(this.mode, this.#fitting(stack, slot)));
      this.cutShort = this.#endedInsideToken(probe);
    }
    return verdict;
  }

  #endedInsideToken({ reach, end, lastState }: Reader = this): boolean {
    return reach === this.text.length && end < reach && this.machine.contexts.rows[lastState + Cell.Verdict] === 0;
  }

  #fitting(stack: Int32Array, slot: number, patience: number = Infinity): number[] {
    const { machine } = this;
    // A terminal of another mode cannot be read here. One that is in no mode, such as an indent, can come anywhere.
    const readable = (terminal: number): boolean =>
      machine.modes[this.mode]!.terminals.includes(terminal) ||
      !machine.modes.some((mode) => mode.terminals.includes(terminal));
    return machine
      .terminalsOf(stack[slot + Slot.State]!)
      .filter((terminal) => readable(terminal) && canShift(machine, stack, slot, terminal, patience));
  }
}

/** Takes `reader` to its first fault, or else to the end of the text, and then returns true. */
export function readThrough(reader: CarefulReader, rule: number): boolean {
  return reader.machine.frontiers?.readThrough(reader, rule) ?? run(reader, rule, undefined) !== FAILED;
}

/** Whether `terminal` can be shifted after its reductions. If they number more than `patience`, assume that it can. */
function canShift(
  machine: Machine,
  stack: Int32Array,
  slot: number,
  terminal: number,
  patience: number = Infinity,
): boolean {
  let left = patience;
  const onReduce = left < Infinity ? () => left-- > 0 : undefined;
  return advance(machine, stack, trialAt(stack, slot), terminal, onReduce) !== undefined || left < 0;
}
