// V8 forgets a class's layout when a collection finds no instance of it, and throws away all code optimised for that
// layout. Between two parses there may well be none, so each machine keeps an empty one of whatever a parse makes.

import { Cells, Claim, writeTree } from "../tree/buffer.js";
import { makeNode, TokenNode } from "../tree/nodes.js";
import type { Tree } from "../types.js";
import type { Machine } from "./machine.js";
import { Reader } from "./reader.js";

export function keepSpecimens(machine: Machine): void {
  const { names, labels } = machine;
  const claim = new Claim(Cells.Tree);
  const document = { buffer: claim.buffer, names, labels, text: "", file: undefined, source: undefined };
  const tree = makeNode(document, writeTree(claim.buffer, 0, 0, 0, 0, 0)) as Tree;
  const token = new TokenNode(document, 0);
  machine.specimens.push(new Reader(machine, "", undefined), claim, tree, tree.cursor(), token);
}
