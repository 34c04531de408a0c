// Matches a selector against all the nodes of a tree at once.
//
// Testing one node at a time means searching its ancestors for `a b` and its descendants for `:has(a)`, which takes
// quadratic time on a deep tree. Here each compound narrows a set of nodes instead, and one pass in preorder moves a set
// down to its children or descendants, or in reverse preorder up. The time is the size of the tree times that of the
// selector.
//
// Gottlob, Koch and Pichler, "Efficient Algorithms for Processing XPath Queries", VLDB 2002.

import { before, Cells } from "../../../runtime/tree/buffer.js";
import { BufferCursor, locate } from "../../../runtime/tree/cursor.js";
import type { Stored } from "../../../runtime/tree/nodes.js";
import type { SyntaxNode, Token, Tree } from "../../../runtime/types.js";
import { stored } from "../stored.js";
import { type Compound, parseSelector, type Selector } from "./parse.js";

/**
 * The nodes that match `selector`, among `tree` and those below it, in text order with parents first. Nodes outside
 * `tree` play no part. Selectors follow CSS: `name`, `"literal"`, `*`, `a b`, `a > b`, `a, b`, `.label`, `[text="x"]`,
 * `:has()` and `:not()`.
 * @throws PatoisError for a malformed selector, or a name or label that the grammar lacks.
 */
export function select<All extends SyntaxNode = SyntaxNode>(
  tree: Tree<string, unknown, SyntaxNode, All> | Token,
  selector: string,
): All[] {
  const top = stored(tree as SyntaxNode, "select");
  if (typeof selector !== "string") throw new TypeError(`the selector must be a string, got ${typeof selector}`);
  const parsed = parseSelector(selector, top.document.machine);
  const matcher = new Matcher(top);
  const matched = matcher.matching(parsed);
  const nodes: SyntaxNode[] = [];
  for (let index = 0; index < matched.length; index++) if (matched[index]) nodes.push(matcher.node(index));
  return nodes as All[];
}

/** By preorder index: 1 for a node in the set, and 0 otherwise. */
type NodeSet = Uint8Array;

class Matcher {
  // These are by preorder index.
  readonly #cells: Int32Array;
  readonly #types: Int32Array;
  readonly #starts: Int32Array;
  readonly #ends: Int32Array;
  /** The parent's index, or -1 for the top. */
  readonly #parents: Int32Array;
  readonly #count: number;
  #latest: Stored;
  readonly #members = new Map<readonly SyntaxNode[], ReadonlySet<SyntaxNode>>();

  constructor(top: Stored) {
    this.#latest = top;
    // No record is smaller than a token's, which bounds the number of nodes.
    const most = Math.floor((top.cell - before(top.document.buffer, top.cell)) / Cells.Token);
    this.#cells = new Int32Array(most);
    this.#types = new Int32Array(most);
    this.#starts = new Int32Array(most);
    this.#ends = new Int32Array(most);
    this.#parents = new Int32Array(most);
    const cursor = new BufferCursor(top);
    const path = [-1];
    let index = 0;
    do {
      path[cursor.depth + 1] = index;
      this.#parents[index] = path[cursor.depth]!;
      this.#cells[index] = cursor.cell;
      this.#types[index] = cursor.type;
      this.#starts[index] = cursor.start;
      this.#ends[index++] = cursor.end;
    } while (cursor.next());
    this.#count = index;
  }

  node(index: number): Stored {
    this.#latest = locate(this.#latest, this.#cells[index]!);
    return this.#latest;
  }

  /** The nodes at which an alternative of `selector` ends. */
  matching(selector: Selector): NodeSet {
    return this.#union(selector, (chain) => {
      let set = this.#narrow(this.#all(), chain[0]!);
      for (const compound of chain.slice(1)) set = this.#narrow(this.#below(set, compound.isChild), compound);
      return set;
    });
  }

  /** The nodes below which an alternative of `selector` begins. */
  #having(selector: Selector): NodeSet {
    return this.#union(selector, (chain) =>
      chain.reduceRight((set, compound) => this.#above(this.#narrow(set, compound), compound.isChild), this.#all()),
    );
  }

  #union(selector: Selector, match: (chain: readonly Compound[]) => NodeSet): NodeSet {
    const union = match(selector[0]!);
    for (const chain of selector.slice(1)) {
      const set = match(chain);
      for (let index = 0; index < set.length; index++) union[index]! |= set[index]!;
    }
    return union;
  }

  #all(): NodeSet {
    return new Uint8Array(this.#count).fill(1);
  }

  #below(set: NodeSet, oneStep: boolean): NodeSet {
    const below = new Uint8Array(set.length);
    for (let index = 1; index < set.length; index++) {
      const parent = this.#parents[index]!;
      below[index] = set[parent]! | (oneStep ? 0 : below[parent]!);
    }
    return below;
  }

  #above(set: NodeSet, oneStep: boolean): NodeSet {
    const above = new Uint8Array(set.length);
    for (let index = set.length - 1; index > 0; index--) {
      above[this.#parents[index]!]! |= set[index]! | (oneStep ? 0 : above[index]!);
    }
    return above;
  }

  /** Takes the nodes that fail `compound` out of `set`. Labels come last, because only they need node objects. */
  #narrow(set: NodeSet, { types, texts, has, not, labels }: Compound): NodeSet {
    const keep = (passes: (index: number) => boolean): void => {
      for (let index = 0; index < set.length; index++) if (set[index] === 1 && !passes(index)) set[index] = 0;
    };
    if (types !== undefined) keep((index) => types.includes(this.#types[index]!));
    for (const text of texts) keep((index) => this.#hasText(index, text));
    for (const selector of has) {
      const having = this.#having(selector);
      keep((index) => having[index] === 1);
    }
    for (const selector of not) {
      const matching = this.matching(selector);
      keep((index) => matching[index] === 0);
    }
    if (labels.length > 0) keep((index) => this.#isAtPath(index, labels));
    return set;
  }

  #hasText(index: number, text: string): boolean {
    const start = this.#starts[index]!;
    return this.#ends[index]! - start === text.length && this.#latest.document.text.startsWith(text, start);
  }

  #isAtPath(index: number, labels: readonly string[]): boolean {
    let node: SyntaxNode = this.node(index);
    for (let step = labels.length - 1, at = index; step >= 0; step--, at = this.#parents[at]!) {
      if (at === 0 || !this.#isInField(node, labels[step]!)) return false;
      node = node.parent!;
    }
    return true;
  }

  #isInField(node: SyntaxNode, label: string): boolean {
    const field = node.parent!.fields[label];
    if (!Array.isArray(field)) return field === node;
    const members = this.#members.get(field) ?? new Set(field);
    this.#members.set(field, members);
    return members.has(node);
  }
}
