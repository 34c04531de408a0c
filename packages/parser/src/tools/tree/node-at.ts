// Finding a node by its place. A search begins at the previous result, so a pass over a text crosses each edge of its
// tree at most twice, however deep the tree is.

import type { SyntaxNode, Token, Tree } from "../../runtime/types.js";
import { oncePerTree, stored } from "./stored.js";

const fingerOf = /* @__PURE__ */ oncePerTree((root): { node: SyntaxNode } => ({ node: root }));

/**
 * The innermost node of `tree` that holds the character at `offset`, or `undefined` if `tree` does not hold it. A root
 * holds the whole text, with the ignored text around it and the offset just past its end.
 */
export function nodeAt<All extends SyntaxNode = SyntaxNode>(
  tree: Tree<string, unknown, SyntaxNode, All> | Token,
  offset: number,
): All | undefined {
  const top = stored(tree as SyntaxNode, "nodeAt");
  if (typeof offset !== "number") throw new TypeError(`the offset must be a number, got ${typeof offset}`);
  if (!holds(top, offset)) {
    return top.parent === undefined && offset >= 0 && offset <= top.document.text.length ? (tree as All) : undefined;
  }
  if (top.kind === "token") return tree as All;
  const finger = fingerOf(top);
  finger.node = innermost(finger.node, offset);
  return finger.node as All;
}

/** The innermost node that holds `offset`, or else the root, searching from any node of the same tree. */
export function innermost(from: SyntaxNode, offset: number): SyntaxNode {
  let node = from;
  while (node.parent !== undefined && !holds(node, offset)) node = node.parent;
  while (node.kind === "tree") {
    const { children } = node;
    let low = 0;
    for (let high = children.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (children[middle]!.end <= offset) low = middle + 1;
      else high = middle;
    }
    const child = children[low];
    if (child === undefined || child.start > offset) break;
    node = child;
  }
  return node;
}

function holds({ start, end }: SyntaxNode, offset: number): boolean {
  return start <= offset && offset < end;
}
