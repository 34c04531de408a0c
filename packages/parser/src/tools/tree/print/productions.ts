// Recovers a grammar's productions from its LR tables, which store only their lengths.
//
// All transitions into a state are on the same symbol. So the symbols of a production can be read by walking back from
// any state that reduces by it.

import { Edit, type Machine, Production, Reduce, Shift } from "../../../runtime/engine/machine.js";
import { actionsOf } from "../../../runtime/engine/trial.js";
import { Flag } from "../../../runtime/tables.js";
import { type Place, placesOf } from "./fields.js";

/** The symbol of a Lark placeholder, which is a child that has no text. */
export const ABSENT = -1;

/** One symbol of a production. */
export interface Part {
  readonly symbol: number;
  /** Whether what the symbol matches shows in the tree. */
  readonly kept: boolean;
  readonly labels: readonly string[];
}

/** A production, with what it adds to a tree. */
export interface Rule {
  /** The entry of `Machine.table` that reduces by it. */
  readonly action: number;
  readonly symbol: number;
  readonly parts: readonly Part[];
  readonly node: string | undefined;
  readonly wrapper: string | undefined;
  readonly inlineSingle: boolean;
  readonly makesToken: boolean;
  /** The fields that are at a fixed index among the node's children. */
  readonly places: readonly Place[];
}

interface Arrival {
  readonly from: number;
  readonly symbol: number;
  readonly kept: boolean;
}

/** The state after `symbol`, or 0 if `state` has no transition on it. No transition leads to state 0. */
export function successor(machine: Machine, state: number, symbol: number): number {
  return symbol < machine.terminals.length
    ? shiftOf(machine, state, symbol) >> Shift.FlagBits
    : machine.table[state + symbol]!;
}

function shiftOf(machine: Machine, state: number, terminal: number): number {
  return Math.max(0, machine.table[state + terminal] || Math.max(0, ...actionsOf(machine, state, terminal)));
}

/** Each reduction of `state`, and the terminals before which it is taken. A unit reduction is always coded as one. */
export function reductionsIn(machine: Machine, state: number): Map<number, number[]> {
  const { productions } = machine;
  const found = new Map<number, number[]>();
  for (const terminal of machine.terminalsOf(state)) {
    for (let action of actionsOf(machine, state, terminal)) {
      if (action > 0) continue;
      const at = ~action >> 1;
      const isSingle = !(~action & Reduce.Unit) && productions[at + Production.Length] === 1;
      if (isSingle && !productions[at + Production.Node] && !(productions[at + Production.Flags]! & ~Flag.Noted))
        action = ~((productions[at + Production.Symbol]! << 1) | Reduce.Unit);
      if (!found.get(action)?.push(terminal)) found.set(action, [terminal]);
    }
  }
  return found;
}

/** Every production that the parser can reduce by. This unpacks the whole table. */
export function rulesOf(machine: Machine): Rule[] {
  const { table, rowWidth, symbolCount, terminals } = machine;
  const arrivals = new Map<number, Arrival>();
  // Precedence can leave states that no text reaches.
  const reached = new Set(machine.starts.map((_, rule) => rule * rowWidth));
  for (const from of reached) {
    machine.fill(from);
    const symbols = machine.terminalsOf(from);
    for (let symbol = terminals.length; symbol < symbolCount; symbol++) if (table[from + symbol]) symbols.push(symbol);
    for (const symbol of symbols) {
      const to = successor(machine, from, symbol);
      if (to === 0 || arrivals.has(to)) continue;
      const kept = symbol >= terminals.length || (shiftOf(machine, from, symbol) & Shift.KeepsToken) !== 0;
      arrivals.set(to, { from, symbol, kept });
      reached.add(to);
    }
  }
  const labels = machine.labels.names;
  const rules = new Map<string, Rule>();
  for (const state of [...reached].sort((a, b) => a - b)) {
    for (const action of reductionsIn(machine, state).keys()) {
      if (action === Reduce.Accept) continue;
      // The unit productions of a rule share one action, and differ only in their symbol.
      const key = ~action & Reduce.Unit ? `${action} ${arrivals.get(state)!.symbol}` : `${action}`;
      if (!rules.has(key)) rules.set(key, readRule(machine, action, state, arrivals, labels));
    }
  }
  return [...rules.values()];
}

function readRule(
  machine: Machine,
  action: number,
  last: number,
  arrivals: ReadonlyMap<number, Arrival>,
  labels: readonly string[],
): Rule {
  const { productions, marks, names } = machine;
  const operand = ~action >> 1;
  const isUnit = (~action & Reduce.Unit) !== 0;
  const field = (offset: Production): number => (isUnit ? 0 : productions[operand + offset]!);

  const parts: { symbol: number; kept: boolean; labels: string[] }[] = [];
  for (let left = isUnit ? 1 : field(Production.Length), state = last; left > 0; left--) {
    const { from, symbol, kept } = arrivals.get(state)!;
    parts.push({ symbol, kept, labels: [] });
    state = from;
  }
  parts.reverse();
  for (let mark = field(Production.Labels); marks[mark]! >= 0; mark += 2) {
    const label = labels[marks[mark + 1]!];
    if (label !== undefined) parts[marks[mark]!]!.labels.push(label);
  }
  for (let mark = field(Production.Edits); marks[mark]! >= 0; mark++) {
    const position = marks[mark]! >> 1;
    if (marks[mark]! & Edit.Hide) parts[position]!.kept = false;
    else parts.splice(position, 0, { symbol: ABSENT, kept: true, labels: [] });
  }

  const node = field(Production.Node);
  const wrapper = field(Production.Wrapper);
  return {
    action,
    symbol: isUnit ? operand : field(Production.Symbol),
    parts,
    node: node === 0 ? undefined : names[node],
    wrapper: wrapper === 0 ? undefined : names[wrapper],
    inlineSingle: (field(Production.Flags) & Flag.InlineSingle) !== 0,
    makesToken: (field(Production.Flags) & Flag.MakesToken) !== 0,
    places: node === 0 ? [] : placesOf(machine, node, parts.length),
  };
}
