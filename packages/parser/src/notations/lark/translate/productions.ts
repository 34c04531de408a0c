// The productions that the start rules can reach, with what each leaves in the tree.

import type { Nonterminal, PlainProduction, Slot } from "../../../generator/expand/plain.js";
import { fail } from "../../../grammar/error.js";
import { type Expansion, symbolsKey } from "./expand.js";
import type { Terminals } from "./terminals.js";

export interface Productions {
  readonly productions: readonly PlainProduction[];
  readonly starts: readonly Nonterminal[];
  /** Without helpers. */
  readonly rules: ReadonlyMap<string, Nonterminal>;
}

export function productionsOf(
  expansions: ReadonlyMap<string, Expansion>,
  terminals: Terminals,
  startNames: readonly string[],
): Productions {
  const reached = new Map<string, Nonterminal>();
  const reach = (name: string): Nonterminal => {
    if (!reached.has(name)) {
      const { owner, helper } = expansions.get(name)!;
      const { definition } = owner;
      // An alias replaces the rule's node, so even a plain rule is taken as inlined, with its own name as the alias.
      const shape = definition.inlineSingle && !helper && !name.startsWith("_") ? "inline-single" : "inline";
      reached.set(name, {
        kind: "nonterminal",
        id: -1 - reached.size,
        name: definition.name,
        shape,
        span: definition.span,
      });
    }
    return reached.get(name)!;
  };
  const productions: PlainProduction[] = [];
  const starts = startNames.map((name, index): Nonterminal => {
    const symbol = reach(name);
    if (!name.startsWith("_")) return symbol;
    // At the root there is nothing to be inlined into, so even this rule makes a node.
    const lhs = { ...symbol, id: -1 - expansions.size - index };
    const slots = [{ symbol, keep: true, labels: [] }];
    productions.push({ lhs, slots, alias: name, precedence: undefined, priority: Infinity, span: lhs.span });
    return lhs;
  });

  for (const [name, lhs] of reached) {
    const { owner, helper, options } = expansions.get(name)!;
    const { keepsTokens, priority } = owner.definition;
    const ownNode = lhs.shape === "inline" && !name.startsWith("_") ? lhs.name : undefined;
    const seen = new Set<string>();
    for (const { path, alias, span } of options) {
      // The same symbols under two aliases are left in, to be reported as a conflict.
      const symbols = symbolsKey(path);
      const key = symbols && `${symbols} -> ${alias}`;
      if (seen.has(key)) continue;
      seen.add(key);
      const slots: Slot[] = [];
      const placeholders: number[] = [];
      for (const use of path) {
        if (use === null) placeholders.push(slots.length);
        else if (terminals.has(use.name))
          slots.push({ symbol: terminals.use(use.name), keep: use.keep || keepsTokens, labels: [] });
        else if (expansions.get(use.name)?.options.length)
          slots.push({ symbol: reach(use.name), keep: true, labels: [] });
        else if (expansions.has(use.name)) fail("undefined-name", `the rule '${use.name}' is only declared`, span);
        else fail("template-arguments", `the template '${use.name}' needs arguments`, span);
      }
      productions.push({
        lhs,
        slots,
        placeholders,
        alias: alias ?? ownNode,
        precedence: undefined,
        priority: helper ? 0 : priority,
        span,
      });
    }
  }
  return { productions, starts, rules: new Map([...reached].filter(([name]) => !expansions.get(name)!.helper)) };
}
