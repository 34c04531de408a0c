// Computing values from trees. Only the user's handlers recurse.

import { PatoisError } from "@patois/lexer";
import { findCallback } from "../callbacks.js";
import type { Actions, Handlers, SyntaxNode, Token, Tree } from "../types.js";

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
