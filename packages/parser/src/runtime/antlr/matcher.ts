// The longest match among the rules of one mode, in the text of one `Reader`.

import { classOfCodePoint } from "@patois/lexer/runtime";
import { Cell, Transition, Verdict } from "../engine/contexts.js";
import type { Reader } from "../engine/reader.js";
import type { AntlrAutomaton } from "./automaton.js";
import { DeadEnds, STRIDE_BITS } from "./dead-ends.js";
import { END_CLASS, type Holds } from "./threads.js";

export class Matcher {
  /** The state at the end of the latest match of `longest`. */
  matched = 0;
  readonly #automaton: AntlrAutomaton;
  readonly #reader: Reader;
  readonly #holds: Holds;
  #deadEnds: DeadEnds | undefined;
  /** Where a predicate would stand, and whether the latest match has met one. */
  #offset = 0;
  #hasAsked = false;

  /** `ask` says whether a predicate holds at an offset. */
  constructor(automaton: AntlrAutomaton, reader: Reader, ask: (predicate: number, offset: number) => boolean) {
    this.#automaton = automaton;
    this.#reader = reader;
    this.#holds = (predicate) => {
      this.#hasAsked = true;
      return ask(predicate, this.#offset);
    };
  }

  /** Whether backtracking has passed its limit. */
  get exhausted(): boolean {
    return this.#deadEnds?.exhausted ?? false;
  }

  /** Shares the dead ends of a matcher for the same text. */
  share(other: Matcher): void {
    other.#deadEnds ??= new DeadEnds(this.#reader.text.length);
    this.#deadEnds = other.#deadEnds;
  }

  /**
   * The verdict on a token that the parse loop could have scanned itself, or else 0. The general parser reads ahead
   * through this, so it allocates nothing.
   */
  plain(start: number): number {
    const reader = this.#reader;
    if (this.#deadEnds !== undefined && start < this.#deadEnds.reach) return 0;
    const { text, mode } = reader;
    const { rows } = this.#automaton;
    const { classOf } = reader.machine.modes[mode]!.dfa;
    let state = this.#automaton.entry(mode);
    let end = start;
    for (; end < text.length; end++) {
      // As in the parse loop, calling the function directly avoids a megamorphic lookup.
      const code = String.prototype.charCodeAt.call(text, end);
      const next = code < classOf.length ? rows[(state + classOf[code]!) | 0]! : Transition.Unknown;
      if (next === Transition.Unknown) return 0;
      if (next === Transition.Dead) break;
      state = next;
    }
    const quick = rows[state + Cell.QuickVerdict]!;
    if (quick === 0) return 0;
    reader.start = start;
    reader.end = reader.reach = end;
    reader.lastState = state;
    if (end > reader.furthest) reader.furthest = end;
    return quick === Verdict.Skip ? -rows[state + Cell.Verdict]! : quick;
  }

  /** The `Accept` node of the longest match at `start`, or -1. Sets the reader's `end`, `reach` and `lastState`. */
  longest(start: number, mode: number): number {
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
      this.#deadEnds.add(automaton.generation, this.#hasAsked ? [] : sinceMatch, end, pos);
      reader.horizon = Math.max(reader.horizon, pos);
    }
    this.matched = matched;
    reader.end = end;
    reader.reach = Math.max(reader.reach, pos);
    reader.furthest = Math.max(reader.furthest, pos);
    reader.lastState = state;
    return automaton.acceptOf(matched);
  }
}
