// Turns nodes with lookaheads into the finished automaton.

import { type Core, closureItems } from "./cores.js";
import { GOAL, type ItemTable } from "./items.js";
import type { Graph, Node } from "./lookaheads.js";
import { breakLoops, type EditableState } from "./loops.js";
import { mergeNodes } from "./merge.js";
import { type Clash, FIRST_REDUCTION, REFUSE, type Row, resolveState, SHIFT } from "./resolve.js";
import type { Threats } from "./rivals.js";
import { EMPTY, has, members, singleton, union } from "./terminal-set.js";
import { type Action, type Automaton, type Conflict, END, type Item, type LrGrammar } from "./types.js";

export function assemble(grammar: LrGrammar, table: ItemTable, graph: Graph, threats: Threats): Automaton {
  const nodes = graph.nodes.map(({ core, next }, node) => {
    const { row, clashes } = resolveState(grammar, core, graph.lookaheads[node]!);
    return { core, next, row, clashes };
  });
  const groupOf = mergeNodes(nodes, threats);

  const leaders = [...nodes.keys()].filter((node) => groupOf(node).leader === node);
  const stateOf = new Int32Array(nodes.length);
  for (const [state, leader] of leaders.entries()) stateOf[leader] = state;
  for (const node of nodes.keys()) stateOf[node] = stateOf[groupOf(node).leader]!;
  const states = leaders.map((leader) => buildState(table, nodes[leader]!, groupOf(leader).row, stateOf));

  const conflicts = new Map<string, Conflict>();
  nodes.forEach(({ core, clashes }, node) => {
    for (const clash of clashes) addConflict(conflicts, table, core, stateOf[node]!, clash);
  });
  const ranked = rankedProductions(grammar, graph);
  if (grammar.general) return { states: forkAtLoops(grammar, table, states), conflicts: [], ranked };
  return { states, conflicts: [...conflicts.values(), ...breakLoops(table, grammar.productions, states)], ranked };
}

/** The general parser notices when it comes round again, so a loop is handed to it as a fork with one way. */
function forkAtLoops({ productions }: LrGrammar, table: ItemTable, states: EditableState[]): EditableState[] {
  // Every loop has a way out, so it passes through a fork unless precedence has settled that.
  if (productions.every(({ precedence }) => precedence === undefined)) return states;
  for (const loop of breakLoops(table, productions, states)) {
    const state = states[loop.state]!;
    state.actions.delete(loop.terminal);
    const forks = new Map(state.forks).set(loop.terminal, [{ kind: "reduce", production: loop.productions[0]! }]);
    states[loop.state] = { ...state, forks };
  }
  return states;
}

function rankedProductions({ precedence = [] }: LrGrammar, { nodes, lookaheads }: Graph): Set<number> {
  const operators = union(precedence.flatMap((each, terminal) => (each ? singleton(terminal) : [])));
  const ranked = new Set<number>();
  nodes.forEach(({ core }, node) => {
    for (const { production, slot } of core.reductions) {
      if ((core.shifts & operators & lookaheads[node]![slot]!) !== EMPTY) ranked.add(production);
    }
  });
  return ranked;
}

function buildState(table: ItemTable, { core, next }: Node, row: Row, stateOf: Int32Array): EditableState {
  const byTerminal = new Array<Action | undefined>(table.terminalCount);
  const gotos = new Map<number, number>();
  core.transitions.forEach(({ symbol }, transition) => {
    const target = next[transition];
    if (target === undefined) return;
    if (symbol < table.terminalCount) byTerminal[symbol] = { kind: "shift", state: stateOf[target]! };
    else gotos.set(symbol, stateOf[target]!);
  });
  if (has(row[SHIFT]!, END)) byTerminal[END] = { kind: "accept" };
  for (const terminal of members(row[REFUSE]!)) byTerminal[terminal] = { kind: "error" };
  const forks = new Map<number, Action[]>();
  core.reductions.forEach(({ production }, index) => {
    const action: Action = { kind: "reduce", production };
    const terminals = members(row[FIRST_REDUCTION + index]!);
    for (let at = 0; at < terminals.length; at++) {
      const terminal = terminals[at]!;
      const earlier = byTerminal[terminal];
      if (earlier === undefined) byTerminal[terminal] = action;
      else if (!forks.get(terminal)?.push(action)) forks.set(terminal, [earlier, action]);
    }
  });

  const actions = new Map<number, Action>();
  byTerminal.forEach((action, terminal) => {
    if (!forks.has(terminal)) actions.set(terminal, action!);
  });
  return { items: publicItems(table, core.kernel), actions, gotos, ...(forks.size > 0 && { forks }) };
}

/** Nodes that were merged report as one state. */
function addConflict(
  conflicts: Map<string, Conflict>,
  table: ItemTable,
  core: Core,
  state: number,
  clash: Clash,
): void {
  const key = `${clash.kind} ${state} ${clash.terminal}`;
  const known = conflicts.get(key);
  const productions = [...new Set([...(known?.productions ?? []), ...clash.productions])].sort((a, b) => a - b);
  const shifts = known?.shifts ?? (clash.kind === "shift/reduce" ? shiftingItems(table, core, clash.terminal) : []);
  conflicts.set(key, { ...clash, state, productions, shifts });
}

function shiftingItems(table: ItemTable, core: Core, terminal: number): Item[] {
  const items = closureItems(table, core.kernel);
  return publicItems(
    table,
    items.filter((item) => table.items[item]!.symbol === terminal),
  );
}

export function publicItems(table: ItemTable, items: readonly number[]): Item[] {
  return items
    .map((item) => table.items[item]!)
    .filter(({ production }) => production !== GOAL)
    .map(({ production, dot }) => ({ production, dot }));
}
