// Longest match in linear time.
//
// With the patterns `a` and `a*b`, each token of "aaaa..." reads to the end of
// the text before it backs up, which is quadratic. But the automaton is
// deterministic: a state that once led to no match from some offset never
// will. Remember such dead ends, and stop on meeting one.
//
// Unlike the paper, we remember only at every 32nd offset, and only after a
// long back-up, so ordinary text pays nothing.
//
// Reps, "Maximal-munch tokenization in linear time", TOPLAS 20(2), 1998.

import { classOfCodePoint, DEAD_STATE, type Dfa, START_STATE } from "./dfa.js";

const STRIDE_BITS = 5;

/** A back-up of at most this many characters is not remembered. */
const MAX_BACKUP = 1 << STRIDE_BITS;

/** Finds longest matches in one text. The memo of dead ends holds only for that text and one `accepts` function. */
export class LinearMatcher {
  /** The end of the latest match, or its start if there was none. */
  end = 0;
  /** The furthest offset with a known dead end. A token that starts before it must use `match`, to stay linear. */
  horizon = 0;
  readonly #dfa: Dfa;
  readonly #text: string;
  readonly #accepts: (state: number) => boolean;
  /** For each state, a bit per stride of the text. */
  readonly #deadEnds = new Map<number, Uint8Array>();

  constructor(dfa: Dfa, text: string, accepts: (state: number) => boolean) {
    this.#dfa = dfa;
    this.#text = text;
    this.#accepts = accepts;
  }

  /** The state in which the longest match at `start` ends, or `DEAD_STATE`. */
  match(start: number): number {
    const dfa = this.#dfa;
    const text = this.#text;
    // Pairs of `state, stride` passed since the latest match. A short back-up is not worth remembering.
    let trail: number[] | undefined;
    let matched = DEAD_STATE;
    let pos = start;
    this.end = start;
    for (let state = START_STATE; pos < text.length; ) {
      const codePoint = text.codePointAt(pos)!;
      state = dfa.transitions[state * dfa.classCount + classOfCodePoint(dfa, codePoint)]!;
      if (state === DEAD_STATE) break;
      const previousStride = pos >> STRIDE_BITS;
      pos += codePoint > 0xffff ? 2 : 1;
      const stride = pos >> STRIDE_BITS;
      if (this.#accepts(state)) {
        matched = state;
        this.end = pos;
        trail = undefined;
      } else if (stride !== previousStride) {
        if (this.#isDeadEnd(state, stride)) break;
        if (pos - this.end <= MAX_BACKUP) continue;
        trail ??= [];
        trail.push(state, stride);
      }
    }
    if (trail) {
      for (let i = 0; i < trail.length; i += 2) this.#markDeadEnd(trail[i]!, trail[i + 1]!);
      this.horizon = Math.max(this.horizon, pos);
    }
    return matched;
  }

  #isDeadEnd(state: number, stride: number): boolean {
    return ((this.#deadEnds.get(state)?.[stride >> 3] ?? 0) & (1 << (stride & 7))) !== 0;
  }

  #markDeadEnd(state: number, stride: number): void {
    const bits = this.#deadEnds.get(state) ?? new Uint8Array((this.#text.length >> (STRIDE_BITS + 3)) + 1);
    bits[stride >> 3]! |= 1 << (stride & 7);
    this.#deadEnds.set(state, bits);
  }
}
