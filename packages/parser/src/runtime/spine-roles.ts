// Finds, at build time, the productions whose reductions the general parser must hear of. See `general/spines.ts`.

import type { TableSpec } from "./spec.js";
import { SpineRole } from "./tables.js";

/** The `SpineRole` of each production. */
export function spineRoles({ productions, states, general }: TableSpec): number[] {
  const firsts = new Map<number, Set<number>>();
  for (const { lhs } of productions) firsts.set(lhs, new Set());
  for (const { lhs, rhs } of productions) if (rhs[0] && firsts.has(rhs[0].symbol)) firsts.get(lhs)!.add(rhs[0].symbol);
  const known = new Map<number, Set<number>>();
  const cornersOf = (symbol: number): Set<number> => {
    let corners = known.get(symbol);
    if (corners === undefined) {
      corners = new Set([symbol]);
      for (const corner of corners) for (const first of firsts.get(corner) ?? []) corners.add(first);
      known.set(symbol, corners);
    }
    return corners;
  };

  // Only a left recursion that decides something before it recurses can put decisions in front of a finished symbol.
  const recursive = new Set<number>();
  const compares =
    general?.order === "decisions" &&
    states.some((state) => ("forking" in state ? state.forking.length : state.forks?.size));
  for (const { lhs, rhs, decisions } of compares ? productions : []) {
    if (decisions?.[0]?.position !== 0 || !rhs[0] || recursive.has(lhs) || !cornersOf(rhs[0].symbol).has(lhs)) continue;
    for (const corner of cornersOf(lhs)) if (cornersOf(corner).has(lhs)) recursive.add(corner);
  }

  const quiet = new Set<number>();
  return productions.map(({ lhs, rhs }) => {
    if (!recursive.has(lhs)) return SpineRole.None;
    if (rhs[0] && cornersOf(rhs[0].symbol).has(lhs)) return SpineRole.Link + rhs[0].symbol;
    if (rhs.length !== 1 || quiet.has(lhs)) return SpineRole.Foot;
    quiet.add(lhs);
    return SpineRole.Quiet;
  });
}
