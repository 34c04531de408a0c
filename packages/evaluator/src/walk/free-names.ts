// The free variables of a compiled program, found without compiling it, so that its first calls can be walked.

import { isServed } from "../code/inputs.js";
import type { Globals } from "../runtime/globals.js";
import type { Node } from "../runtime/ir-nodes.js";
import { MAX_DEPTH } from "./walkable.js";

/** The walker looks through its variables one by one. */
const MAX_NAMES = 32;

/** The names that a program reads, in the compiler's order. */
export class FreeNames {
  readonly all: string[] = [];
  /** Those that only the host can supply. */
  readonly needed: string[] = [];

  private constructor(private readonly globals: Globals) {}

  /** The names of `program`, if it can be walked and neither declares nor assigns a variable. */
  static of(program: Node, globals: Globals): FreeNames | undefined {
    const names = new FreeNames(globals);
    return names.visit(program, 0) ? names : undefined;
  }

  private visit(node: Node, depth: number): boolean {
    if (depth > MAX_DEPTH) return false;
    const below = depth + 1;
    switch (node.kind) {
      case "constant":
        return true;
      case "op":
        return this.visitAll(node.args, below);
      case "get":
        if (typeof node.name !== "string" || !this.note(node.name, node.wantsData)) return false;
        return node.otherwise === undefined || this.visit(node.otherwise, below);
      case "and":
      case "or":
        return this.visit(node.left, below) && this.visit(node.right, below);
      case "if":
        return this.visit(node.test, below) && this.visit(node.consequent, below) && this.visit(node.alternate, below);
      case "not":
        return this.visit(node.operand, below);
      case "call":
        return this.visit(node.callee, below) && this.visitAll(node.args, below);
      case "list":
      case "sequence":
        return this.visitAll(node.items, below);
      default:
        return false;
    }
  }

  private visitAll(nodes: readonly Node[], depth: number): boolean {
    for (const node of nodes) if (!this.visit(node, depth)) return false;
    return true;
  }

  private note(name: string, wantsData: boolean): boolean {
    const { all, needed } = this;
    if (!all.includes(name)) all.push(name);
    if (!needed.includes(name) && !isServed(name, wantsData, this.globals)) needed.push(name);
    return all.length <= MAX_NAMES;
  }
}
