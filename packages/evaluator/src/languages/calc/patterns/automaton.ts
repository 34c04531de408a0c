// The automaton of a pattern, and the search for a path through it.
//
// The search backtracks, so it prefers the match that JavaScript would. But it
// marks each fork at each position, and never tries the pair again: a second
// try could only fail as the first did. So its time is at most the size of the
// pattern times the length of the text. Only a lookaround, which is a search of
// its own, can take longer, and every move is charged.
//
// This is the method of RE2's "bit state" matcher.

import { allocate, spend } from "../../../index.js";

/** A node of an automaton. */
export type State =
  /** Takes one code point. A lookbehind reads backwards. */
  | { readonly kind: "read"; readonly has: (code: number) => boolean; readonly back: boolean; readonly next: State }
  | Fork
  /** `test` is a sticky regex that takes no text, such as `\b`. */
  | { readonly kind: "anchor"; readonly test: RegExp; readonly next: State }
  | { readonly kind: "look"; readonly body: State; readonly negated: boolean; readonly next: State }
  /** Notes where the part to extract starts or ends. */
  | { readonly kind: "start" | "end"; readonly next: State }
  | { readonly kind: "accept" };

/** A choice, which tries `next` before `other`. Forks are numbered from 0. */
export interface Fork {
  readonly kind: "fork";
  readonly number: number;
  next: State;
  other: State;
}

/** A compiled pattern. */
export interface Automaton {
  readonly entry: State;
  readonly forks: number;
  /** A measure of the memory that the automaton holds. */
  readonly parts: number;
}

/** A path so far. `start` and `end` bound the part to extract, and are -1 until it is found. */
interface Thread {
  readonly state: State;
  readonly at: number;
  readonly start: number;
  readonly end: number;
}

const MOVES_PER_STEP = 4;
const MOVES_PER_PAYMENT = 1024;
const BYTES_PER_THREAD = 80;
const BYTES_PER_MARK = 16;
const MARKS_PER_STEP = 1024;
const LAST_SINGLE_UNIT = 0xffff;

function codePointBefore(text: string, at: number): number | undefined {
  const pair = text.codePointAt(at - 2) ?? 0;
  return pair > LAST_SINGLE_UNIT ? pair : at > 0 ? text.charCodeAt(at - 1) : undefined;
}

class Search {
  /** One bit for each fork at each position. */
  private readonly tried: Uint8Array;
  private moves = 0;

  constructor(
    private readonly text: string,
    private readonly forks: number,
  ) {
    const marks = forks * (text.length + 1);
    allocate(marks / 8);
    spend(marks / MARKS_PER_STEP);
    this.tried = new Uint8Array(Math.ceil(marks / 8));
  }

  /** The first path from `first` that is accepted. `trail`, if given, gains each mark that is made. */
  run(first: Thread, trail?: number[]): Thread | undefined {
    const { text, tried, forks } = this;
    const choices = [first];
    let deepest = 1;
    for (let thread = choices.pop(); thread !== undefined; thread = choices.pop()) {
      let { state, at, start, end } = thread;
      for (; ; state = state.next) {
        if (++this.moves === MOVES_PER_PAYMENT) this.pay();
        if (state.kind === "read") {
          const code = state.back ? codePointBefore(text, at) : text.codePointAt(at);
          if (code === undefined || !state.has(code)) break;
          at += (code > LAST_SINGLE_UNIT ? 2 : 1) * (state.back ? -1 : 1);
        } else if (state.kind === "fork") {
          const mark = at * forks + state.number;
          const byte = Math.floor(mark / 8);
          if (tried[byte]! & (1 << (mark & 7))) break;
          tried[byte]! |= 1 << (mark & 7);
          if (trail?.push(mark)) allocate(BYTES_PER_MARK);
          if (choices.push({ state: state.other, at, start, end }) > deepest) {
            deepest++;
            allocate(BYTES_PER_THREAD);
          }
        } else if (state.kind === "anchor") {
          state.test.lastIndex = at;
          if (!state.test.test(text)) break;
        } else if (state.kind === "look") {
          const found = this.look({ state: state.body, at, start, end });
          if (state.negated === (found !== undefined)) break;
          if (found !== undefined) ({ start, end } = found);
        } else if (state.kind === "accept") return { state, at, start, end };
        else if (state.kind === "start") start = at;
        else end = at;
      }
    }
    return undefined;
  }

  /** A lookaround that succeeds takes its marks back, since they do not stand for failures. */
  private look(first: Thread): Thread | undefined {
    spend(1);
    const trail: number[] = [];
    const found = this.run(first, trail);
    if (found !== undefined) for (const mark of trail) this.tried[Math.floor(mark / 8)]! &= ~(1 << (mark & 7));
    return found;
  }

  pay(): void {
    spend(this.moves / MOVES_PER_STEP);
    this.moves = 0;
  }
}

/** The bounds of the part to extract from the first match, or `undefined` if nothing matches. */
export function search({ entry, forks }: Automaton, text: string): { start: number; end: number } | undefined {
  const searcher = new Search(text, forks);
  const found = searcher.run({ state: entry, at: 0, start: -1, end: -1 });
  searcher.pay();
  return found;
}
