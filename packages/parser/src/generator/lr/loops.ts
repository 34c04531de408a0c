// Keeps the parser from reducing for ever without reading input.
//
// That takes a rule that derives itself (`a: a`), or left recursion behind something
// empty (`a: b a "x"` with an empty `b`), and a conflict settled the wrong way. Few
// grammars have either. For those that do, every run of reductions is played through,
// and an entry that a run comes back to becomes an error.

import type { ItemTable } from "./items.js";
import type { Action, Conflict, Production, State } from "./types.js";
import { append } from "./worklist.js";

export interface EditableState extends State {
  readonly actions: Map<number, Action>;
}

/** How a run of reductions leaves a state: it pops `length` states, that one included, and pushes `lhs`. */
interface Exit {
  readonly lhs: number;
  readonly length: number;
}

export function breakLoops(
  table: ItemTable,
  productions: readonly Production[],
  states: readonly EditableState[],
): Conflict[] {
  const conflicts: Conflict[] = [];
  if (!mayLoop(table.nullable, productions, states)) return conflicts;
  for (let terminal = 0; terminal < table.terminalCount; terminal++) {
    const exits = new Map<number, Exit>();
    states.forEach(({ actions }, state) => {
      const action = actions.get(terminal);
      if (action?.kind !== "reduce") return;
      const { lhs, rhs } = productions[action.production]!;
      exits.set(state, { lhs, length: rhs.length });
    });
    for (const base of states) {
      for (const symbol of base.gotos.keys()) {
        const state = findLoop(states, exits, base, symbol);
        if (state === undefined) continue;
        const { actions } = states[state]!;
        const { production } = actions.get(terminal) as Extract<Action, { kind: "reduce" }>;
        conflicts.push({ kind: "loop", state, terminal, productions: [production], shifts: [] });
        actions.set(terminal, { kind: "error" });
        exits.delete(state);
      }
    }
  }
  return conflicts;
}

/** Pushes `symbol` on `base` and reduces while `base` stays. Gives a state that the run would never stop entering. */
function findLoop(states: readonly State[], exits: Map<number, Exit>, base: State, symbol: number): number | undefined {
  const stack: number[] = [];
  // For `base` and each state on the stack, the states that have been pushed right on top of it.
  const pushed = [new Set<number>()];
  for (let lhs = symbol; ; ) {
    const top = stack.length === 0 ? base : states[stack.at(-1)!]!;
    const state = top.gotos.get(lhs)!;
    const exit = exits.get(state);
    if (!exit) return undefined;
    if (pushed.at(-1)!.has(state) || stack.includes(state)) return state;
    pushed.at(-1)!.add(state);
    stack.push(state);
    pushed.push(new Set());
    if (exit.length > stack.length) return undefined;
    lhs = exit.lhs;
    for (let length = exit.length; length > 0; length--) {
      // Next time, skip to the end: nested empty rules can take exponentially many steps.
      exits.set(stack.pop()!, { lhs, length });
      pushed.pop();
    }
  }
}

function mayLoop(nullable: ReadonlySet<number>, productions: readonly Production[], states: readonly State[]): boolean {
  const derivesAlone = new Map<number, number[]>();
  for (const { lhs, rhs } of productions) {
    const solid = rhs.filter((symbol) => !nullable.has(symbol));
    if (solid.length <= 1) for (const symbol of solid.length === 1 ? solid : rhs) append(derivesAlone, lhs, symbol);
  }
  const emptyGotos = new Map<number, number[]>();
  states.forEach(({ gotos }, state) => {
    for (const [symbol, target] of gotos) if (nullable.has(symbol)) append(emptyGotos, state, target);
  });
  return hasCycle(derivesAlone) || hasCycle(emptyGotos);
}

/** Removes vertices that nothing points to for as long as there are any. Only a cycle leaves some behind. */
function hasCycle(edges: ReadonlyMap<number, readonly number[]>): boolean {
  const incoming = new Map<number, number>();
  for (const targets of edges.values()) {
    for (const target of targets) incoming.set(target, (incoming.get(target) ?? 0) + 1);
  }
  const removed = [...edges.keys()].filter((vertex) => !incoming.has(vertex));
  for (const vertex of removed) {
    for (const target of edges.get(vertex) ?? []) {
      const count = incoming.get(target)! - 1;
      incoming.set(target, count);
      if (count === 0) removed.push(target);
    }
  }
  return [...incoming.values()].some((count) => count > 0);
}
