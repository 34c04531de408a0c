// A preorder walk that calls handlers by node name. It moves a cursor, and finds handlers in arrays by node type, so a
// node without a handler costs no object and no string comparison.

import { findCallback } from "../../runtime/callbacks.js";
import type { Machine } from "../../runtime/engine/machine.js";
import { BufferCursor } from "../../runtime/tree/cursor.js";
import type { SyntaxNode, Token, Tree } from "../../runtime/types.js";
import { meant, typesByName } from "./names.js";
import { stored } from "./stored.js";

const EXIT = ":exit";

// Declared as a method, whose parameter a user may narrow.
interface Handler<Node> {
  handle(node: Node): unknown;
}

/** Every object has a `constructor`, so without this a rule of that name could not go without a handler. */
type Inherited<Name> = (typeof Object.prototype)[Name & keyof typeof Object.prototype];

/**
 * Functions by node name, for `visit`. `name` runs before a node's children, and `"name:exit"` after them. Without
 * generated types, a name's first letter tells tokens from trees.
 */
export type Visitor<All extends SyntaxNode = SyntaxNode> = string extends All["name"]
  ?
      | {
          /** The handler of a token. */
          readonly [token: Capitalize<string>]: Handler<Token>["handle"];
          /** The handler of a tree. */
          readonly [rule: Uncapitalize<string>]: Handler<Tree>["handle"];
        }
      | object
  : {
      readonly [Node in All as Node["name"] | `${Node["name"]}:exit`]?:
        | ((node: Node) => unknown)
        | Inherited<Node["name"]>;
    };

/**
 * Calls the handlers of `visitor` for `root` and the nodes below it, in text order. A handler that returns `false`
 * skips its node's children, but not its `:exit` handler. The other methods of a class instance are left alone.
 * @throws RangeError if a handler in a plain object has a name that the grammar lacks.
 */
export function visit<All extends SyntaxNode = SyntaxNode>(
  root: Tree<string, unknown, SyntaxNode, All> | Token,
  visitor: NoInfer<Visitor<All>>,
): void {
  const origin = stored(root as SyntaxNode, "visit");
  const handlers = handlersByType(origin.document.machine, visitor);
  const cursor = new BufferCursor(origin);
  /** The nodes that wait for their exit handlers, and the depth of the innermost. */
  const open: { readonly node: SyntaxNode; readonly exit: Callback; readonly outerDepth: number }[] = [];
  let openDepth = -1;
  for (let more = true; more; ) {
    const found = handlers[cursor.type];
    if (found === undefined) {
      more = cursor.next();
    } else {
      const { node } = cursor;
      if (found.exit !== undefined) {
        open.push({ node, exit: found.exit, outerDepth: openDepth });
        openDepth = cursor.depth;
      }
      more = found.enter?.call(visitor, node) === false ? cursor.skip() : cursor.next();
    }
    for (const depth = more ? cursor.depth : 0; openDepth >= depth; ) {
      const { node, exit, outerDepth } = open.pop()!;
      openDepth = outerDepth;
      exit.call(visitor, node);
    }
  }
}

type Callback = (node: SyntaxNode) => unknown;

interface Pair {
  enter: Callback | undefined;
  exit: Callback | undefined;
}

function handlersByType(machine: Machine, visitor: object): (Pair | undefined)[] {
  if (typeof visitor !== "object" || visitor === null) throw new TypeError("visit needs an object of handlers");
  const types = typesByName(machine);
  const handlers = new Array<Pair | undefined>(machine.names.length).fill(undefined);
  const isPlain = Object.getPrototypeOf(Object.getPrototypeOf(visitor) ?? Object.prototype) === null;
  for (let owner = visitor; owner !== null && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const key of Object.getOwnPropertyNames(owner)) {
      const isExit = key.endsWith(EXIT);
      const name = isExit ? key.slice(0, -EXIT.length) : key;
      const named = types.get(name);
      const handler = named || isPlain || isExit ? (findCallback(visitor, key) as Callback | undefined) : undefined;
      if (handler === undefined) continue;
      if (named === undefined) throw unknownName(key, [...types.keys()]);
      for (const type of named) {
        handlers[type] ??= { enter: undefined, exit: undefined };
        handlers[type][isExit ? "exit" : "enter"] = handler;
      }
    }
  }
  return handlers;
}

function unknownName(key: string, names: readonly string[]): RangeError {
  const [, name = key, suffix] = /^(.+)(:\w+)$/s.exec(key) ?? [];
  const nearest = names.includes(name) ? name : meant(name, names);
  const hint = nearest === undefined ? "" : `; did you mean '${nearest}${suffix === undefined ? "" : EXIT}'?`;
  return new RangeError(`the handler '${key}' names no node of this grammar${hint}`);
}
