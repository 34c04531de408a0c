// Keeps the parse loop from being deoptimised between parses.
//
// When the garbage collector finds no instance of a class, V8 frees its hidden class and deoptimises all code that
// depends on it. Between two parses there may be no `Reader` or node alive, so the next parse would start slow. Each
// machine therefore keeps one empty instance, a specimen, of each class that a parse uses.

import { Cells, Claim, writeTree } from "../tree/buffer.js";
import { documentOf, makeNode, TokenNode } from "../tree/nodes.js";
import type { Tree } from "../types.js";
import type { Machine } from "./machine.js";
import { Reader } from "./reader.js";

export function keepSpecimens(machine: Machine): void {
  const claim = new Claim(Cells.Tree);
  const document = documentOf(machine, "", claim.buffer, undefined);
  const tree = makeNode(document, writeTree(claim.buffer, 0, 0, 0, 0, 0)) as Tree;
  const token = new TokenNode(document, 0, undefined);
  machine.specimens.push(new Reader(machine, "", undefined), claim, tree, tree.cursor(), token);
}
