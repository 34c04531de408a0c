// Finds, at build time, whether the general parser must look out for cycles among derivations.

import type { TableSpec } from "./spec.js";

/** Whether some symbol derives itself with nothing beside it. */
export function isCyclic({ productions }: TableSpec): boolean {
  const nullable = closure(productions.map(({ lhs, rhs }) => ({ head: lhs, needs: rhs.map(({ symbol }) => symbol) })));
  const alone = new Map(productions.map(({ lhs }) => [lhs, [] as number[]]));
  for (const { lhs, rhs } of productions) {
    const solid = rhs.filter(({ symbol }) => !nullable.has(symbol));
    if (solid.length > 1) continue;
    for (const { symbol } of solid.length === 0 ? rhs : solid) if (alone.has(symbol)) alone.get(lhs)!.push(symbol);
  }
  // A symbol is clear of cycles once all that it can stand for alone are.
  return closure([...alone].map(([head, needs]) => ({ head, needs }))).size < alone.size;
}

/** The heads that follow from rules of the form "the head holds if all that it needs hold", in linear time. */
function closure(rules: readonly { readonly head: number; readonly needs: readonly number[] }[]): Set<number> {
  const held = new Set<number>();
  const missing = rules.map(({ needs }) => needs.length);
  const users = new Map<number, number[]>();
  rules.forEach(({ head, needs }, rule) => {
    if (needs.length === 0) held.add(head);
    for (const need of needs) if (!users.get(need)?.push(rule)) users.set(need, [rule]);
  });
  for (const head of held) {
    for (const rule of users.get(head) ?? []) if (--missing[rule]! === 0) held.add(rules[rule]!.head);
  }
  return held;
}
