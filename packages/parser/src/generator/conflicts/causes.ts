// Groups conflicts by the mistake behind them.

import type { Conflict } from "../lr/index.js";
import type { Syntax } from "../tables/automaton.js";

export interface Cause {
  readonly kind: "operators" | "operator-rule" | "optional-tail" | "empty" | "cycle" | "other";
  readonly conflicts: Conflict[];
}

export function groupByCause(syntax: Syntax): Cause[] {
  const causes = new Map<string, Cause>();
  const renamings = findRenamings(syntax);
  for (const conflict of syntax.conflicts) {
    const kind = classify(conflict, syntax, renamings);
    const reduced = conflict.productions.map((index) => syntax.productions[index]!);
    const places = new Set(reduced.map(({ span }) => `${span.file}:${span.start}`));
    const key = `${conflict.kind} ${kind === "operators" ? reduced[0]!.slots.at(-1)!.symbol.id : [...places]}`;
    if (!causes.get(key)?.conflicts.push(conflict)) causes.set(key, { kind, conflicts: [conflict] });
  }
  return [...causes.values()];
}

function classify(
  { kind, productions: reduced, shifts }: Conflict,
  { numbered, productions }: Syntax,
  renamings: Renamings,
): Cause["kind"] {
  if (reduced.some((index) => numbered[index]!.rhs.join() === `${numbered[index]!.lhs}`)) return "cycle";
  if (reduced.some((index) => numbered[index]!.rhs.length === 0)) return "empty";
  const { slots } = productions[reduced[0]!]!;
  if (kind !== "shift/reduce" || slots.at(-1)!.symbol.kind === "terminal") return "other";
  const { lhs, rhs } = numbered[reduced[0]!]!;
  if (!slots.some(({ symbol }) => symbol.kind === "terminal")) {
    const infix = rhs.length === 3 && rhs[0] === lhs && rhs[1] !== lhs && rhs[2] === lhs;
    return infix && slots[1]!.symbol.name !== slots[0]!.symbol.name ? "operator-rule" : "other";
  }
  const extendsIt = shifts.some(
    ({ production, dot }) => dot === rhs.length && rhs.every((each, at) => each === numbered[production]!.rhs[at]),
  );
  if (extendsIt) return "optional-tail";
  // An operator follows an operand; the next item of a list does not count as one.
  const followsOperand = shifts.some(({ production, dot }) => {
    const first = productions[production]!.slots[0]!.symbol;
    return dot === 1 && first.kind === "nonterminal" && first.repeats === undefined;
  });
  const isOperand = standsFor(slots.at(-1)!.symbol.name, productions[reduced[0]!]!.lhs.name, renamings);
  return followsOperand && isOperand ? "operators" : "other";
}

/** By rule: the rules that it can consist of alone. */
type Renamings = ReadonlyMap<string, readonly string[]>;

function findRenamings({ productions }: Syntax): Renamings {
  const renamings = new Map<string, string[]>();
  for (const { lhs, slots } of productions) {
    const only = slots.length === 1 ? slots[0]!.symbol.name : undefined;
    if (only !== undefined && !renamings.get(lhs.name)?.push(only)) renamings.set(lhs.name, [only]);
  }
  return renamings;
}

function standsFor(outer: string, inner: string, renamings: Renamings): boolean {
  const reached = new Set([outer]);
  for (const name of reached) for (const next of renamings.get(name) ?? []) reached.add(next);
  return reached.has(inner);
}
