// Placeholders in the tree buffer. One belongs before children that are already written, and moving those aside each
// time would take quadratic time in a right-recursive rule. So where they are many, the placeholder is written after
// them, inside the same parent, and one pass at the end moves all such into place.

import { Cells, Field, Header, writeToken } from "../tree/buffer.js";

const MAX_MOVED_CELLS = 256;

export class Placeholders {
  readonly #type: number;
  /** Where each late placeholder's record begins, which ascends, and where it belongs. */
  readonly #late: { readonly from: number; readonly to: number }[] = [];

  constructor(type: number) {
    this.#type = type;
  }

  /** Adds one, at `offset` in the text, before the nodes from `at` to `top`. Returns the new top. */
  add(buffer: Int32Array, at: number, top: number, offset: number): number {
    // An only child may be rewritten by its `?rule`, so it cannot be moved later.
    if (top - at > MAX_MOVED_CELLS && hasVisible(buffer, at, top)) {
      this.#late.push({ from: top, to: at });
      return writeToken(buffer, top, this.#type, offset, offset);
    }
    buffer.copyWithin(at + Cells.Token, at, top);
    writeToken(buffer, at, this.#type, offset, offset);
    return top + Cells.Token;
  }

  /** Moves the late ones into place. */
  settle(buffer: Int32Array): void {
    const late = this.#late;
    if (late.length === 0) return;
    // Of those that belong at one cell, the last added is the outermost, and goes first.
    const arrivals = late.toReversed().sort((a, b) => a.to - b.to);
    const end = late.at(-1)!.from + Cells.Token;
    const source = buffer.slice(0, end);
    let arrived = 0;
    let left = 0;
    for (let read = arrivals[0]!.to, write = read; read < end; ) {
      if (arrivals[arrived]?.to === read) {
        const { from } = arrivals[arrived++]!;
        for (let cell = from; cell < from + Cells.Token; cell++) buffer[write++] = source[cell]!;
      } else if (late[left]?.from === read) {
        left++;
        read += Cells.Token;
      } else {
        buffer[write++] = source[read++]!;
      }
    }
  }
}

function hasVisible(buffer: Int32Array, at: number, top: number): boolean {
  let node = top;
  while (node > at && (buffer[node + Field.Header]! & Header.Hidden) !== 0) node -= Cells.Token;
  return node > at;
}
