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
  /** Calling it gives a `Coroutine`, and its body may use `ir.yield`. */
  readonly generator?: boolean;
  /** Every call goes through the language's `adapt`, even one with an argument for each parameter. */
  readonly adapted?: boolean;
  /** Any data of the language's own, which the function's closures expose as `info`. */
  readonly info?: unknown;
}

/** The node that `ir.fn` makes. */
export type FunctionNode = Variant<"function", { params: readonly Name[]; body: Node; options: FunctionOptions }>;

/** An expression of the core IR. Make nodes only with the builders of `ir`: their fields may change in any release. */
export type Node =
  | Variant<"constant", { value: Value | undefined }>
  | Variant<"get", { name: Name | Cell; otherwise: Node | undefined; wantsData: boolean }>
  | Variant<"define", { name: Name; value: Node }>
  | Variant<"assign", { name: Name; value: Node }>
  | Variant<"store", { name: Name | Cell; value: Node }>
  | Variant<"unbind", { name: Name | Cell }>
  | Variant<"let", { name: Name; value: Node | undefined; body: Node }>
  | Variant<"op", { native: Native; args: readonly Node[] }>
  | Variant<"call", { callee: Node; args: readonly Node[] }>
  | Variant<"apply", { callee: Node; args: Node }>
  | Variant<"list", { items: readonly Node[] }>
  | FunctionNode
  | Variant<"sequence", { items: readonly Node[] }>
  | Variant<"if", { test: Node; consequent: Node; alternate: Node }>
  | Variant<"and", { left: Node; right: Node }>
  | Variant<"or", { left: Node; right: Node }>
  | Variant<"not", { operand: Node }>
  | Variant<"while", { test: Node; body: Node }>
  | Variant<"each", { name: Name; source: Node; body: Node }>
  | Located<"break">
  | Located<"continue">
  | Variant<"block", { name: Name; body: Node }>
  | Variant<"exit", { name: Name; value: Node }>
  | Variant<"return", { value: Node }>
  | Variant<"throw", { value: Node }>
  | Variant<"try", { body: Node; name: Name; handler: Node }>
  | Variant<"finally", { body: Node; finalizer: Node }>
  | Variant<"yield", { value: Node }>;

export type NodeOf<Kind extends Node["kind"]> = Extract<Node, { readonly kind: Kind }>;
