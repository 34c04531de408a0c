// Changing a text through its tree. The edits are collected, and spliced into the original text in one pass.

import { PatoisError } from "@patois/lexer";
import { before } from "../../runtime/tree/buffer.js";
import type { Stored } from "../../runtime/tree/nodes.js";
import type { SyntaxNode } from "../../runtime/types.js";
import { stored } from "./stored.js";

/**
 * A set of changes to the text of one tree, which itself stays as it is. Each method returns the same `Edit`, or throws
 * a `PatoisError` and records nothing if its change overlaps an earlier one.
 */
export interface Edit {
  /** Puts `text` in place of the node's text. */
  replace(node: SyntaxNode, text: string): Edit;
  /** Takes out the node's text, and leaves the white space and comments around it. */
  remove(node: SyntaxNode): Edit;
  /** Adds `text` where the node begins, after any that was added there for this node or a node around it. */
  insertBefore(node: SyntaxNode, text: string): Edit;
  /** Adds `text` where the node ends, after any that was added there for this node or a node within it. */
  insertAfter(node: SyntaxNode, text: string): Edit;
  /** The whole text, with the changes made. */
  toString(): string;
}

/** Begins a set of changes to the text that `tree` was parsed from. */
export function edit(tree: SyntaxNode): Edit {
  return new Changes(stored(tree, "edit"));
}

/** What a change does to its node, in the order that the results stand in. */
enum Kind {
  Before,
  Replace,
  After,
}

/** What the changes so far do at an offset. */
enum Mark {
  /** The character here is replaced. */
  Replaced = 1,
  /** The characters on both sides are replaced, by one change. */
  Inside = 2,
  Inserted = 4,
}

interface Change {
  readonly kind: Kind;
  readonly node: Stored;
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

class Changes implements Edit {
  readonly #tree: Stored;
  readonly #changes: Change[] = [];
  readonly #replaced = new Set<number>();
  /** `Mark`s by offset. Replaced ranges are disjoint, so checking them all takes linear time. */
  readonly #marks: Uint8Array;

  constructor(tree: Stored) {
    this.#tree = tree;
    this.#marks = new Uint8Array(tree.document.text.length + 1);
  }

  replace(node: SyntaxNode, text: string): Edit {
    return this.#add(Kind.Replace, stored(node, "replace"), text);
  }

  remove(node: SyntaxNode): Edit {
    return this.#add(Kind.Replace, stored(node, "remove"), "");
  }

  insertBefore(node: SyntaxNode, text: string): Edit {
    return this.#add(Kind.Before, stored(node, "insertBefore"), text);
  }

  insertAfter(node: SyntaxNode, text: string): Edit {
    return this.#add(Kind.After, stored(node, "insertAfter"), text);
  }

  toString(): string {
    const original = this.#tree.document.text;
    let result = "";
    let pos = 0;
    for (const { start, end, text } of this.#changes.sort(inTextOrder)) {
      result += original.slice(pos, start) + text;
      pos = Math.max(pos, end);
    }
    return result + original.slice(pos);
  }

  #add(kind: Kind, node: Stored, text: string): Edit {
    if (typeof text !== "string") throw new TypeError(`the text of an edit must be a string, got ${typeof text}`);
    // The tokens from `tokenize` and the nodes of a second parse have the right offsets too.
    if (node.document.text !== this.#tree.document.text) throw new RangeError("this node is from another text");
    const start = kind === Kind.After ? node.end : node.start;
    const end = kind === Kind.Before ? node.start : node.end;
    const change = { kind, node, start, end, text };
    if (this.#overlaps(change)) throw this.#refusal(change);
    const marks = this.#marks;
    marks[start]! |= start === end ? Mark.Inserted : Mark.Replaced;
    marks.fill(Mark.Replaced | Mark.Inside, start + 1, end);
    if (kind === Kind.Replace && start === end) this.#replaced.add(node.cell);
    this.#changes.push(change);
    return this;
  }

  #overlaps({ kind, node, start, end }: Change): boolean {
    const marks = this.#marks;
    if (start === end) {
      return (marks[start]! & Mark.Inside) !== 0 || (kind === Kind.Replace && this.#replaced.has(node.cell));
    }
    for (let pos = start + 1; pos < end; pos++) if (marks[pos] !== 0) return true;
    return (marks[start]! & Mark.Replaced) !== 0;
  }

  #refusal({ node, start, end }: Change): PatoisError {
    const earlier = this.#changes.find(
      (other) =>
        (other.start < end && start < other.end) || (other.kind === Kind.Replace && other.node.cell === node.cell),
    )!;
    const { source } = node;
    return new PatoisError([
      {
        severity: "error",
        code: "overlapping-edits",
        message: `this edit of ${node.name} overlaps an earlier edit of ${earlier.node.name}`,
        span: source.span(start, end),
        hints: ["make one of them, parse the result, and then make the other"],
        related: [{ message: "the earlier edit", span: source.span(earlier.start, earlier.end) }],
      },
    ]);
  }
}

/** Changes at one offset nest as their nodes do. The sort is stable, so those of one node keep their order. */
function inTextOrder(a: Change, b: Change): number {
  if (a.start !== b.start || a.end !== b.end) return a.start - b.start || a.end - b.end;
  if (a.node.cell === b.node.cell) return a.kind - b.kind;
  return a.node.cell < b.node.cell ? (opensAround(b, a.node) ? 1 : -1) : opensAround(a, b.node) ? -1 : 1;
}

/** Whether `change` goes before `earlier`, a node whose record comes first and which so lies before or within its own. */
function opensAround({ kind, node }: Change, earlier: Stored): boolean {
  return kind !== Kind.After && earlier.cell > before(node.document.buffer, node.cell);
}
