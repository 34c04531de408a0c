import type { Node } from "../runtime/ir-nodes.js";

/** The walk recurses, so anything deeper is left to the compiler. */
export const MAX_DEPTH = 64;

/** Whether `walk` can run `node`: it has no loop, function, jump or handler, and is not deep. */
export function isWalkable(node: Node, depth: number = 0): boolean {
  if (depth > MAX_DEPTH) return false;
  const below = depth + 1;
  switch (node.kind) {
    case "op":
      return areWalkable(node.args, below);
    case "constant":
    case "unbind":
      return true;
    case "get":
      return node.otherwise === undefined || isWalkable(node.otherwise, below);
    case "and":
    case "or":
      return isWalkable(node.left, below) && isWalkable(node.right, below);
    case "if":
      return isWalkable(node.test, below) && isWalkable(node.consequent, below) && isWalkable(node.alternate, below);
    case "not":
      return isWalkable(node.operand, below);
    case "call":
      return isWalkable(node.callee, below) && areWalkable(node.args, below);
    case "apply":
      return isWalkable(node.callee, below) && isWalkable(node.args, below);
    case "list":
    case "sequence":
      return areWalkable(node.items, below);
    case "let":
      return (node.value === undefined || isWalkable(node.value, below)) && isWalkable(node.body, below);
    case "define":
    case "assign":
    case "store":
      return isWalkable(node.value, below);
    default:
      return false;
  }
}

function areWalkable(nodes: readonly Node[], depth: number): boolean {
  for (const node of nodes) if (!isWalkable(node, depth)) return false;
  return true;
}
