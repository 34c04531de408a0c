// Inserts placeholders, the empty tokens that stand for an absent `[x]` of a Lark grammar, into the tree buffer.
//
// A placeholder is added when its production is reduced, but it may belong before children that are already written. In
// `list: [sign] item list`, it goes before the whole rest of the list, so moving the children at each reduction would
// take quadratic time. We move them only if they are few. Otherwise the placeholder is appended after them, inside the
// same parent, and one pass after the parse moves all such late placeholders into place.

import { Cells, Field, Header, writeToken } from "../tree/buffer.js";

const MAX_MOVED_CELLS = 256;

export class Placeholders {
  readonly #type: number;
  /** For each late placeholder, the cell where it was written and the cell where it belongs. `from` ascends. */
  readonly #late: { readonly from: number; readonly to: number }[] = [];

  constructor(type: number) {
    this.#type = type;
  }

  /** Adds a placeholder, at `offset` in the text, before the nodes from `at` to `top`. Returns the new top. */
  add(buffer: Int32Array, at: number, top: number, offset: number): number {
    // If the placeholder is the only visible child, `?rule` inlining may rewrite its record, so it cannot be late.
    if (top - at > MAX_MOVED_CELLS && hasVisible(buffer, at, top)) {
      this.#late.push({ from: top, to: at });
      return writeToken(buffer, top, this.#type, offset, offset);
    }
    buffer.copyWithin(at + Cells.Token, at, top);
    writeToken(buffer, at, this.#type, offset, offset);
    return top + Cells.Token;
  }

  /** Moves the late placeholders into place, in one pass over the buffer. */
  settle(buffer: Int32Array): void {
    const late = this.#late;
    if (late.length === 0) return;
    // If several belong at one cell, the one added last comes from the outermost rule, so it goes first.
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
