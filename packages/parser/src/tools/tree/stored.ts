// The way from a node that a user gives us to the records and tables behind it.

import type { Document, Stored } from "../../runtime/tree/nodes.js";
import type { SyntaxNode } from "../../runtime/types.js";

/** `node` with its internal members. `caller` names the function in the error for anything but a node. */
export function stored(node: SyntaxNode, caller: string): Stored {
  if ((node as Stored | undefined)?.document !== undefined) return node as Stored;
  const found = node === null ? "null" : Array.isArray(node) ? "an array" : typeof node;
  throw new TypeError(`${caller} needs a node from parse or recover, got ${found}`);
}

/** The root of the tree that `node` is in. */
function rootOf(node: Stored): Stored {
  let root = node;
  while (root.parent !== undefined) root = root.parent as Stored;
  return root;
}

/** A function that runs `make` once for each tree, with its root, and keeps the result for as long as the tree lives. */
export function oncePerTree<Result>(make: (root: Stored) => Result): (node: Stored) => Result {
  const results = new WeakMap<Document, Result>();
  return (node: Stored): Result => {
    let result = results.get(node.document);
    if (result === undefined) {
      result = make(rootOf(node));
      results.set(node.document, result);
    }
    return result;
  };
}
