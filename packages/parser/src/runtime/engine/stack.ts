// The LR stack: an `Int32Array` of slots, each known by its offset.

export enum Slot {
  Size = 3,
  State = 0,
  /** Where the symbol's text begins. */
  Start = 1,
  /** Where the symbol's nodes begin in the tree buffer, or its values in the list of values. */
  Base = 2,
}

const INITIAL_LENGTH = 256 * Slot.Size;

// Allocating a typed array costs more than parsing a short text, so one stack is reused between parses.
let spare: Int32Array | undefined;

/** A stack for the caller alone. An action may start another parse, so the spare is never lent twice. */
export function borrowStack(): Int32Array {
  const stack = spare ?? new Int32Array(INITIAL_LENGTH);
  spare = undefined;
  return stack;
}

/** Keeps `stack` for the next parse, unless it has grown and would hold on to much memory. */
export function returnStack(stack: Int32Array): void {
  if (stack.length === INITIAL_LENGTH) spare = stack;
}

/** A copy of `array` with room for `length` numbers. */
export function grown(array: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(length);
  larger.set(array);
  return larger;
}
