// What the tables say of fields, learnt by reading the `fields` of a made-up node of each type.

import type { Machine } from "../../../runtime/engine/machine.js";
import { applyLabel, Cells, writeToken, writeTree } from "../../../runtime/tree/buffer.js";
import { documentOf, makeNode } from "../../../runtime/tree/nodes.js";
import type { SyntaxNode, Tree } from "../../../runtime/types.js";

/** A field, and the index of the child that it holds. */
export type Place = readonly [label: string, child: number];

/** The fields of a node type that are at a fixed index among its first `count` children. */
export function placesOf(machine: Machine, type: number, count: number): Place[] {
  return probe(machine, type, count, false);
}

/** The names of the labels with numbers below `count`. */
export function labelNames(machine: Machine, count: number): string[] {
  const names: string[] = [];
  for (let type = machine.terminals.length; type < machine.names.length; type++) {
    const placed = new Set(placesOf(machine, type, count).map(([label]) => label));
    for (const [label, child] of probe(machine, type, count, true)) if (!placed.has(label)) names[child] = label;
  }
  return names;
}

/** Child `i` of the made-up node starts at offset `i`, and if `labelled`, has label `i`. */
function probe(machine: Machine, type: number, count: number, labelled: boolean): Place[] {
  const buffer = new Int32Array(count * Cells.Token + Cells.Tree);
  let top = 0;
  for (let i = 0; i < count; i++) {
    top = writeToken(buffer, top, 0, i, i);
    if (labelled) applyLabel(buffer, top - Cells.Token, top, top, i, machine.labels);
  }
  const node = makeNode(documentOf(machine, "", buffer, undefined), writeTree(buffer, 0, top, type, 0, count)) as Tree;
  return Object.entries(node.fields).flatMap(([label, held]) =>
    [(held ?? []) as SyntaxNode | SyntaxNode[]].flat().map(({ start }): Place => [label, start]),
  );
}
