// The records of the graph-structured stack and of its parse forest. They share one `Int32Array`, each is known by its
// offset, and 0 stands for none.
//
// A vertex is an LR state at a place in the text. An edge leads from a vertex to one below it, and is also the forest's
// node for the symbol between them. A suffix is the forest's node for the end of a right-hand side, from some position
// on. Suffixes make every derivation binary, a first child and the rest, which keeps the forest cubic in size.
//
// A node begins with its first derivation, so a node that has only one needs no second record.
//
// Scott, Johnstone and Economopoulos, "BRNGLR: a cubic Tomita-style GLR parsing algorithm", Acta Informatica 44, 2007.

export enum Vertex {
  State = 0,
  /** Its first edge. For a slot of the real stack whose edge is not yet made: the slot, negated. */
  Edges = 1,
  /** The latest node that begins here. Those made for earlier tokens do not count. */
  Nodes = 2,
  /** A `Paths` value. */
  Paths = 3,
  /** The end of the latest token. */
  Position = 4,
  /** For a slot under the top of the real stack: that slot. Otherwise -1. */
  Slot = 5,
  Size = 6,
}

/** How many stacks lead down from a vertex. */
export enum Paths {
  Unknown = 0,
  One = 1,
  Several = 2,
}

export enum Derivation {
  /** The offset of the production's record in the machine, or a `Leaf`. */
  Production = 0,
  /** The edge of the first symbol, or 0 if there is none. */
  Child = 1,
  /** The suffix after the child. After the last child: the reduction if its cell has a conflict, or else 0. */
  Rest = 2,
  /** The node's next derivation. */
  Other = 3,
  Size = 4,
}

export enum Leaf {
  /** `Child` is a `Lexeme`, and `Rest` is the shift if its cell has a conflict. */
  Token = -1,
  /** A symbol on the real stack, whose derivation is decided and gone. `Child` is its slot. */
  Settled = -2,
}

export enum Node {
  /** For a suffix: its position in the production, from 1. For an edge: `~state` of the vertex that it leaves. */
  Key = 4,
  /** The previous node that begins at the same vertex. */
  Sibling = 5,
  /** The derivation that was chosen, or 0. */
  Best = 6,
  /** The sum of the priorities in the best derivation. */
  Score = 7,
  Size = 8,
}

/** The fields of an edge, after those of a `Node`. */
export enum Edge {
  /** The vertex that it leads to. */
  Below = 8,
  /** The next edge that leaves the same vertex. */
  Next = 9,
  /** In a cyclic grammar: 1 if its symbol was reduced from no tokens. */
  IsEmpty = 10,
  Size = 11,
}

/** A token, as the forest and a `Script` hold it. */
export enum Lexeme {
  Terminal = 0,
  Start = 1,
  End = 2,
  /** The lexer's mode when it was read. */
  Mode = 3,
  Size = 4,
}

/** The chosen derivation of a node. */
export function bestOf(cells: Int32Array, node: number): number {
  return cells[node + Node.Best]! || node;
}

/** Adds the edges of a derivation's symbols to `children`, from left to right. */
export function addChildren(cells: Int32Array, derivation: number, children: number[]): number[] {
  for (let at = derivation; cells[at + Derivation.Child] !== 0; ) {
    children.push(cells[at + Derivation.Child]!);
    const rest = cells[at + Derivation.Rest]!;
    if (rest <= 0) break;
    at = bestOf(cells, rest);
  }
  return children;
}
