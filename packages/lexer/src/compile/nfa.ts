// Patterns to a nondeterministic automaton.
//
// Each part is built knowing the state that follows it, back to front, so no
// dangling edges need patching.
//
// Thompson, "Regular Expression Search Algorithm", CACM 11(6), 1968.

import type { CharSet } from "../pattern/char-set.js";
import { tooLarge } from "../pattern/error.js";
import type { Pattern } from "../pattern/pattern.js";

const MAX_NFA_STATES = 200_000;

/** `pattern` is the index of the pattern that the state came from; `set` indexes `Nfa.sets`. */
export type NfaState = { readonly pattern: number } & (
  | { readonly kind: "read"; readonly set: number; readonly next: number }
  | { readonly kind: "fork"; readonly targets: number[] }
  | { readonly kind: "accept" }
);

export class Nfa {
  readonly states: NfaState[] = [];
  readonly starts: number[] = [];
  readonly sets: CharSet[] = [];
  /** By identity first, which spares spelling out a big set for each copy in a repetition. */
  readonly #setIndex = new Map<CharSet | string, number>();
  #pattern = 0;

  add(pattern: Pattern, index: number): void {
    this.#pattern = index;
    this.starts.push(this.#build(pattern, this.#state({ kind: "accept", pattern: index })));
  }

  /** The index of `set` in `sets`, where it is added if new. */
  intern(set: CharSet): number {
    let index = this.#setIndex.get(set);
    if (index === undefined) {
      const key = set.join();
      index = this.#setIndex.get(key) ?? this.sets.push(set) - 1;
      this.#setIndex.set(key, index).set(set, index);
    }
    return index;
  }

  #build({ shape }: Pattern, next: number): number {
    switch (shape.kind) {
      case "chars":
        return this.#read(shape.set, next);
      case "sequence":
        return shape.parts.reduceRight((rest, part) => this.#build(part, rest), next);
      case "choice":
        return this.#fork(shape.parts.map((part) => this.#build(part, next)));
      case "repeat":
        return this.#repeat((rest) => this.#build(shape.body, rest), shape.min, shape.max, next);
      case "regex":
      case "group":
        return this.#build(shape.body, next);
      default:
        throw new TypeError(`an automaton cannot express a ${shape.kind}`);
    }
  }

  #repeat(copy: (next: number) => number, min: number, max: number, next: number): number {
    let entry = next;
    let required = min;
    if (max === Infinity) {
      const targets = [next];
      const loop = this.#fork(targets);
      const body = copy(loop);
      targets.push(body);
      // The loop's body doubles as the last required copy.
      entry = required-- > 0 ? body : loop;
    } else {
      for (let optional = max - min; optional > 0; optional--) entry = this.#fork([copy(entry), next]);
    }
    for (; required > 0; required--) entry = copy(entry);
    return entry;
  }

  #read(set: CharSet, next: number): number {
    return this.#state({ kind: "read", pattern: this.#pattern, set: this.intern(set), next });
  }

  #fork(targets: number[]): number {
    return this.#state({ kind: "fork", pattern: this.#pattern, targets });
  }

  #state(state: NfaState): number {
    if (this.states.length === MAX_NFA_STATES) {
      throw tooLarge(`together the patterns have more than ${MAX_NFA_STATES} parts`, this.#pattern);
    }
    return this.states.push(state) - 1;
  }
}
