// A preorder walk over the tree buffer. The buffer yields a node's children from last to first, so pushing them in that
// order leaves the next one to visit on top of the `pending` stack.

import type { Cursor } from "../types.js";
import { Cells, Field, Header, typeOf } from "./buffer.js";

export class BufferCursor implements Cursor {
  start = 0;
  end = 0;
  readonly #buffer: Int32Array;
  readonly #names: readonly string[];
  readonly #pending: number[] = [];
  #count = 0;
  #node = 0;

  constructor(buffer: Int32Array, names: readonly string[], node: number, start: number, end: number) {
    this.start = start;
    this.end = end;
    this.#buffer = buffer;
    this.#names = names;
    this.#node = node;
  }

  get name(): string {
    return this.#names[typeOf(this.#buffer[this.#node + Field.Header]!)]!;
  }

  get isToken(): boolean {
    return (this.#buffer[this.#node + Field.Header]! & Header.Tree) === 0;
  }

  next(): boolean {
    const buffer = this.#buffer;
    const pending = this.#pending;
    let count = this.#count;
    const parent = this.#node;
    let node = 0;
    if ((buffer[parent + Field.Header]! & Header.Tree) !== 0) {
      const first = parent - buffer[parent + Field.Size]!;
      for (let child = parent - Cells.Tree; child > first; ) {
        const header = buffer[child + Field.Header]!;
        if ((header & Header.Hidden) === 0) {
          if (node !== 0) pending[count++] = node;
          node = child;
        }
        child -= (header & Header.Tree) === 0 ? Cells.Token : buffer[child + Field.Size]!;
      }
    }
    if (node === 0) {
      if (count === 0) return false;
      node = pending[--count]!;
    }
    this.#count = count;
    this.#node = node;
    // An empty node has the offset of the previous token's end, which may lie before its parent, so clamp it.
    this.start = Math.max(this.start, buffer[node + Field.Start]!);
    this.end = Math.max(this.start, buffer[node + Field.End]!);
    return true;
  }
}
