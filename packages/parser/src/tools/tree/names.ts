// The node names of a grammar, against which visitors and selectors are checked.

import { suggest } from "@patois/lexer";
import type { Machine } from "../../runtime/engine/machine.js";

/** The node types of each name. */
export const typesByName: (machine: Machine) => ReadonlyMap<string, readonly number[]> = /* @__PURE__ */ oncePerGrammar(
  ({ names }) => {
    const types = new Map<string, number[]>();
    // Type 0 is the end of the input, which is never a node.
    for (let type = 1; type < names.length; type++) types.set(names[type]!, [...(types.get(names[type]!) ?? []), type]);
    return types;
  },
);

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
