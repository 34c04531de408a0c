// Reads the tokens of one text as ANTLR's lexer does. It serves a `Reader`, for all that the parse loop leaves to one.
//
// A token is one or more matches, since `more` joins a match to the next, perhaps in another mode. A scan changes no
// mode itself. It notes the changes that its matches ask for, and the reader makes them when the token is taken.

import { classOfCodePoint, type ModeAction } from "@patois/lexer/runtime";
import { Cell, Transition } from "../engine/contexts.js";
import type { Reader } from "../engine/reader.js";
import type { NearbyTokens } from "../types.js";
import type { AntlrAutomaton } from "./automaton.js";
import { DeadEnds, STRIDE_BITS } from "./dead-ends.js";
import { END_CLASS, type Holds } from "./threads.js";

/** By predicate: the host's function, if it has one. */
export type Answers = readonly (((tokens: NearbyTokens) => boolean) | undefined)[];

type NearbyToken = NonNullable<ReturnType<NearbyTokens["token"]>>;

/** How many earlier tokens a predicate can see. */
const HISTORY = 8;
/** How many empty matches may follow each other, besides one for each mode that they could pop. ANTLR would not stop. */
const MAX_EMPTY = 64;

/** What the latest scan found, until its token is taken. */
interface Pending {
  readonly terminal: number;
  readonly mode: number;
  readonly steps: readonly ModeAction[] | undefined;
  /** Where the token stands if it is empty, or else -1. */
  readonly emptyAt: number;
}

export class AntlrRun {
  readonly #automaton: AntlrAutomaton;
  readonly #reader: Reader;
  readonly #answers: Answers | undefined;
  /** ANTLR tries its rules once even on an empty text, and one with `EOF` may match. */
  beginsAtEnd: boolean;
  #pending: Pending | undefined;
  /** The place of the latest empty token, and how many more may stand there. */
  #emptyAt = -1;
  #emptiesLeft = 0;
  #history: readonly NearbyToken[] = [];
  #deadEnds: DeadEnds | undefined;
  /** The start of the token being read, and the offset at which a predicate stands. */
  #start = 0;
  #offset = 0;
  #hasAsked = false;
  readonly #holds: Holds = (predicate) => this.#ask(predicate);

  constructor(automaton: AntlrAutomaton, reader: Reader, answers: Answers | undefined) {
    this.#automaton = automaton;
    this.#reader = reader;
    this.#answers = answers;
    this.beginsAtEnd = reader.text === "";
  }

  /** Goes on where `other` stands. With `sameText`, the two share their dead ends. */
  copy(other: AntlrRun, sameText: boolean): void {
    this.beginsAtEnd &&= other.beginsAtEnd;
    this.#pending = other.#pending;
    this.#emptyAt = other.#emptyAt;
    this.#emptiesLeft = other.#emptiesLeft;
    this.#history = other.#history;
    if (sameText) this.#deadEnds = other.#deadEnds ??= new DeadEnds(this.#reader.text.length);
  }

  /** Notes a token that the parser gets. */
  pass(terminal: number, start: number, end: number): void {
    this.beginsAtEnd = false;
    if (this.#answers === undefined) return;
    const { machine, text } = this.#reader;
    const token = { name: machine.names[terminal]!, text: text.slice(start, end), start, end };
    this.#history = [token, ...this.#history.slice(0, HISTORY - 1)];
  }

  /** The changes of mode after a token of `terminal`, which is now taken. */
  take(terminal: number): readonly ModeAction[] | undefined {
    const pending = this.#pending;
    const { mode, modeDepth } = this.#reader;
    this.#pending = undefined;
    if (pending?.terminal !== terminal || pending.mode !== mode) return this.#automaton.usualSteps(mode, terminal);
    if (pending.emptyAt >= 0) {
      this.#emptiesLeft = pending.emptyAt === this.#emptyAt ? this.#emptiesLeft - 1 : modeDepth + MAX_EMPTY;
      this.#emptyAt = pending.emptyAt;
    }
    return pending.steps;
  }

  /** Like `Reader.scan`. `modes` is the reader's stack of modes. */
  scan(start: number, modes: readonly number[] | undefined): number {
    const automaton = this.#automaton;
    const reader = this.#reader;
    const { length } = reader.text;
    automaton.beginToken();
    this.#pending = undefined;
    reader.start = reader.reach = this.#start = start;
    let overlay: ModeOverlay | undefined;
    let isHidden = false;
    let terminal = 0;
    for (let pos = start, empties = 0; ; pos = reader.end) {
      const accept = this.#match(pos, overlay?.top ?? reader.mode);
      if (automaton.exhausted) return this.#refuse("token-too-complex", "this token is too deeply nested to read");
      if (this.#deadEnds?.exhausted)
        return this.#refuse("too-much-backtracking", "too many long tokens break off here");
      // ANTLR drops what `more` has gathered if the text ends there.
      if (accept < 0 && pos === length && pos > start && !reader.openEnded)
        return this.#found(-terminal, overlay?.steps());
      if (accept < 0) break;
      const { fate, hidden, steps } = automaton.commandsOf(accept);
      const isIgnored = fate === "skip" || (hidden ?? isHidden);
      terminal = automaton.terminalOf(accept);
      if (reader.end > pos) empties = 0;
      else if (++empties > reader.modeDepth + MAX_EMPTY + pos - start) break;
      const isEmpty = reader.end === start;
      // An empty token that changes no mode would be read again for ever.
      if (isEmpty && !(steps || overlay || this.beginsAtEnd)) break;
      if (isEmpty && start === this.#emptyAt && this.#emptiesLeft === 0) break;
      // An empty ignored token only changes the mode, so it becomes part of the next.
      const goesOn = fate === "more" || (isEmpty && isIgnored);
      if (!goesOn && overlay === undefined) return this.#found(isIgnored ? -terminal : terminal, steps);
      if (steps) {
        overlay ??= new ModeOverlay(modes, reader.mode);
        overlay.apply(steps);
      }
      if (!goesOn) return this.#found(isIgnored ? -terminal : terminal, overlay?.steps());
      isHidden = fate === "more" && (hidden ?? isHidden);
    }
    reader.end = start;
    return 0;
  }

  #found(verdict: number, steps: readonly ModeAction[] | undefined): number {
    const { mode, start, end } = this.#reader;
    this.#pending = { terminal: Math.abs(verdict), mode, steps, emptyAt: start === end ? start : -1 };
    return verdict;
  }

  #refuse(code: string, message: string): number {
    const reader = this.#reader;
    reader.fault = { code, message, reach: reader.text.length };
    reader.end = reader.reach = reader.start;
    return 0;
  }

  /** The `Accept` node of the longest match at `start`, or -1. Sets the reader's `end`, `reach` and `lastState`. */
  #match(start: number, mode: number): number {
    const automaton = this.#automaton;
    const reader = this.#reader;
    const { text } = reader;
    const { dfa } = reader.machine.modes[mode]!;
    this.#offset = reader.end = start;
    let state = automaton.start(mode, this.#holds);
    if (state === Transition.Dead) {
      reader.lastState = automaton.entry(mode);
      return -1;
    }
    this.#hasAsked = false;
    let { rows } = automaton;
    let matched = state;
    let end = start;
    let pos = start;
    let sinceMatch: number[] | undefined;
    while (pos < text.length) {
      const codePoint = text.codePointAt(pos)!;
      const after = pos + (codePoint > 0xffff ? 2 : 1);
      const charClass = classOfCodePoint(dfa, codePoint);
      let next = rows[state + charClass]!;
      if (next === Transition.Unknown) {
        this.#offset = after;
        next = automaton.follow(state, charClass, this.#holds);
        rows = automaton.rows;
      }
      if (next === Transition.Dead) break;
      const crossesStride = pos >> STRIDE_BITS !== after >> STRIDE_BITS;
      state = next;
      pos = after;
      if (rows[state + Cell.Verdict] !== 0) {
        matched = state;
        end = pos;
        sinceMatch = undefined;
      } else if (crossesStride && pos - end > 1 << STRIDE_BITS) {
        if (pos < text.length && this.#deadEnds?.has(automaton.generation, state, pos)) break;
        sinceMatch ??= [];
        sinceMatch.push(state, pos);
      }
    }
    if (pos === text.length) {
      this.#offset = pos;
      const last = automaton.follow(state, END_CLASS, this.#holds);
      if (last !== Transition.Dead && automaton.acceptOf(last) >= 0)
        [matched, end, sinceMatch] = [last, pos, undefined];
    }
    if (sinceMatch) {
      this.#deadEnds ??= new DeadEnds(text.length);
      // A predicate may answer otherwise for a token that starts elsewhere.
      this.#deadEnds.add(automaton.generation, this.#hasAsked ? [] : sinceMatch, pos - end);
      reader.horizon = Math.max(reader.horizon, pos);
    }
    reader.end = end;
    reader.reach = Math.max(reader.reach, pos);
    reader.furthest = Math.max(reader.furthest, pos);
    if (pos > start || start === this.#start) reader.lastState = state;
    return automaton.acceptOf(matched);
  }

  #ask(predicate: number): boolean {
    const { text } = this.#reader;
    const [start, offset, history] = [this.#start, this.#offset, this.#history];
    this.#hasAsked = true;
    const token = (k: number): NearbyToken | undefined =>
      k === 1 ? { name: "", text: text.slice(start, offset), start, end: offset } : history[-k - 1];
    return Boolean(this.#answers?.[predicate]?.({ text, offset, token }) ?? true);
  }
}

/** Changes to a stack of modes that leave the stack itself as it is. A copy would take time for each token. */
class ModeOverlay {
  readonly #stack: readonly number[];
  #popped = 0;
  /** What replaces the topmost mode that was not popped, then the modes above that. */
  readonly #modes: number[];

  constructor(stack: readonly number[] | undefined, top: number) {
    this.#stack = stack ?? [top];
    this.#modes = [top];
  }

  get top(): number {
    return this.#modes.at(-1)!;
  }

  apply(steps: readonly ModeAction[]): void {
    const modes = this.#modes;
    for (const step of steps) {
      if (step.kind === "push") modes.push(step.mode);
      else if (step.kind === "replace") modes[modes.length - 1] = step.mode;
      else if (modes.length > 1) modes.pop();
      else if (this.#popped + 1 < this.#stack.length) modes[0] = this.#stack.at(-1 - ++this.#popped)!;
    }
  }

  /** The net change. */
  steps(): ModeAction[] {
    const changes = this.#modes.map((mode, at): ModeAction => ({ kind: at === 0 ? "replace" : "push", mode }));
    return [{ kind: "pop", count: this.#popped }, ...changes];
  }
}
