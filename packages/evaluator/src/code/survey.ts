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
    const pending = [(owner?.body as Node | undefined) ?? program];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      const { kind } = node;
      // A deferred body writes none of the variables around it, and is surveyed when it is compiled.
      if (kind === "function" && typeof node.body !== "function") functions.push([node, facts]);
      else if (kind === "define") facts.defined.add(node.name);
      else if ((kind === "assign" || kind === "store" || kind === "unbind") && !(node.name instanceof Cell)) {
        noteOutward(outer, "writtenInside", node.name);
        if (kind === "unbind") noteOutward(facts, "unbound", node.name);
      }
      addParts(node, pending);
    }
  }
  return surveys;
}

function noteOutward(from: Survey | undefined, list: "writtenInside" | "unbound", name: Name): void {
  for (let facts = from; facts !== undefined && !facts[list].has(name); facts = facts.outer) facts[list].add(name);
}

function addAll(nodes: readonly Node[], pending: Node[]): void {
  for (let i = 0; i < nodes.length; i++) if (nodes[i]!.kind !== "constant") pending.push(nodes[i]!);
}

/** Adds the nodes directly inside `node` that run in the same frame. The commonest kinds come first. */
function addParts(node: Node, pending: Node[]): unknown {
  switch (node.kind) {
    case "op":
      return addAll(node.args, pending);
    case "get":
      return node.otherwise && pending.push(node.otherwise);
    case "call":
      pending.push(node.callee);
      return addAll(node.args, pending);
    case "let":
      return node.value === undefined ? pending.push(node.body) : pending.push(node.value, node.body);
    case "list":
    case "sequence":
      return addAll(node.items, pending);
    case "if":
      return pending.push(node.test, node.consequent, node.alternate);
    case "constant":
    case "function":
    case "unbind":
    case "break":
    case "continue":
      return;
    case "store":
    case "return":
    case "define":
    case "assign":
    case "exit":
    case "throw":
    case "yield":
      return pending.push(node.value);
    case "apply":
      return pending.push(node.callee, node.args);
    case "and":
    case "or":
      return pending.push(node.left, node.right);
    case "not":
      return pending.push(node.operand);
    case "while":
      return pending.push(node.test, node.body);
    case "each":
      return pending.push(node.source, node.body);
    case "block":
      return pending.push(node.body);
    case "try":
      return pending.push(node.body, node.handler);
    case "finally":
      return pending.push(node.body, node.finalizer);
    default:
      return unreachable(node);
  }
}
