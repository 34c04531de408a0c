// A preorder walk over the tree buffer. The buffer yields a node's children from last to first, so pushing them in that
// order leaves the next one to visit on top of the `pending` stack.

import type { Cursor, SyntaxNode, Tree } from "../types.js";
import { before, Cells, Field, Header, typeOf } from "./buffer.js";
import type { Stored } from "./nodes.js";

export class BufferCursor implements Cursor {
  start = 0;
  end = 0;
  depth = 0;
  readonly #buffer: Int32Array;
  readonly #names: readonly string[];
  /** Pairs of a node and its depth. */
  readonly #pending: number[] = [];
  #count = 0;
  #node = 0;
  /** The latest node object that was asked for. The search for the next begins here. */
  #latest: Stored;

  constructor(origin: Stored) {
    this.start = origin.start;
    this.end = origin.end;
    this.#buffer = origin.document.buffer;
    this.#names = origin.document.names;
    this.#node = origin.cell;
    this.#latest = origin;
  }

  get name(): string {
    return this.#names[this.type]!;
  }

  /** The index of `name` in the machine's `names`. */
  get type(): number {
    return typeOf(this.#buffer[this.#node + Field.Header]!);
  }

  /** The current node's offset in the buffer. */
  get cell(): number {
    return this.#node;
  }

  get isToken(): boolean {
    return (this.#buffer[this.#node + Field.Header]! & Header.Tree) === 0;
  }

  get node(): SyntaxNode {
    this.#latest = locate(this.#latest, this.#node);
    return this.#latest;
  }

  next(): boolean {
    const buffer = this.#buffer;
    const parent = this.#node;
    if ((buffer[parent + Field.Header]! & Header.Tree) === 0) return this.skip();
    const pending = this.#pending;
    const depth = this.depth + 1;
    const first = parent - buffer[parent + Field.Size]!;
    let count = this.#count;
    let node = 0;
    for (let child = parent - Cells.Tree; child > first; ) {
      const header = buffer[child + Field.Header]!;
      if ((header & Header.Hidden) === 0) {
        if (node !== 0) {
          pending[count++] = node;
          pending[count++] = depth;
        }
        node = child;
      }
      child -= (header & Header.Tree) === 0 ? Cells.Token : buffer[child + Field.Size]!;
    }
    return node === 0 ? this.skip() : this.#moveTo(node, depth, count);
  }

  skip(): boolean {
    const count = this.#count - 2;
    return count >= 0 && this.#moveTo(this.#pending[count]!, this.#pending[count + 1]!, count);
  }

  #moveTo(node: number, depth: number, count: number): true {
    this.#count = count;
    this.#node = node;
    this.depth = depth;
    // An empty node has the offset of the previous token's end, which may lie before its parent, so clamp it.
    this.start = Math.max(this.start, this.#buffer[node + Field.Start]!);
    this.end = Math.max(this.start, this.#buffer[node + Field.End]!);
    return true;
  }
}

/**
 * The object for the node at `cell`, reached from another node of its tree: up to their common ancestor, then down. A
 * walk that begins each search at the previous result crosses each edge at most twice.
 */
export function locate(from: Stored, cell: number): Stored {
  const { buffer } = from.document;
  let node = from;
  while (cell > node.cell || cell <= before(buffer, node.cell)) node = node.parent as Stored;
  while (node.cell !== cell) {
    // A node's record follows those of its descendants, so the way down is the first child at or after `cell`.
    const children = (node as Tree).children as readonly Stored[];
    let low = 0;
    for (let high = children.length - 1; low < high; ) {
      const middle = (low + high) >> 1;
      if (children[middle]!.cell < cell) low = middle + 1;
      else high = middle;
    }
    node = children[low]!;
  }
  return node;
}
