// The core IR: a tree of expressions that says how control and variables flow,
// and nothing about values. What `+` means, or a field, is a native that the
// language supplies.
//
// The builders are in `ir/`. The types are here because the runtime and the IR
// refer to each other: a node holds natives, and a native can pass nodes to
// `Realm.load`.

import type { Native } from "./native.js";
import type { Cell, Place, Value } from "./value.js";

/** The name of a variable or a block. A lowering uses symbols for its own names, which no program can refer to. */
export type Name = string | symbol;

interface Located<Kind extends string> {
  /** The kind of node. */
  readonly kind: Kind;
  /** Where errors in it are reported. A node without a place has that of the node around it. */
  at: Place | undefined;
}

type Variant<Kind extends string, Parts> = Located<Kind> & Readonly<Parts>;

/** The options of `ir.fn`. */
export interface FunctionOptions {
  /** Its name in call stacks. */
  readonly name?: string | undefined;
  /** Variables that start unbound, besides those that the body defines. */
  readonly locals?: readonly Name[];
  /** For a deferred body: the variables around it that it uses. Each must have its one value before the closure is made. */
  readonly captures?: readonly Name[] | undefined;
  /** Calling it gives a `Coroutine`, and its body may use `ir.yield`. */
  readonly generator?: boolean;
  /** Every call goes through the language's `adapt`, even one with an argument for each parameter. */
  readonly adapted?: boolean;
  /** Any data of the language's own, which the function's closures expose as `info`. */
  readonly info?: unknown;
}

/** The node that `ir.fn` makes. */
export type FunctionNode = Variant<
  "function",
  { params: readonly Name[]; body: Node | (() => Node); options: FunctionOptions }
>;

/** An expression of the core IR. Make nodes only with the builders of `ir`: their fields may change in any release. */
export type Node =
  | Variant<
      "constant",
      {
        /** The value, or `undefined` for `ir.nothing`. */
        value: Value | undefined;
      }
    >
  | Variant<
      "get",
      {
        /** The variable to read. */
        name: Name | Cell;
        /** Evaluated if the innermost declaration is unbound. */
        otherwise: Node | undefined;
        /** Whether `ir.getData` made the node. */
        wantsData: boolean;
      }
    >
  | Variant<
      "define",
      {
        /** The variable to bind in the current function. */
        name: Name;
        /** The value to bind. */
        value: Node;
      }
    >
  | Variant<
      "assign",
      {
        /** The bound variable to change. */
        name: Name;
        /** The new value. */
        value: Node;
      }
    >
  | Variant<
      "store",
      {
        /** The variable to set, bound or not. */
        name: Name | Cell;
        /** The new value. */
        value: Node;
      }
    >
  | Variant<
      "unbind",
      {
        /** The variable to clear. */
        name: Name | Cell;
      }
    >
  | Variant<
      "let",
      {
        /** The new variable. */
        name: Name;
        /** The initial value, or `undefined` to start unbound. */
        value: Node | undefined;
        /** The variable's scope. */
        body: Node;
      }
    >
  | Variant<
      "op",
      {
        /** The operator. */
        native: Native;
        /** The operands. */
        args: readonly Node[];
      }
    >
  | Variant<
      "call",
      {
        /** The function to call. */
        callee: Node;
        /** The arguments. */
        args: readonly Node[];
      }
    >
  | Variant<
      "apply",
      {
        /** The function to call. */
        callee: Node;
        /** Evaluates to a new array of arguments. */
        args: Node;
      }
    >
  | Variant<
      "list",
      {
        /** The new array's items. */
        items: readonly Node[];
      }
    >
  | FunctionNode
  | Variant<
      "sequence",
      {
        /** The expressions to evaluate in order. */
        items: readonly Node[];
      }
    >
  | Variant<
      "if",
      {
        /** The condition. */
        test: Node;
        /** Evaluated if the condition is true. */
        consequent: Node;
        /** Evaluated if the condition is false. */
        alternate: Node;
      }
    >
  | Variant<
      "and",
      {
        /** Always evaluated. */
        left: Node;
        /** Evaluated only if `left` is true. */
        right: Node;
      }
    >
  | Variant<
      "or",
      {
        /** Always evaluated. */
        left: Node;
        /** Evaluated only if `left` is false. */
        right: Node;
      }
    >
  | Variant<
      "not",
      {
        /** The condition to negate. */
        operand: Node;
      }
    >
  | Variant<
      "while",
      {
        /** The condition, tested before each turn. */
        test: Node;
        /** Evaluated on each turn. */
        body: Node;
      }
    >
  | Variant<
      "each",
      {
        /** The loop variable, which is fresh on each turn. */
        name: Name;
        /** Evaluates to an array or a `Stepper`. */
        source: Node;
        /** Evaluated for each item. */
        body: Node;
      }
    >
  | Located<"break">
  | Located<"continue">
  | Variant<
      "block",
      {
        /** The label that an `exit` names. */
        name: Name;
        /** Gives the block's value, unless it exits. */
        body: Node;
      }
    >
  | Variant<
      "exit",
      {
        /** The block to leave. */
        name: Name;
        /** The block's value. */
        value: Node;
      }
    >
  | Variant<
      "return",
      {
        /** The function's result. */
        value: Node;
      }
    >
  | Variant<
      "throw",
      {
        /** The value or `Fault` to throw. */
        value: Node;
      }
    >
  | Variant<
      "try",
      {
        /** The protected expression. */
        body: Node;
        /** The variable for what was thrown. */
        name: Name;
        /** Evaluated if `body` throws. */
        handler: Node;
      }
    >
  | Variant<
      "finally",
      {
        /** The protected expression. */
        body: Node;
        /** Evaluated however `body` is left, except by a limit. */
        finalizer: Node;
      }
    >
  | Variant<
      "yield",
      {
        /** The value to yield. */
        value: Node;
      }
    >;

export type NodeOf<Kind extends Node["kind"]> = Extract<Node, { readonly kind: Kind }>;
