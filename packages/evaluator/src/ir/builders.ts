import type { FunctionOptions, Name, Node } from "../runtime/ir-nodes.js";
import { identical, Native } from "../runtime/native.js";
import type { Cell, Place, Value } from "../runtime/value.js";

const at = undefined;

function constant(value: Value): Node {
  return { kind: "constant", at, value };
}

/** Builds the core IR. Every node is an expression with a value; loops give `null`. */
export const ir = {
  /** A fixed value. Every evaluation gives the same one, so an array or object here is shared. */
  constant,

  /** Reports errors in `node` at `place`, unless it has a place already. */
  at(place: Place, node: Node): Node {
    node.at ??= place;
    return node;
  },

  /** The result of a program that has none: `run` gives `undefined` and a REPL shows nothing. */
  nothing: (): Node => ({ kind: "constant", at, value: undefined }),

  /**
   * The innermost variable of this name that is bound, out to the globals; an error if there is none.
   * With `otherwise`, only the innermost declaration counts, and `otherwise` is evaluated if it is unbound.
   */
  get: (name: Name | Cell, otherwise?: Node): Node => ({ kind: "get", at, name, otherwise, wantsData: false }),

  /**
   * Like `get`, where the program needs data and not a built-in function. In `max * 2`, for example, `compile` should
   * list `max` among the program's variables even though a built-in has that name.
   */
  getData: (name: Name, otherwise?: Node): Node => ({ kind: "get", at, name, otherwise, wantsData: true }),

  /** Binds a variable of the current function, or a global at the top level. It may be bound again. */
  define: (name: Name, value: Node): Node => ({ kind: "define", at, name, value }),

  /** Changes the variable that `get` would read; an error if there is none. */
  assign: (name: Name, value: Node): Node => ({ kind: "assign", at, name, value }),

  /** Sets the innermost declaration of this name, bound or not, or else the global. */
  store: (name: Name | Cell, value: Node): Node => ({ kind: "store", at, name, value }),

  /** Makes the variable that `store` would set unbound again. */
  unbind: (name: Name | Cell): Node => ({ kind: "unbind", at, name }),

  /** A fresh variable for `body` alone. Without a value it starts unbound. */
  let: (name: Name, value: Node | undefined, body: Node): Node => ({ kind: "let", at, name, value, body }),

  /** Evaluates `value` once, for a body that uses it any number of times. */
  once(value: Node, body: (value: Node) => Node): Node {
    const name = Symbol("value");
    return ir.let(name, value, body(ir.get(name)));
  },

  /** Applies a native to operands, which are evaluated from left to right. */
  op(native: Native, ...args: Node[]): Node {
    if (!(native instanceof Native)) throw new TypeError("the first argument of ir.op must be made by native()");
    if (!native.accepts(args.length)) throw new TypeError(`${native.name} does not take ${args.length} operands`);
    return { kind: "op", at, native, args };
  },

  /** Whether two values are one and the same, by `===`. */
  same: (left: Node, right: Node): Node => ir.op(identical, left, right),

  /** Calls the value of `callee`. A call that it does not accept goes through the language's `adapt`. */
  call: (callee: Node, args: readonly Node[]): Node => ({ kind: "call", at, callee, args }),

  /** A call whose arguments are a new list, made while running. It always goes through the language's `adapt`. */
  apply: (callee: Node, args: Node): Node => ({ kind: "apply", at, callee, args }),

  /** A new array. */
  list: (items: readonly Node[]): Node => ({ kind: "list", at, items }),

  /**
   * A closure. A call gives the value of `body`, unless it meets a `return`.
   * A body may be deferred, by passing a function that lowers it, if `captures` lists the outer variables that it uses.
   * In a program made by `Realm.share`, such a body is lowered and compiled only when it is first called.
   */
  fn: (params: readonly Name[], body: Node | (() => Node), options: FunctionOptions = {}): Node => ({
    kind: "function",
    at,
    params,
    body,
    options,
  }),

  /** Evaluates each in turn and gives the last, or `null`. */
  sequence: (items: readonly Node[]): Node => (items.length === 1 ? items[0]! : { kind: "sequence", at, items }),

  /** The value of `consequent` if `test` is true, or else that of `alternate`, which defaults to `null`. */
  if: (test: Node, consequent: Node, alternate: Node = constant(null)): Node => ({
    kind: "if",
    at,
    test,
    consequent,
    alternate,
  }),

  /** `left` if it is false, else `right`. */
  and: (left: Node, right: Node): Node => ({ kind: "and", at, left, right }),

  /** `left` if it is true, else `right`. */
  or: (left: Node, right: Node): Node => ({ kind: "or", at, left, right }),

  /** `true` if the operand counts as false, and otherwise `false`. */
  not: (operand: Node): Node => ({ kind: "not", at, operand }),

  /** Runs `body` for as long as `test` is true, and gives `null`. */
  while: (test: Node, body: Node): Node => ({ kind: "while", at, test, body }),

  /** Runs `body` for each item of an array or `Stepper`, with a fresh variable each turn. */
  each: (name: Name, source: Node, body: Node): Node => ({ kind: "each", at, name, source, body }),

  /** Leaves the innermost loop. Outside a loop it is an error in the program. */
  break: (): Node => ({ kind: "break", at }),

  /** Starts the next turn of the innermost loop. Outside a loop it is an error in the program. */
  continue: (): Node => ({ kind: "continue", at }),

  /** Gives the value of `body`, or that of an `exit` inside it that names this block. */
  block: (name: Name, body: Node): Node => ({ kind: "block", at, name, body }),

  /** Leaves the enclosing `block` of this name, in the same function, which then gives `value`. */
  exit: (name: Name, value: Node = constant(null)): Node => ({ kind: "exit", at, name, value }),

  /** Leaves the function, or ends the program. */
  return: (value: Node = constant(null)): Node => ({ kind: "return", at, value }),

  /** Throws a value. A `Fault` is thrown as it is, and keeps the call stack it has collected. */
  throw: (value: Node): Node => ({ kind: "throw", at, value }),

  /** Evaluates `handler`, with `name` bound to what was thrown, if `body` throws. Limits are never caught. */
  try: (body: Node, name: Name, handler: Node): Node => ({ kind: "try", at, body, name, handler }),

  /** Runs `finalizer` however `body` is left, unless by a limit. */
  finally: (body: Node, finalizer: Node): Node => ({ kind: "finally", at, body, finalizer }),

  /** Pauses a generator, and gives the value that it is resumed with. */
  yield: (value: Node): Node => ({ kind: "yield", at, value }),
};
