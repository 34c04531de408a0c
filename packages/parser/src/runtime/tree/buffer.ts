// A tree as one `Int32Array`: a record for each node, children before their parent, as an LR parser finds them.
//
//   token         [ start | end | header ]
//   tree   [ size | start | end | header ]     size counts the cells of the whole subtree
//
// A node is known by the offset just past its record. Its last child ends where its own record begins, and each
// earlier child ends where the subtree of the next begins. The header's bits, from the top, are
//
//   [ label set: 14 | node type: 16 | Header.Hidden | Header.Tree ]
//
// A hidden token with a label is a run: it gives that label to all its earlier siblings from cell `start` to cell
// `end`. See `MAX_LABELLED` for why.
//
// The idea of a flat postfix buffer is from Marijn Haverbeke's Lezer.

import { grown } from "../engine/stack.js";
import type { Labels } from "./labels.js";

export enum Field {
  Header = -1,
  End = -2,
  Start = -3,
  Size = -4,
}

export enum Cells {
  Token = 3,
  Tree = 4,
  /** The most cells that one step of the parser appends: a node and its wrapper. */
  MaxStep = 2 * Tree,
}

export enum Header {
  Tree = 1,
  /** A token that was stored before its production turned out not to want it. */
  Hidden = 2,
  Unlabelled = 0x3ffff,
}

enum FirstBit {
  Type = 2,
  Label = 18,
}

export interface FlatTree {
  readonly buffer: Int32Array;
  readonly root: number;
}

export function typeOf(header: number): number {
  return (header & Header.Unlabelled) >> FirstBit.Type;
}

export function labelSetOf(header: number): number {
  return header >>> FirstBit.Label;
}

/** Where the subtree of `node` begins, which is its previous sibling if it has one. */
export function before(buffer: Int32Array, node: number): number {
  return node - ((buffer[node + Field.Header]! & Header.Tree) === 0 ? Cells.Token : buffer[node + Field.Size]!);
}

export function writeToken(buffer: Int32Array, top: number, type: number, start: number, end: number): number {
  const node = top + Cells.Token;
  buffer[node + Field.Start] = start;
  buffer[node + Field.End] = end;
  buffer[node + Field.Header] = type << FirstBit.Type;
  return node;
}

/** Appends the parent of the nodes from `base` to `top`. */
export function writeTree(
  buffer: Int32Array,
  base: number,
  top: number,
  type: number,
  start: number,
  end: number,
): number {
  const node = top + Cells.Tree;
  buffer[node + Field.Size] = node - base;
  buffer[node + Field.Start] = start;
  buffer[node + Field.End] = end;
  buffer[node + Field.Header] = (type << FirstBit.Type) | Header.Tree;
  return node;
}

/**
 * The most nodes that are labelled one by one. In `_list: rest=_list item`, each reduction labels the whole list so
 * far, which would take quadratic time. Past this count, one run record labels the whole range.
 */
const MAX_LABELLED = 32;

/** Labels the nodes from `from` to `to`. For many, it appends a run at `top` instead. Returns the new top. */
export function applyLabel(
  buffer: Int32Array,
  from: number,
  to: number,
  top: number,
  label: number,
  labels: Labels,
): number {
  for (let node = to, left = MAX_LABELLED; node > from; node = before(buffer, node)) {
    if (left-- === 0) {
      const run = writeToken(buffer, top, 0, from, to);
      buffer[run + Field.Header] = Header.Hidden | (labels.add(0, label) << FirstBit.Label);
      return run;
    }
    const header = buffer[node + Field.Header]!;
    if ((header & Header.Hidden) !== 0) continue;
    buffer[node + Field.Header] =
      (header & Header.Unlabelled) | (labels.add(labelSetOf(header), label) << FirstBit.Label);
  }
  return top;
}

/**
 * Inlines a `?rule`. If exactly one node from `base` to `top` is visible, this makes it the only node there, removes
 * its labels and returns it. Otherwise it returns 0.
 */
export function inlineSingle(buffer: Int32Array, base: number, top: number): number {
  let single = 0;
  for (let node = top; node > base; node = before(buffer, node)) {
    if ((buffer[node + Field.Header]! & Header.Hidden) !== 0) continue;
    if (single !== 0) return 0;
    single = node;
  }
  if (single === 0) return 0;
  const header = buffer[single + Field.Header]! & Header.Unlabelled;
  if ((header & Header.Tree) === 0) {
    return writeToken(buffer, base, typeOf(header), buffer[single + Field.Start]!, buffer[single + Field.End]!);
  }
  // Extend the tree over the hidden tokens before it. Nothing has to move, and outer rules do not scan them again.
  buffer[single + Field.Size] = single - base;
  buffer[single + Field.Header] = header;
  return single;
}

/** A long text's first buffer has this many cells for each character. `enlarge` extrapolates the final size from it. */
const SAMPLE_SHARE = 1 / 16;
const MAX_GROWTH = 48;

/** A larger copy of a buffer that has filled up after `progress` of the text, from 0 to 1. */
export function enlarge(buffer: Int32Array, progress: number): Int32Array {
  return grown(buffer, Math.ceil(buffer.length * Math.min(Math.max(1.1 / progress, 1.25), MAX_GROWTH)));
}

/** Allocating a typed array costs more than parsing a short text, so small trees share an arena of this many cells. */
const SHARED_LENGTH = 8192;

let shared: Claim | undefined;

/** A buffer that one parse may write its tree into, from cell `used` on. */
export class Claim {
  readonly buffer: Int32Array;
  used = 0;

  constructor(length: number) {
    this.buffer = new Int32Array(length);
  }

  /**
   * Ends the parse. If the tree is still in the shared arena, the rest of that is released for the next parse.
   * Otherwise the tree has a buffer of its own, which is trimmed if over a quarter is unused.
   */
  finish(buffer: Int32Array, root: number): FlatTree {
    if (buffer.length !== SHARED_LENGTH || buffer !== this.buffer) {
      return { buffer: root < buffer.length * 0.75 ? buffer.slice(0, root) : buffer, root };
    }
    this.used = root;
    shared = this;
    return { buffer, root };
  }
}

/** A buffer for the tree of a text: the shared arena if the text is short, or else a new one. */
export function claimBuffer(textLength: number): Claim {
  const estimate = Math.ceil(textLength * 1.5) + 4 * Cells.MaxStep;
  if (estimate > SHARED_LENGTH / 2) return new Claim(Math.ceil(textLength * SAMPLE_SHARE) + 4 * Cells.MaxStep);
  const claim = shared !== undefined && shared.used + estimate <= SHARED_LENGTH ? shared : new Claim(SHARED_LENGTH);
  shared = undefined;
  return claim;
}
