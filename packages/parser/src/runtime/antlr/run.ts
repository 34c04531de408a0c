// Reads the tokens of one text as ANTLR's lexer does. It serves a `Reader`, for all that the parse loop leaves to one.
//
// A token is one or more matches, since `more` joins a match to the next, perhaps in another mode. A scan changes no
// mode itself. It notes the changes that its matches ask for, and the reader makes them when the token is taken.

import type { ModeAction } from "@patois/lexer/runtime";
import { Reader } from "../engine/reader.js";
import type { NearbyToken, NearbyTokens } from "../types.js";
import type { AntlrAutomaton } from "./automaton.js";
import { Matcher } from "./matcher.js";
import { ModeOverlay } from "./overlay.js";

/** By predicate: the host's function, if it has one. */
export type Answers = readonly (((tokens: NearbyTokens) => boolean) | undefined)[];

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
  readonly #matcher: Matcher;
  readonly #answers: Answers | undefined;
  /** ANTLR tries its rules once even on an empty text, and one with `EOF` may match. */
  beginsAtEnd: boolean;
  #pending: Pending | undefined;
  /** The place of the latest empty token, and how many more may stand there. */
  #emptyAt = -1;
  #emptiesLeft = 0;
  #history: readonly NearbyToken[] = [];
  /** The start of the token being read. */
  #start = 0;

  constructor(automaton: AntlrAutomaton, reader: Reader, answers: Answers | undefined) {
    this.#automaton = automaton;
    this.#reader = reader;
    this.#matcher = new Matcher(automaton, reader, (predicate, offset) => this.#ask(predicate, offset));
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
    if (sameText) this.#matcher.share(other.#matcher);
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
    this.#pending = undefined;
    return this.#matcher.plain(start) || this.#scanInFull(start, modes);
  }

  #scanInFull(start: number, modes: readonly number[] | undefined): number {
    const automaton = this.#automaton;
    const reader = this.#reader;
    const { text } = reader;
    automaton.beginToken();
    reader.start = reader.reach = this.#start = start;
    if (automaton.refused?.start === start && automaton.refused.text === text) return this.#refuseAsComplex();
    let overlay: ModeOverlay | undefined;
    let isHidden = false;
    let terminal = 0;
    for (let pos = start, empties = 0; ; pos = reader.end) {
      const accept = this.#matcher.longest(pos, overlay?.top ?? reader.mode);
      if (automaton.exhausted) return this.#refuseAsComplex();
      if (this.#matcher.exhausted) return this.#refuse("too-much-backtracking", "too many long tokens break off here");
      // ANTLR drops what `more` has gathered if the text ends there.
      if (accept < 0 && pos === text.length && pos > start && !reader.openEnded)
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

  /** For the token at `start`: a hint if one of `expected` matches its text too, but loses to an earlier rule. */
  rivalHint(start: number, expected: readonly number[]): string | undefined {
    const { machine, text, mode } = this.#reader;
    const probe = new Reader(machine, text, undefined);
    probe.follow(this.#reader);
    probe.antlr!.#start = start;
    const matcher = probe.antlr!.#matcher;
    this.#automaton.beginToken();
    if (matcher.longest(start, mode) < 0) return undefined;
    const [winner, ...losers] = this.#automaton.matchedIn(matcher.matched);
    const loser = losers.find((terminal) => terminal !== winner && expected.includes(terminal));
    if (loser === undefined) return undefined;
    return `${machine.names[loser]} matches this too, but the lexer takes ${machine.names[winner!]}, which comes first`;
  }

  #found(verdict: number, steps: readonly ModeAction[] | undefined): number {
    const { mode, start, end } = this.#reader;
    this.#pending = { terminal: Math.abs(verdict), mode, steps, emptyAt: start === end ? start : -1 };
    return verdict;
  }

  #refuseAsComplex(): number {
    const { text, start } = this.#reader;
    this.#automaton.refused = { text, start };
    return this.#refuse("token-too-complex", "this token is too deeply nested to read");
  }

  #refuse(code: string, message: string): number {
    const reader = this.#reader;
    reader.fault = { code, message, reach: reader.text.length };
    reader.end = reader.reach = reader.start;
    return 0;
  }

  #ask(predicate: number, offset: number): boolean {
    const { text } = this.#reader;
    const start = this.#start;
    const history = this.#history;
    const token = (k: number): NearbyToken | undefined =>
      k === 1 ? { name: "", text: text.slice(start, offset), start, end: offset } : history[-k - 1];
    return Boolean(this.#answers?.[predicate]?.({ text, offset, token }) ?? true);
  }
}
