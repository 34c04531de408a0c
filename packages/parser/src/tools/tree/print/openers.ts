// A dropped token that enters a mode decides how the text after it is read, as Python's `rf"` does. Plain data does not
// say which one it had, but a real node does.

import type { Machine } from "../../../runtime/engine/machine.js";
import type { Stored } from "../../../runtime/tree/nodes.js";
import { tokensOf } from "../tokens/index.js";
import type { Datum } from "./data.js";

/** Sets the `opener` of each real node that begins with a change of mode. `nodes` are in preorder. */
export function noteOpeners(nodes: readonly Datum[], machine: Machine): void {
  const changers = new Set(machine.terminals.flatMap(({ steps }, terminal) => (steps ? machine.names[terminal]! : [])));
  if (changers.size === 0) return;
  const isReal = (node: Datum | undefined): boolean =>
    (node?.source as Stored | undefined)?.document?.machine === machine;
  let openers = new Map<number, string>();
  for (const node of nodes) {
    if (node.value !== undefined || !isReal(node)) continue;
    const real = node.source as Stored;
    if (!isReal(node.parent)) {
      openers = new Map(tokensOf(real).flatMap(({ name, start }) => (changers.has(name) ? [[start, name]] : [])));
    }
    node.opener = openers.get(real.start);
  }
}
