import { Field, type FlatTree, Header } from "../../../runtime/tree/buffer.js";
import type { Stored } from "../../../runtime/tree/nodes.js";
import type { SyntaxNode } from "../../../runtime/types.js";
import { oncePerTree, stored } from "../stored.js";
import { listTokens, type SourceToken } from "./list.js";
import { indexedTree, readShifts } from "./read.js";

export type { SourceToken };

interface Tokens {
  readonly root: Stored;
  readonly tokens: readonly SourceToken[];
  /** For each shift, the index of its token. */
  readonly places: Int32Array;
  readonly indexed: FlatTree | undefined;
}

const tokensFor = /* @__PURE__ */ oncePerTree((root): Tokens => {
  const shifts = readShifts(root.document);
  const indexed = indexedTree(root.document, shifts);
  return { root, indexed, ...listTokens(root.document, shifts, indexed) };
});

/**
 * The tokens of a node in text order, with those that are ignored or left out of the tree. At the root, their values
 * joined are the whole text, even after recovery. The first call for a tree parses its text again.
 */
export function tokensOf(node: SyntaxNode): SourceToken[] {
  const inner = stored(node, "tokensOf");
  if (isLoose(inner)) return [{ name: node.name, value: node.text, start: node.start, end: node.end, ignored: false }];
  const { root, tokens, places, indexed } = tokensFor(inner);
  if (node.parent === undefined) return tokens.slice();
  const { buffer } = indexed!;
  const cell = inner.cell - root.cell + indexed!.root;
  const start = buffer[cell + Field.Start]!;
  const end = buffer[cell + Field.End]!;
  return start < end ? tokens.slice(places[start], places[end - 1]! + 1) : [];
}

/** Whether `node` is a token from `tokenize`, which is in no tree, as opposed to a tree that is only one token. */
export function isLoose(node: Stored): boolean {
  if (node.kind === "tree" || node.parent !== undefined) return false;
  const { indexed } = tokensFor(node);
  return indexed === undefined || (indexed.buffer[indexed.root + Field.Header]! & Header.Tree) !== 0;
}
