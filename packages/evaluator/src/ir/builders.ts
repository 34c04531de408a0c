import type { FunctionOptions, Name, Node } from "../runtime/ir-nodes.js";
import { identical, Native } from "../runtime/native.js";
import type { Cell, Place, Value } from "../runtime/value.js";

const at = undefined;

function constant(value: Value): Node {
  return { kind: "constant", at, value };
}

/** Builds the core IR. Every node is an expression with a value; loops give `null`. */
export const ir = {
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

  /** `get`, where a built-in function would be of no use: `compile` lists the name even if one has it. */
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

  /** Applies one of the language's operators. */
  op(native: Native, ...args: Node[]): Node {
    if (!(native instanceof Native)) throw new TypeError("the first argument of ir.op must be made by native()");
    if (!native.accepts(args.length)) throw new TypeError(`${native.name} does not take ${args.length} operands`);
    return { kind: "op", at, native, args };
  },

  /** Whether two values are one and the same, by `===`. */
  same: (left: Node, right: Node): Node => ir.op(identical, left, right),

  call: (callee: Node, args: readonly Node[]): Node => ({ kind: "call", at, callee, args }),

  /** A call whose arguments are a new list, made while running. It always goes through the language's `adapt`. */
  apply: (callee: Node, args: Node): Node => ({ kind: "apply", at, callee, args }),

  /** A new array. */
  list: (items: readonly Node[]): Node => ({ kind: "list", at, items }),

  /** A closure. A call gives the value of `body`, unless it meets a `return`. */
  fn: (params: readonly Name[], body: Node, options: FunctionOptions = {}): Node => ({
    kind: "function",
    at,
    params,
    body,
    options,
  }),

  /** Evaluates each in turn and gives the last, or `null`. */
  sequence: (items: readonly Node[]): Node => (items.length === 1 ? items[0]! : { kind: "sequence", at, items }),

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

  not: (operand: Node): Node => ({ kind: "not", at, operand }),

  while: (test: Node, body: Node): Node => ({ kind: "while", at, test, body }),

  /** Runs `body` for each item of an array or `Stepper`, with a fresh variable each turn. */
  each: (name: Name, source: Node, body: Node): Node => ({ kind: "each", at, name, source, body }),

  break: (): Node => ({ kind: "break", at }),

  continue: (): Node => ({ kind: "continue", at }),

  /** Gives the value of `body`, or that of an `exit` inside it that names this block. */
  block: (name: Name, body: Node): Node => ({ kind: "block", at, name, body }),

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
