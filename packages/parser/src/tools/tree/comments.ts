// Gives each comment to one node. All the comments of a tree are placed at once, in time linear in its size.

import { BufferCursor } from "../../runtime/tree/cursor.js";
import type { Stored } from "../../runtime/tree/nodes.js";
import type { SyntaxNode } from "../../runtime/types.js";
import { innermost } from "./node-at.js";
import { oncePerTree, stored } from "./stored.js";
import { isLoose, type SourceToken, tokensOf } from "./tokens/index.js";

/** The comments that belong to one node, each list in text order. */
export interface Comments {
  /** Those directly before the node, unless they trail another. */
  readonly leading: SourceToken[];
  /** Those directly after the node, on the line where it ends. */
  readonly trailing: SourceToken[];
  /** Those within the node that lead or trail nothing, and are within no child. */
  readonly inner: SourceToken[];
}

/**
 * The comments of a node. A comment is an ignored token that is not only white space, and belongs to exactly one node.
 * Of the nodes with text that end or start at one place, the outermost below the root takes it.
 */
export function commentsOf(node: SyntaxNode): Comments {
  const owner = stored(node, "commentsOf");
  const found = isLoose(owner) ? undefined : commentsByCell(owner).get(owner.cell);
  if (found === undefined) return { leading: [], trailing: [], inner: [] };
  return { leading: found.leading.slice(), trailing: found.trailing.slice(), inner: found.inner.slice() };
}

const LINE_BREAK = /[\n\r]/;
const BLANK = /^\s*$/;

const commentsByCell = /* @__PURE__ */ oncePerTree((root): Map<number, Comments> => {
  const tokens = tokensOf(root);
  const { starting, ending } = outermost(root);
  const following = nodesFollowing(tokens, starting);
  const byCell = new Map<number, Comments>();
  let enclosing: SyntaxNode = root;
  /** The node that ends at the latest token that is not ignored, while its line lasts. */
  let preceding = 0;
  tokens.forEach((token, index) => {
    const { value, start, end, ignored } = token;
    if (!ignored) {
      if (start < end) preceding = LINE_BREAK.test(value.slice(value.trimEnd().length)) ? 0 : ending[end]!;
      return;
    }
    if (!BLANK.test(value)) {
      enclosing = innermost(enclosing, start);
      const { cell } = enclosing as Stored;
      // A node's record follows those of its descendants, so a later record is outside the enclosing node.
      const next = following[index]! < cell ? following[index]! : 0;
      const owner = preceding || next || cell;
      const comments = byCell.get(owner) ?? { leading: [], trailing: [], inner: [] };
      byCell.set(owner, comments);
      comments[preceding ? "trailing" : next ? "leading" : "inner"].push(token);
    }
    if (LINE_BREAK.test(value)) preceding = 0;
  });
  return byCell;
});

/** By offset: the cells of the outermost nodes below `root` that have text and start or end there, or 0. */
function outermost(root: Stored): { starting: Int32Array; ending: Int32Array } {
  const starting = new Int32Array(root.document.text.length + 1);
  const ending = new Int32Array(starting.length);
  for (const cursor = new BufferCursor(root); cursor.next(); ) {
    if (cursor.start === cursor.end) continue;
    starting[cursor.start] ||= cursor.cell;
    ending[cursor.end] ||= cursor.cell;
  }
  return { starting, ending };
}

/** By token: the cell of the node that comes directly after it, or 0. White space without a node does not count. */
function nodesFollowing(tokens: readonly SourceToken[], starting: Int32Array): Int32Array {
  const following = new Int32Array(tokens.length);
  for (let index = tokens.length - 1, next = 0; index >= 0; index--) {
    following[index] = next;
    const { value, start, end, ignored } = tokens[index]!;
    if (!ignored && start < end) next = starting[start] || (BLANK.test(value) ? next : 0);
  }
  return following;
}
