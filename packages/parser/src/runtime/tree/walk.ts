// Computing values from trees. Only the user's handlers recurse.

import { PatoisError } from "@patois/lexer";
import { type Callback, findCallback } from "../callbacks.js";
import type { Actions, Handlers, SyntaxNode, Token, Tree } from "../types.js";
import { before, Cells, Field, Header, typeOf } from "./buffer.js";
import type { Stored } from "./nodes.js";

/** A stack overflow with fewer nested visits than this is blamed on a handler, and not on the depth of the tree. */
const DEEP = 100;

/** Folds a tree bottom-up. `whole` gives the value of each token, and of each tree that fails `enters`. */
export function fold<Value>(
  root: SyntaxNode,
  enters: (tree: Tree) => boolean,
  whole: (node: SyntaxNode) => Value,
  combine: (tree: Tree, values: Value[]) => Value,
): Value {
  const open: { readonly tree: Tree; readonly values: Value[] }[] = [];
  for (let node = root; ; ) {
    let value: Value;
    if (node.kind === "token" || !enters(node)) {
      value = whole(node);
    } else if (node.children.length === 0) {
      value = combine(node, []);
    } else {
      open.push({ tree: node, values: [] });
      node = node.children[0]!;
      continue;
    }
    for (;;) {
      const parent = open.at(-1);
      if (parent === undefined) return value;
      const next = parent.tree.children[parent.values.push(value)];
      if (next !== undefined) {
        node = next;
        break;
      }
      open.pop();
      value = combine(parent.tree, parent.values);
    }
  }
}

/**
 * Runs `actions` bottom-up. Without an action, a token gives its text and a tree the list of its children's values.
 * Names are checked against a generated parser's nodes if you give no type arguments or both: `<number, Node>`.
 * A generated module has its own `transform`, which always checks them.
 */
export function transform<Value = unknown, All extends SyntaxNode = SyntaxNode>(
  root: Tree<string, unknown, SyntaxNode, All> | Token,
  actions: NoInfer<Actions<Value, All>>,
): Value {
  if ("document" in root) return transformBuffer(root as Stored, actions) as Value;
  // A tree that no parser made, such as a rewritten copy, has only its public members.
  const act = (node: SyntaxNode, input: unknown): unknown => {
    const action = findCallback(actions, node.name);
    return action ? action.call(actions, input, node.start, node.end) : input;
  };
  return fold(
    root as SyntaxNode,
    () => true,
    (token) => act(token, token.value),
    act,
  ) as Value;
}

/** `transform` straight from the buffer. It makes no node objects, which the collector would have to copy. */
function transformBuffer(root: Stored, actions: object): unknown {
  const { buffer, names, text } = root.document;
  const found = new Array<Callback | null | undefined>(names.length);
  /** The nodes still to visit, the next on top. */
  const pending: number[] = [];
  /** For each tree around `tree`: its offset, its start, its list of values and how many of those are known. */
  const open: unknown[] = [];
  let tree = 0;
  let treeStart = root.start;
  let values: unknown[] = [undefined];
  let filled = 0;
  for (let node = root.cell; ; node = pending.pop()!) {
    // An empty node has the offset of the previous token's end, which may lie before its parent, so clamp it.
    let start = Math.max(treeStart, buffer[node + Field.Start]!);
    let input: unknown;
    if ((buffer[node + Field.Header]! & Header.Tree) === 0) {
      input = text.slice(start, buffer[node + Field.End]!);
    } else {
      let count = 0;
      for (let child = node - Cells.Tree, first = before(buffer, node); child > first; child = before(buffer, child)) {
        if ((buffer[child + Field.Header]! & Header.Hidden) !== 0) continue;
        pending.push(child);
        count++;
      }
      if (count > 0) {
        open.push(tree, treeStart, values, filled);
        tree = node;
        treeStart = start;
        values = new Array(count);
        filled = 0;
        continue;
      }
      input = [];
    }
    // Finish this node, and then each tree whose last child was just finished.
    for (;;) {
      const type = typeOf(buffer[node + Field.Header]!);
      if (found[type] === undefined) found[type] = findCallback(actions, names[type]!) ?? null;
      const action = found[type];
      const value = action ? action.call(actions, input, start, Math.max(start, buffer[node + Field.End]!)) : input;
      if (tree === 0) return value;
      values[filled++] = value;
      if (filled < values.length) break;
      node = tree;
      start = treeStart;
      input = values;
      filled = open.pop() as number;
      values = open.pop() as unknown[];
      treeStart = open.pop() as number;
      tree = open.pop() as number;
    }
  }
}

/**
 * Runs `handlers` top-down: each gets its node, and a function that visits another.
 * Without a handler, a token gives its text and a tree the list of its children's values.
 * Its type arguments are those of `transform`.
 */
export function interpret<Value = unknown, All extends SyntaxNode = SyntaxNode>(
  root: Tree<string, unknown, SyntaxNode, All> | Token,
  handlers: NoInfer<Handlers<Value, All>>,
): Value {
  let depth = 0;
  let latest = root as SyntaxNode;
  const isUnhandled = (tree: Tree): boolean => findCallback(handlers, tree.name) === undefined;
  const visit = (node: SyntaxNode): unknown => {
    const handler = findCallback(handlers, node.name);
    if (!handler) return node.kind === "token" ? node.value : fold(node, isUnhandled, visit, (_, values) => values);
    const outer = depth++;
    latest = node;
    const value = handler.call(handlers, node, visit);
    depth = outer;
    return value;
  };
  try {
    return visit(latest) as Value;
  } catch (cause) {
    if (depth < DEEP || !isStackOverflow(cause)) throw cause;
    const span = latest.source.span(latest.start, latest.end);
    const message = `the handlers recurse too deeply: the stack ran out after ${depth} nested visits`;
    const hints = ["transform() and cursor() take trees of any depth"];
    throw new PatoisError([{ severity: "error", code: "too-deep", message, span, hints }], { cause });
  }
}

function isStackOverflow(error: unknown): boolean {
  // V8 and JavaScriptCore use the first wording, SpiderMonkey the second.
  return error instanceof Error && /^(Maximum call stack|too much recursion)/.test(error.message);
}
