// A pass before code generation, which finds the names that each function
// defines, unbinds, or lets its inner functions write.

import type { FunctionNode, Name, Node } from "../runtime/ir-nodes.js";
import { Cell, unreachable } from "../runtime/value.js";

export interface Survey {
  readonly outer: Survey | undefined;
  /** Names that its body defines. They are in scope from its start, so that local functions can call each other. */
  readonly defined: Set<Name>;
  /** Names that the functions inside it write: any call may change such a variable. */
  readonly writtenInside: Set<Name>;
  /** Names that it, or a function inside it, unbinds. */
  readonly unbound: Set<Name>;
}

/** Surveys the program (under the key `undefined`) and every function in it. */
export function survey(program: Node): Map<FunctionNode | undefined, Survey> {
  const surveys = new Map<FunctionNode | undefined, Survey>();
  const functions: [FunctionNode | undefined, Survey | undefined][] = [[undefined, undefined]];
  for (const [owner, outer] of functions) {
    const facts: Survey = { outer, defined: new Set(), writtenInside: new Set(), unbound: new Set() };
    surveys.set(owner, facts);
    const body = owner?.body ?? program;
    // A deferred body uses none of the variables around it, and is surveyed when it is compiled.
    const pending = typeof body === "function" ? [] : [body];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (node.kind === "function") functions.push([node, facts]);
      else if (node.kind === "define") facts.defined.add(node.name);
      else if (node.kind === "assign" || node.kind === "store" || node.kind === "unbind") {
        if (!(node.name instanceof Cell)) noteOutward(outer, "writtenInside", node.name);
        if (!(node.name instanceof Cell) && node.kind === "unbind") noteOutward(facts, "unbound", node.name);
      }
      for (const part of partsOf(node)) if (part !== undefined) pending.push(part);
    }
  }
  return surveys;
}

function noteOutward(from: Survey | undefined, list: "writtenInside" | "unbound", name: Name): void {
  for (let facts = from; facts !== undefined && !facts[list].has(name); facts = facts.outer) facts[list].add(name);
}

/** The nodes directly inside `node` that run in the same frame. */
function partsOf(node: Node): readonly (Node | undefined)[] {
  switch (node.kind) {
    case "constant":
    case "unbind":
    case "break":
    case "continue":
    case "function":
      return [];
    case "get":
      return [node.otherwise];
    case "define":
    case "assign":
    case "store":
    case "exit":
    case "return":
    case "throw":
    case "yield":
      return [node.value];
    case "let":
      return [node.value, node.body];
    case "op":
      return node.args;
    case "call":
      return [node.callee, ...node.args];
    case "apply":
      return [node.callee, node.args];
    case "list":
    case "sequence":
      return node.items;
    case "if":
      return [node.test, node.consequent, node.alternate];
    case "and":
    case "or":
      return [node.left, node.right];
    case "not":
      return [node.operand];
    case "while":
      return [node.test, node.body];
    case "each":
      return [node.source, node.body];
    case "block":
      return [node.body];
    case "try":
      return [node.body, node.handler];
    case "finally":
      return [node.body, node.finalizer];
    default:
      return unreachable(node);
  }
}
