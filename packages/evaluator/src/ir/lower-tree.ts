import type { SyntaxNode, Token, Tree } from "@patois/parser/runtime";
import type { Node } from "../runtime/ir-nodes.js";
import { ir } from "./builders.js";

/** Lowers one syntax node to IR. Errors in the result are reported at that node, unless `ir.at` gave it a place. */
export type Lower<Syntax = SyntaxNode> = (node: Syntax) => Node;

// The type comes from a method, whose parameters are bivariant, so that a user may declare a narrower node type.
type Lowering<Syntax> = { run(node: Syntax, lower: Lower): Node }["run"];

type Named<Syntax, Name> = Extract<Syntax, { readonly name: Name }>;

/** One function for each rule, alias or terminal that `lower` will meet. */
export type Lowerings<Syntax extends SyntaxNode = SyntaxNode> = string extends Syntax["name"]
  ? {
      /** A capitalised name is a terminal's, so its function is given a token. */
      readonly [token: Capitalize<string>]: Lowering<Token>;
      /** Any other name is a rule's or an alias's, so its function is given a tree. */
      readonly [rule: Uncapitalize<string>]: Lowering<Tree>;
    }
  : { readonly [Name in Syntax["name"]]?: (node: Named<Syntax, Name>, lower: Lower<Syntax>) => Node };

/**
 * A deeper subtree gets a placeholder and is lowered later from a work list, so the JavaScript stack cannot overflow.
 */
const MAX_RECURSION = 200;

/** Tells an IR node from what a lowering might return by mistake: nothing, a list, a value or a syntax node. */
function isNode(result: unknown): boolean {
  const kind = (result as { readonly kind?: unknown } | null | undefined)?.kind;
  return typeof kind === "string" && kind !== "tree" && kind !== "token";
}

/**
 * Lowers a tree of any depth. A tree with no lowering of its own stands for its children in sequence.
 * Deep subtrees are lowered late, so the functions must not pass state to each other or look inside lowered nodes.
 */
export function lowerTree<Syntax extends SyntaxNode>(root: Syntax, lowerings: Lowerings<Syntax>): Node {
  const table = lowerings as Readonly<Record<string, (node: SyntaxNode, lower: Lower) => Node>>;
  const postponed: [SyntaxNode, Node][] = [];
  let depth = 0;

  function lower(node: SyntaxNode): Node {
    if (depth >= MAX_RECURSION) {
      const placeholder = ir.constant(null);
      postponed.push([node, placeholder]);
      return placeholder;
    }
    depth++;
    const { name } = node;
    const lowered = Object.hasOwn(table, name) ? table[name]!(node, lower) : passThrough(node);
    depth--;
    // Lowerings are often plain JavaScript, where a forgotten `return` or `lower` has no other check.
    if (!isNode(lowered)) {
      throw new TypeError(`the lowering for ${name} must return a node made by ir`);
    }
    lowered.at ??= node;
    return lowered;
  }

  function passThrough(node: SyntaxNode): Node {
    if (node.kind === "token") throw new TypeError(`the language has no lowering for the token ${node.name}`);
    return ir.sequence(node.children.map(lower));
  }

  const program = lower(root);
  // A postponed node may itself lower to a placeholder, so they are filled in from the inside out.
  const results: Node[] = [];
  for (const [node] of postponed) results.push(lower(node));
  for (let i = postponed.length - 1; i >= 0; i--) Object.assign(postponed[i]![1], results[i]);
  return program;
}
