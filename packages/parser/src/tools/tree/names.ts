// The names and labels of a grammar, against which visitors and selectors are checked.

import { suggest } from "@patois/lexer";
import type { Machine } from "../../runtime/engine/machine.js";
import { Cells, writeTree } from "../../runtime/tree/buffer.js";
import { documentOf, makeNode } from "../../runtime/tree/nodes.js";
import type { Tree } from "../../runtime/types.js";

/** The node types of each name. */
export const typesByName: (machine: Machine) => ReadonlyMap<string, readonly number[]> = /* @__PURE__ */ oncePerGrammar(
  ({ names }) => {
    const types = new Map<string, number[]>();
    // Type 0 is the end of the input, which is never a node.
    for (let type = 1; type < names.length; type++) types.set(names[type]!, [...(types.get(names[type]!) ?? []), type]);
    return types;
  },
);

/** The labels of all fields. Even a tree without children has all the fields of its type. */
export const labelsOf: (machine: Machine) => readonly string[] = /* @__PURE__ */ oncePerGrammar((machine) => {
  const document = documentOf(machine, "", new Int32Array(Cells.Tree), undefined);
  const bare = (type: number): Tree => makeNode(document, writeTree(document.buffer, 0, 0, type, 0, 0)) as Tree;
  return [...new Set(machine.names.flatMap((_, type) => Object.keys(bare(type).fields)))];
});

/** The name among `known` that was probably meant by `name`, which may be a literal that lacks its quotes. */
export function meant(name: string, known: readonly string[]): string | undefined {
  const alike = known.filter((other) => other.startsWith('"') === name.startsWith('"'));
  return suggest(name, alike) ?? known.find((other) => other === JSON.stringify(name));
}

function oncePerGrammar<Result>(make: (machine: Machine) => Result): (machine: Machine) => Result {
  const results = new WeakMap<Machine, Result>();
  return (machine: Machine): Result => {
    if (!results.has(machine)) results.set(machine, make(machine));
    return results.get(machine)!;
  };
}
