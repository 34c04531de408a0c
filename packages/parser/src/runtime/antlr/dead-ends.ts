// The memo that keeps longest match linear, as in `engine/reader.ts`: the pairs of a state and an offset that led to no
// match. A recursive rule is in another state at each depth, which no memo helps, so backtracking also has a limit.

/** Dead ends are remembered once in each stride of 32 characters. */
export const STRIDE_BITS = 5;

/** How many characters scans may read in vain: so many for each one of the text, and a fixed number more. */
const WASTE_PER_CHARACTER = 256;
const WASTE_FOR_ANY_TEXT = 1 << 24;
/** The most states to remember for one stride. */
const MAX_STATES = 64;

export class DeadEnds {
  /** How far any failed scan has read. A scan that starts before this must consult the memo. */
  reach = 0;
  #allowance: number;
  #generation = 0;
  readonly #statesByStride = new Map<number, number[]>();

  constructor(textLength: number) {
    this.#allowance = WASTE_FOR_ANY_TEXT + WASTE_PER_CHARACTER * textLength;
  }

  get exhausted(): boolean {
    return this.#allowance < 0;
  }

  /** A state means something only within one `generation` of the automaton. */
  has(generation: number, state: number, offset: number): boolean {
    return (
      generation === this.#generation && (this.#statesByStride.get(offset >> STRIDE_BITS)?.includes(state) ?? false)
    );
  }

  /** Adds `pairs` of a state and an offset, from a scan that matched up to `end` and read on to `reach`. */
  add(generation: number, pairs: readonly number[], end: number, reach: number): void {
    if (generation !== this.#generation) this.#statesByStride.clear();
    this.#generation = generation;
    this.#allowance -= reach - end;
    this.reach = Math.max(this.reach, reach);
    for (let at = 0; at < pairs.length; at += 2) {
      const stride = pairs[at + 1]! >> STRIDE_BITS;
      const states = this.#statesByStride.get(stride);
      if (states === undefined) this.#statesByStride.set(stride, [pairs[at]!]);
      else if (states.length < MAX_STATES) states.push(pairs[at]!);
    }
  }
}
