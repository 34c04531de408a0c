// The slow path of the scanner. The parse loop scans ordinary tokens itself, and asks a `Reader` for the rest: a
// transition not yet derived, a match that must backtrack, an astral character, a `RegExp` terminal or an error.
//
// The loop also asks the reader for every token that starts before `horizon`. Indentation, tracing and error reports
// set the horizon to `ENDLESS`, so they see the stack before each token and decide what the parser gets. The loop pays
// one comparison for all those features.
//
// Longest match can take quadratic time: with the terminals `a` and `a*b`, each token of "aaaa..." reads to the end of
// the text and then backtracks. So we memoise dead ends, the pairs of a state and an offset that led to no match, and
// stop a scan that meets one.
//
// Reps, "Maximal-munch tokenization in linear time", TOPLAS 20(2), 1998.

import {
  applyModeActions,
  classOfCodePoint,
  DEAD_STATE,
  type IndentationRun,
  START_STATE,
  textStart,
} from "@patois/lexer/runtime";
import type { AntlrRun } from "../antlr/run.js";
import { END, KEYWORD, NOT_A_WORD } from "../tables.js";
import { Cell, matchedIn, Transition, Verdict } from "./contexts.js";
import type { Indenter } from "./indenter.js";
import type { Guide } from "./loop.js";
import type { Machine, Mode } from "./machine.js";
import type { Placeholders } from "./placeholders.js";
import { Slot } from "./stack.js";

/** What `read` returns where no terminal matches. */
export const NO_TOKEN = -1;
/** A horizon past the end of any string. It is still a small integer (Smi) in V8, so it is never boxed. */
export const ENDLESS = 0x3fffffff;

/** Dead ends are remembered once in each stride of 32 characters. */
const STRIDE_BITS = 5;
/** How much of the mode stack `follow` copies. A short lookahead does not pop more, and a deep copy would be slow. */
const MODES_FOLLOWED = 32;

export class Reader {
  readonly machine: Machine;
  readonly text: string;
  readonly file: string | undefined;
  mode = 0;
  horizon = 0;
  /** The latest match. */
  start = 0;
  end = 0;
  /** Where the latest scan stopped, and in which state. */
  reach = 0;
  lastState = 0;
  /** The greatest `reach` so far. The text after it has had no part in what was read. */
  furthest = 0;
  /** How far the text has been read. The tokens of `%indent` can stand before this. */
  scanned: number;
  layout: IndentationRun<number> | undefined;
  indenter: Indenter | undefined;
  /** For an ANTLR grammar, this scans and chooses the changes of mode. */
  readonly antlr: AntlrRun | undefined;
  readonly placeholders: Placeholders | undefined;
  /** For the general parser, once the loop has needed it. */
  guide: Guide | undefined = undefined;
  /** Whether the text is only a prefix, as in completion. If so, its end adds no newline or dedent tokens. */
  openEnded = false;
  /** Why there was no token, where it is not just that nothing matched. `reach` is how far the text was read. */
  fault: { readonly code: string; readonly message: string; readonly reach?: number } | undefined = undefined;
  #modes: number[] | undefined;
  /** The dead ends: for each state, a bit set with one bit for each stride of the text. */
  #deadEnds: Map<number, Uint8Array> | undefined;

  constructor(machine: Machine, text: string, file: string | undefined) {
    this.machine = machine;
    this.file = file;
    this.text = text;
    this.scanned = textStart(text);
    this.layout = machine.indentation && new machine.extensions!.IndentationRun(text, machine.indentation);
    this.indenter = machine.indenter && new machine.extensions!.Indenter(text, machine.indenter);
    this.placeholders = machine.placeholder ? new machine.extensions!.Placeholders(machine.placeholder) : undefined;
    this.antlr = machine.antlr?.begin(this);
    if (this.layout || this.indenter || this.antlr?.beginsAtEnd) this.horizon = ENDLESS;
  }

  /** The next terminal from `pos` that is not skipped, for a parser whose top slot is at `slot`. */
  read(pos: number, stack: Int32Array, slot: number): number {
    const terminal = this.peek(pos, stack, slot);
    if (terminal > END) this.pass(terminal);
    return terminal;
  }

  /** Like `read`, but the indentation filter does not yet count the token as taken. */
  protected peek(pos: number, stack: Int32Array, slot: number): number {
    const { text, layout, indenter } = this;
    this.fault = undefined;
    // Text that error recovery skipped counts as a token of its line, so that the line still gets its newline.
    if (layout && pos > this.scanned) layout.take(NO_TOKEN, this.scanned, pos);
    if (indenter && pos > this.scanned) indenter.tolerate();
    if (!layout || pos > this.scanned) this.scanned = pos;
    for (;;) {
      const at = this.scanned;
      let added = layout?.insert(at, at < text.length ? "unknown" : this.openEnded ? "token" : "end");
      if (indenter) added = indenter.due() ?? (at < text.length || this.openEnded ? undefined : indenter.closing());
      if (added === undefined) {
        this.start = this.end = at;
        if (at === text.length) return this.antlr?.beginsAtEnd ? Math.max(END, this.scan(at, 0)) : END;
        const verdict = this.match(at, stack, slot);
        if (verdict < 0 || indenter?.drops(verdict)) {
          if (!this.#skip(Math.abs(verdict))) return NO_TOKEN;
          continue;
        }
        added = layout?.insert(at, "token");
        if (added === undefined) return verdict || NO_TOKEN;
      }
      this.start = added.start;
      this.end = added.end;
      this.fault = added.fault;
      return added.fault ? NO_TOKEN : added.name;
    }
  }

  /** Moves past the token from `start` to `end`. */
  pass(terminal: number): void {
    this.layout?.take(terminal, this.start, this.end);
    this.indenter?.take(terminal, this.start, this.end);
    this.antlr?.pass(terminal, this.start, this.end);
    if (this.end > this.scanned) this.scanned = this.end;
  }

  #skip(terminal: number): boolean {
    const { start, end } = this;
    const { opens, spelling } = this.machine.terminals[terminal]!;
    const next = opens === undefined ? end : this.machine.extensions!.skipNested(this, opens, start);
    if (next < 0) {
      this.start = start;
      this.end = end;
      this.fault = { code: "unfinished-token", message: `unfinished ${spelling}`, reach: ~next };
      return false;
    }
    this.changeMode(terminal);
    this.layout?.skip(start, next);
    this.scanned = next;
    return true;
  }

  /** Copies the position, indentation and top modes of `other`, and shares its memo of dead ends. */
  follow(other: Reader): void {
    this.mode = other.mode;
    this.scanned = other.scanned;
    this.layout = other.layout?.copy();
    this.indenter = other.indenter?.copy();
    this.openEnded = other.openEnded;
    this.#modes = other.#modes?.slice(-MODES_FOLLOWED);
    this.antlr?.copy(other.antlr!, true);
    other.#deadEnds ??= new Map();
    this.#deadEnds = other.#deadEnds;
  }

  /** Goes on where `other` stands. This reader's text may differ from that of `other` after that place. */
  resume(other: Reader): void {
    const { text } = this;
    this.mode = other.mode;
    this.scanned = other.scanned;
    if (this.layout) Object.assign(this.layout, other.layout, { text });
    if (this.indenter) Object.assign(this.indenter, other.indenter, { text });
    this.antlr?.copy(other.antlr!, false);
    this.#modes = other.#modes?.slice();
  }

  /** The number of modes on the lexer's stack. */
  get modeDepth(): number {
    return this.#modes?.length ?? 1;
  }

  changeMode(terminal: number): void {
    let { steps } = this.machine.terminals[terminal]!;
    if (steps && this.antlr) steps = this.antlr.take(terminal);
    if (!steps) return;
    this.#modes ??= [0];
    this.mode = applyModeActions(this.#modes, steps);
  }

  /** The verdict on the text at `start`: a terminal, a negated one to skip, or 0. */
  protected match(start: number, stack: Int32Array, slot: number): number {
    return this.scan(start, this.machine.entry(stack[slot + Slot.State]!, this.mode));
  }

  /** Like `match`, in the context that `entry` begins. */
  scan(start: number, entry: number): number {
    if (this.antlr) return this.antlr.scan(start, this.#modes);
    const { text } = this;
    const { contexts, terminals, modes } = this.machine;
    const { dfa } = modes[this.mode]!;
    let state = entry;
    let pos = start;
    let verdict = 0;
    let end = start;
    // The longest match that is neither name nor keyword. It wins if the keyword rules block a longer match.
    let plain = 0;
    let plainEnd = start;
    let sinceMatch: number[] | undefined;
    let firstClass = 0;
    const { classOf } = dfa;
    const { length } = text;
    let { rows } = contexts;
    while (pos < length) {
      // A language with indentation reads every token here, mostly before V8 has optimised this, so calls are dear.
      let codePoint = text.charCodeAt(pos);
      if (codePoint >= 0x80) codePoint = text.codePointAt(pos)!;
      const charClass = codePoint < 0x80 ? classOf[codePoint]! : classOfCodePoint(dfa, codePoint);
      if (pos === start) firstClass = charClass;
      let next = rows[state + charClass]!;
      if (next === Transition.Unknown) {
        next = contexts.advance(state, charClass, state === entry);
        ({ rows } = contexts);
      }
      if (next === Transition.Dead) break;
      state = next < 0 ? -next : next;
      const previousStride = pos >> STRIDE_BITS;
      pos += codePoint > 0xffff ? 2 : 1;
      const stride = pos >> STRIDE_BITS;
      const found = rows[state + Cell.Verdict]!;
      if (found !== 0) {
        verdict = found;
        end = pos;
        sinceMatch = undefined;
        if (found !== Verdict.Blocked && terminals[found < 0 ? -found : found]!.word === NOT_A_WORD) {
          plain = found;
          plainEnd = pos;
        }
      } else if (stride !== previousStride && pos - end > 1 << STRIDE_BITS) {
        if ((this.#deadEnds?.get(state)?.[stride >> 3] ?? 0) & (1 << (stride & 7))) break;
        sinceMatch ??= [];
        sinceMatch.push(state, stride);
      }
    }
    if (sinceMatch) this.#rememberDeadEnds(sinceMatch, pos);
    this.start = start;
    this.end = verdict === Verdict.Blocked ? plainEnd : end;
    this.reach = pos;
    if (pos > this.furthest) this.furthest = pos;
    this.lastState = state;
    if (verdict === Verdict.Blocked) verdict = plain;
    return dfa.fallbacks.length > 0 && dfa.fallbacks[firstClass]!.length > 0
      ? this.machine.extensions!.tryFallbacks(this, contexts.contextOf(entry), verdict)
      : verdict;
  }

  #rememberDeadEnds(pairs: readonly number[], reach: number): void {
    this.#deadEnds ??= new Map();
    for (let i = 0; i < pairs.length; i += 2) {
      const stride = pairs[i + 1]!;
      const bits = this.#deadEnds.get(pairs[i]!) ?? new Uint8Array((this.text.length >> (STRIDE_BITS + 3)) + 1);
      bits[stride >> 3]! |= 1 << (stride & 7);
      this.#deadEnds.set(pairs[i]!, bits);
    }
    this.horizon = Math.max(this.horizon, reach);
  }

  /** Whether the text from `start` to `end` is a reserved keyword. */
  isReserved(mode: Mode, start: number, end: number): boolean {
    return this.matching(mode, start, end).some((terminal) => this.machine.terminals[terminal]!.word === KEYWORD);
  }

  /** The terminals of the automaton that match the text from `start` to `end`. */
  matching(mode: Mode, start: number, end: number): number[] {
    const { dfa } = mode;
    let state = START_STATE;
    for (let pos = start; pos < end && state !== DEAD_STATE; ) {
      const codePoint = this.text.codePointAt(pos)!;
      state = dfa.transitions[state * dfa.classCount + classOfCodePoint(dfa, codePoint)]!;
      pos += codePoint > 0xffff ? 2 : 1;
    }
    return matchedIn(mode, state);
  }
}
