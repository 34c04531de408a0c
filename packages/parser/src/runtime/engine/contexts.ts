// Contextual lexing: the lexer tries only the terminals that the parser can accept in its current state.
//
// A lexer mode has one DFA for all its terminals, but an LR state accepts only a few of them, which we call its
// context. After `x =`, for example, a `/` may begin a regex but cannot be a division. Filtering the matches of each
// token would slow the scanner, and a free-text terminal from elsewhere in the grammar would keep every scan running to
// the end of the line.
//
// So we derive a DFA for each context, lazily, one transition at a time as the input needs it. A derived state stores
// its verdict: the terminal that wins there by context, rank, priority and the keyword rules. A transition is dead as
// soon as no wanted terminal can match any more. The scanning loop only follows transitions.
//
// All derived states share `rows`. A state is the offset of its first transition, and the cells before it are:
//
//   [ index into `#origins` | verdict | quick verdict ] [ a transition for each character class ]
//
// A transition holds the next state, `Unknown` or `Dead`. The state is negated where a terminal that `RegExp` matches
// may also begin, which sends the parse loop to the `Reader`.
//
// Van Wyk and Schwerdfeger, "Context-Aware Scanning for Parsing Extensible Languages", GPCE 2007.

import { DEAD_STATE, START_STATE } from "@patois/lexer/runtime";
import { type AnyTables, KEYWORD, NAME, type Retyping, SOFT_KEYWORD } from "../tables.js";
import type { Mode, Terminal } from "./machine.js";

export enum Transition {
  Unknown = 0,
  Dead = -1,
}

export enum Cell {
  Count = 3,
  Origin = -3,
  /** A terminal to take, a negated one to skip, `Verdict.Blocked`, or 0 if the state accepts nothing. */
  Verdict = -2,
  /** A terminal to take, `Verdict.Skip`, or 0 if it takes the `Reader` to decide. */
  QuickVerdict = -1,
}

export enum Verdict {
  Skip = -1,
  /** The text is a keyword where a name is wanted, or a name that only begins with the keyword wanted. */
  Blocked = 0x7fffffff,
}

export interface Context {
  readonly mode: Mode;
  /** By terminal: itself if the parser can take it, negated if it is to be skipped, otherwise 0. */
  readonly verdicts: Int32Array;
  /**
   * Lark's string terminals that are not matched directly, but by retyping a regex terminal's token. See `Retyping`.
   */
  readonly replaced: ReadonlySet<number>;
  readonly states: Map<number, number>;
}

/** What a derived state stands for. */
interface Origin {
  readonly context: Context;
  readonly dfaState: number;
  /** The priority of the latest match, which a longer one must reach. */
  readonly floor: number;
  /** Whether the latest match is a keyword, which a longer name would cancel. */
  readonly afterKeyword: boolean;
}

export class Contexts {
  /** The derived states. The array is replaced when it grows, so read this field again after `entry` or `advance`. */
  rows: Int32Array = new Int32Array(1024);
  #used = 0;
  readonly #origins: Origin[] = [];
  readonly #entries = new Map<string, number>();
  readonly #terminals: readonly Terminal[];
  readonly #modes: readonly Mode[];
  readonly #retypings: ReadonlyMap<number, Retyping> | undefined;
  /** The newline terminal of Lark's indenter. Every context matches it, so that it can be dropped between brackets. */
  readonly #newline: number | undefined;

  constructor(terminals: readonly Terminal[], modes: readonly Mode[], { retypings, indenter }: AnyTables) {
    this.#retypings = retypings && new Map(retypings.map((retyping) => [retyping.terminal, retyping]));
    this.#newline = indenter?.newline;
    this.#terminals = terminals;
    this.#modes = modes;
  }

  /** The state in which to begin a token, when the parser can take `terminals`. */
  entry(modeIndex: number, terminals: readonly number[], skips: boolean = true): number {
    const key = `${modeIndex} ${skips} ${terminals}`;
    let entry = this.#entries.get(key);
    if (entry === undefined) {
      const mode = this.#modes[modeIndex]!;
      const verdicts = new Int32Array(this.#terminals.length);
      for (const terminal of terminals) verdicts[terminal] = terminal;
      if (this.#newline !== undefined) verdicts[this.#newline] = this.#newline;
      for (const terminal of skips ? mode.ignored : []) {
        if (this.#retypings || verdicts[terminal] === 0) verdicts[terminal] = -terminal;
      }
      const offered = [...(this.#retypings?.values() ?? [])].filter(({ terminal }) => verdicts[terminal] !== 0);
      const replaced = new Set(offered.flatMap((retyping) => retyping.replaced));
      const context = { mode, verdicts, replaced, states: new Map() };
      entry = this.#add({ context, dfaState: START_STATE, floor: 0, afterKeyword: false }, 0);
      this.#entries.set(key, entry);
    }
    return entry;
  }

  contextOf(state: number): Context {
    return this.#origin(state).context;
  }

  /** Computes and stores a transition that is still `Unknown`. `isEntry` says that `state` begins a token. */
  advance(state: number, charClass: number, isEntry: boolean): number {
    const origin = this.#origin(state);
    const { context, floor, afterKeyword } = origin;
    const { verdicts, mode } = context;
    const dfaState = mode.dfa.transitions[origin.dfaState * mode.dfa.classCount + charClass]!;
    let next = this.#derive({ context, dfaState, floor, afterKeyword });
    const contested =
      isEntry &&
      mode.dfa.fallbacks[charClass]?.some(({ pattern }) => {
        const terminal = mode.terminals[pattern]!;
        return verdicts[terminal] !== 0 || this.#terminals[terminal]!.word === NAME;
      });
    if (contested && next !== Transition.Dead) next = -next;
    this.rows[state + charClass] = next;
    return next;
  }

  /** The nearest terminal that a scan now in `state` could still match. */
  goal(state: number): number {
    return this.#goal(this.#origin(state));
  }

  /** The priority of the latest match of a scan now in `state`. */
  floorOf(state: number): number {
    return this.#origin(state).floor;
  }

  /** Whether a token of this terminal may be retyped, as Lark turns the name `if` into the keyword. */
  canRetype(terminal: number): boolean {
    return this.#retypings?.has(terminal) ?? false;
  }

  /** The terminal that `verdict` is retyped to, or else `verdict`. `matched` are all that match the same text. */
  retype(verdict: number, matched: readonly number[], { verdicts }: Context): number {
    const strings = this.#retypings?.get(verdict)?.strings;
    return strings?.find((string) => verdicts[string] !== 0 && matched.includes(string)) ?? verdict;
  }

  /**
   * Whether verdict `a` wins over `b`. The higher priority wins, then the longer match, then a token over skipped text,
   * then the lower rank. `a` is `lead` characters longer, and `floor` replaces the priority of `b`.
   */
  beats(a: number, b: number, lead: number, floor?: number): boolean {
    if (b === 0) return true;
    const first = this.#terminals[Math.abs(a)]!;
    const second = this.#terminals[Math.abs(b)]!;
    const priority = floor ?? second.priority;
    if (first.priority !== priority) return first.priority > priority;
    if (lead !== 0) return lead > 0;
    if (Math.sign(a) !== Math.sign(b)) return Math.sign(a) > Math.sign(b);
    return first.rank < second.rank;
  }

  #origin(state: number): Origin {
    return this.#origins[this.rows[state + Cell.Origin]!]!;
  }

  /** The derived state for `from.dfaState`, made on first use. The rest of `from` describes the latest match. */
  #derive(from: Origin): number {
    const { context, dfaState, floor, afterKeyword } = from;
    if (dfaState === DEAD_STATE) return Transition.Dead;
    const key = (floor * 2 + Number(afterKeyword)) * context.mode.dfa.accepts.length + dfaState;
    let state = context.states.get(key);
    if (state === undefined) {
      state = this.#goal(from) === 0 ? Transition.Dead : this.#settle(from);
      context.states.set(key, state);
    }
    return state;
  }

  /** Picks the winner among the terminals that match in `from.dfaState`, and adds the derived state. */
  #settle(from: Origin): number {
    const { context, dfaState, floor } = from;
    const terminals = this.#terminals;
    const matched = matchedIn(context.mode, from.dfaState);
    const reserved = matched.some((terminal) => terminals[terminal]!.word === KEYWORD);
    let winner = 0;
    let blocked = false;
    for (const terminal of matched) {
      if (context.replaced.has(terminal)) continue;
      const verdict = context.verdicts[terminal]!;
      const { word, priority } = terminals[terminal]!;
      if (word === NAME && (verdict === 0 ? from.afterKeyword : reserved)) blocked = true;
      else if (verdict !== 0 && priority >= floor && this.beats(verdict, winner, 0)) winner = verdict;
    }
    if (winner === 0)
      return blocked
        ? this.#add({ context, dfaState, floor, afterKeyword: false }, Verdict.Blocked)
        : this.#add(from, 0);
    const { word, priority } = terminals[Math.abs(winner)]!;
    return this.#add(
      { context, dfaState, floor: priority, afterKeyword: word >= SOFT_KEYWORD },
      this.retype(winner, matched, context),
    );
  }

  /** Searches breadth first for a terminal that would change the outcome of the scan. */
  #goal({ context, dfaState, floor, afterKeyword }: Origin): number {
    const { mode, verdicts } = context;
    const { transitions, classCount, accepts, acceptSets } = mode.dfa;
    const reached = [dfaState];
    const seen = new Set<number>().add(DEAD_STATE).add(dfaState);
    for (let next = 0; next < reached.length; next++) {
      const state = reached[next]!;
      const patterns = acceptSets[accepts[state]!]!;
      for (let i = 0; i < patterns.length; i++) {
        const terminal = mode.terminals[patterns[i]!]!;
        const { word, priority } = this.#terminals[terminal]!;
        if (verdicts[terminal] === 0 ? afterKeyword && word === NAME : priority >= floor) return terminal;
      }
      for (let at = state * classCount, last = DEAD_STATE; at < (state + 1) * classCount; at++) {
        if (transitions[at] === last) continue;
        last = transitions[at]!;
        if (seen.has(last)) continue;
        seen.add(last);
        reached.push(last);
      }
    }
    return 0;
  }

  #add(origin: Origin, verdict: number): number {
    const state = this.#used + Cell.Count;
    this.#used = state + origin.context.mode.dfa.classCount;
    if (this.#used > this.rows.length) {
      const rows = new Int32Array(this.#used * 2);
      rows.set(this.rows);
      this.rows = rows;
    }
    this.rows[state + Cell.Origin] = this.#origins.length;
    this.#origins.push(origin);
    this.rows[state + Cell.Verdict] = verdict;
    const skipped = verdict < 0 ? this.#terminals[-verdict] : undefined;
    if (skipped) this.rows[state + Cell.QuickVerdict] = skipped.steps || skipped.opens !== undefined ? 0 : Verdict.Skip;
    else if (verdict !== Verdict.Blocked) this.rows[state + Cell.QuickVerdict] = verdict;
    return state;
  }
}

/** The terminals that match the text which led to `dfaState`. */
export function matchedIn({ dfa, terminals }: Mode, dfaState: number): number[] {
  return dfa.acceptSets[dfa.accepts[dfaState]!]!.map((pattern) => terminals[pattern]!);
}
