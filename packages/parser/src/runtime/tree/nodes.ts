// Node objects, made from the tree buffer one level at a time as `children` is first read.
//
// A tree caches its children, so that reading a node twice gives the same object. On a large tree, the garbage
// collector then spends most of its time copying those live nodes. To keep them small, a node holds little but its
// offset, and its getters read the buffer.

import { Source } from "@patois/lexer";
import type { Machine } from "../engine/machine.js";
import type { ParseOptions, SyntaxNode, Token, TokenJson, Tree, TreeJson } from "../types.js";
import { before, Cells, Field, Header, typeOf } from "./buffer.js";
import { BufferCursor } from "./cursor.js";
import { inspect, pretty, tokenToJson, treeToJson } from "./print.js";

const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

/** What the nodes of one tree share. */
export interface Document {
  readonly buffer: Int32Array;
  readonly names: readonly string[];
  /** The unpacked tables of the parser that made the tree. */
  readonly machine: Machine;
  readonly text: string;
  readonly file: string | undefined;
  /** The start rule that the caller asked for, if any. */
  readonly start: string | undefined;
  readonly predicates: ParseOptions["predicates"];
  /** Made when a line or column is first asked for. */
  source: Source | undefined;
  /**
   * The offsets in `buffer` of the tokens and trees that recovery made up, which it sets once the tree is finished. A
   * node's header has no bit to spare for this. A mark does not spread to the node's parent or children.
   */
  missing: ReadonlySet<number> | undefined;
}

/** What every node has beyond its public type. Tools reach it with a cast: `(node as Stored).document.machine`. */
export type Stored = SyntaxNode & {
  readonly document: Document;
  /** The node's offset in `document.buffer`. */
  readonly cell: number;
};

export function documentOf(
  machine: Machine,
  text: string,
  buffer: Int32Array,
  options: ParseOptions | undefined,
): Document {
  return {
    buffer,
    names: machine.names,
    machine,
    text,
    file: options?.file,
    start: options?.start,
    predicates: options?.predicates,
    source: undefined,
    missing: undefined,
  };
}

function sourceOf(document: Document): Source {
  document.source ??= new Source(document.text, document.file);
  return document.source;
}

export function makeNode(document: Document, node: number, parent?: TreeNode): SyntaxNode {
  return (document.buffer[node + Field.Header]! & Header.Tree) === 0
    ? new TokenNode(document, node, parent)
    : new TreeNode(document, node, parent);
}

// `TokenNode` and `TreeNode` repeat their getters, because a base class would add a slow `super()` call for each node.

export class TokenNode implements Token {
  readonly #document: Document;
  readonly #node: number;
  readonly #parent: TreeNode | undefined;

  constructor(document: Document, node: number, parent: TreeNode | undefined) {
    this.#document = document;
    this.#node = node;
    this.#parent = parent;
  }

  get name(): string {
    return this.#document.names[typeOf(this.#document.buffer[this.#node + Field.Header]!)]!;
  }

  get start(): number {
    return this.#document.buffer[this.#node + Field.Start]!;
  }

  get end(): number {
    return this.#document.buffer[this.#node + Field.End]!;
  }

  get kind(): "token" {
    return "token";
  }

  get value(): string {
    return this.#document.text.slice(this.start, this.end);
  }

  get text(): string {
    return this.value;
  }

  get parent(): TreeNode | undefined {
    return this.#parent;
  }

  get missing(): boolean {
    return this.#document.missing?.has(this.#node) ?? false;
  }

  get document(): Document {
    return this.#document;
  }

  get cell(): number {
    return this.#node;
  }

  get source(): Source {
    return sourceOf(this.#document);
  }

  get line(): number {
    return this.source.position(this.start).line;
  }

  get col(): number {
    return this.source.position(this.start).col;
  }

  pretty(): string {
    return pretty(this);
  }

  toJSON(): TokenJson | null {
    return tokenToJson(this);
  }

  [INSPECT](): string {
    return inspect(this);
  }
}

class TreeNode implements Tree {
  readonly #document: Document;
  readonly #node: number;
  readonly #parent: TreeNode | undefined;
  #children: SyntaxNode[] | undefined;
  #fields: Tree["fields"] | undefined;

  constructor(document: Document, node: number, parent: TreeNode | undefined) {
    this.#document = document;
    this.#node = node;
    this.#parent = parent;
  }

  get name(): string {
    return this.#document.names[typeOf(this.#document.buffer[this.#node + Field.Header]!)]!;
  }

  get start(): number {
    return this.#document.buffer[this.#node + Field.Start]!;
  }

  get end(): number {
    return this.#document.buffer[this.#node + Field.End]!;
  }

  get kind(): "tree" {
    return "tree";
  }

  get children(): readonly SyntaxNode[] {
    this.#children ??= this.makeChildren();
    return this.#children;
  }

  /** Makes the child nodes without caching them, so that printing a large tree does not keep every node alive. */
  makeChildren(): SyntaxNode[] {
    const document = this.#document;
    const { buffer } = document;
    const last = this.#node - Cells.Tree;
    const first = before(buffer, this.#node);
    let count = 0;
    for (let child = last; child > first; child = before(buffer, child)) {
      if ((buffer[child + Field.Header]! & Header.Hidden) === 0) count++;
    }
    const children = new Array<SyntaxNode>(count);
    const { start } = this;
    for (let child = last; count > 0; child = before(buffer, child)) {
      if ((buffer[child + Field.Header]! & Header.Hidden) !== 0) continue;
      // An empty node has the offset of the previous token's end, which may lie before its parent, so clamp it.
      if (buffer[child + Field.Start]! < start) buffer[child + Field.Start] = buffer[child + Field.End] = start;
      children[--count] = makeNode(document, child, this);
    }
    return children;
  }

  get fields(): Tree["fields"] {
    const { buffer, machine } = this.#document;
    this.#fields ??= machine.labels.fieldsOf(buffer, this.#node, this.children) as Tree["fields"];
    return this.#fields;
  }

  get value(): string {
    let value = "";
    for (const cursor = this.cursor(); cursor.next(); ) {
      if (cursor.isToken) value += this.#document.text.slice(cursor.start, cursor.end);
    }
    return value;
  }

  get text(): string {
    return this.#document.text.slice(this.start, this.end);
  }

  get parent(): TreeNode | undefined {
    return this.#parent;
  }

  get missing(): boolean {
    return this.#document.missing?.has(this.#node) ?? false;
  }

  get document(): Document {
    return this.#document;
  }

  get cell(): number {
    return this.#node;
  }

  get source(): Source {
    return sourceOf(this.#document);
  }

  get line(): number {
    return this.source.position(this.start).line;
  }

  get col(): number {
    return this.source.position(this.start).col;
  }

  cursor(): BufferCursor {
    return new BufferCursor(this);
  }

  pretty(): string {
    return pretty(this);
  }

  toJSON(): TreeJson {
    return treeToJson(this);
  }

  [Symbol.iterator](): Iterator<SyntaxNode> {
    return this.children[Symbol.iterator]();
  }

  [INSPECT](): string {
    return inspect(this);
  }
}
