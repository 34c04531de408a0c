// Decides at build time what the parse loop would otherwise work out at each reduction.
//
// In `?sum: left=sum "+" right=term`, there are always two children. So the node is never inlined, `left` is always
// child 0 and `right` child 1, and the loop need neither count the children nor label them.

import type { ProductionSpec, SymbolSpec, TableSpec } from "./spec.js";

export interface SettledProduction extends ProductionSpec {
  /** The index of each field's child, where that is always the same. `rhs` no longer has those labels. */
  readonly places?: readonly (readonly [label: string, child: number])[];
}

export function settleProductions({ productions, terminals }: TableSpec): SettledProduction[] {
  const varying = varyingSymbols(productions, terminals.length);
  return productions.map((production) => {
    const kept = keptSymbols(production, terminals.length);
    const firstVarying = kept.findIndex(({ symbol }) => varying.has(symbol));
    const settled = firstVarying < 0 ? settleInlining(production, kept.length) : production;
    return placeFields(settled, firstVarying < 0 ? kept : kept.slice(0, firstVarying));
  });
}

function keptSymbols({ rhs }: ProductionSpec, terminalCount: number): SymbolSpec[] {
  return rhs.filter(({ symbol, drop }) => symbol >= terminalCount || !drop);
}

/** The symbols that may yield anything but one node with no label. */
function varyingSymbols(productions: readonly ProductionSpec[], terminalCount: number): Set<number> {
  const varying = new Set<number>();
  const users = new Map<number, number[]>();
  for (const production of productions) {
    const { lhs, node, wrapper, placeholders } = production;
    if (node || wrapper) continue;
    const [only, other] = keptSymbols(production, terminalCount);
    if (!only || other || only.labels?.length || placeholders?.length) varying.add(lhs);
    else if (users.has(only.symbol)) users.get(only.symbol)!.push(lhs);
    else users.set(only.symbol, [lhs]);
  }
  for (const symbol of varying) for (const user of users.get(symbol) ?? []) varying.add(user);
  return varying;
}

/** Decides `?rule` for an alternative whose number of children is fixed. */
function settleInlining(production: ProductionSpec, keptCount: number): ProductionSpec {
  const { rhs, inlineSingle, placeholders = [] } = production;
  if (!inlineSingle) return production;
  if (keptCount + placeholders.length !== 1) return { ...production, inlineSingle: false };
  return { ...production, inlineSingle: false, node: undefined, rhs: rhs.map(({ symbol }) => ({ symbol })) };
}

/**
 * Replaces labels with fixed child indexes. `leading` are the first symbols, each of which yields exactly one child.
 */
function placeFields(production: ProductionSpec, leading: readonly SymbolSpec[]): SettledProduction {
  const { rhs, node, placeholders } = production;
  if (!node?.fields?.length || placeholders?.length) return production;
  const singles = new Set(node.fields.filter(({ list }) => !list).map(({ label }) => label));
  const places: [string, number][] = [];
  const unplaced = rhs.map((symbol) => {
    const { labels = [] } = symbol;
    const child = labels.length > 0 && labels.every((label) => singles.has(label)) ? leading.indexOf(symbol) : -1;
    if (child < 0) return symbol;
    for (const label of labels) places.push([label, child]);
    return { ...symbol, labels: [] };
  });
  return { ...production, rhs: unplaced, places };
}
