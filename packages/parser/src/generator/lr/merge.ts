// Joins split states again wherever no input could tell them apart.
//
// Two states with one core may join if they agree on every terminal that both have an
// action for, neither brings a terminal that threatens the other's in the lexer, and
// their successors may join too. The joined state can only reduce a few more times before
// it reports an error. Each pair is tried with a union-find, as in Hopcroft and Karp's test
// for equivalent automata, and the unions are undone if the trial fails. Finding the
// smallest automaton is NP-hard, so the first partner that fits is taken.

import type { Core } from "./cores.js";
import type { Node } from "./lookaheads.js";
import type { Row } from "./resolve.js";
import type { Threats } from "./rivals.js";
import { EMPTY, type TerminalSet, union } from "./terminal-set.js";
import { append } from "./worklist.js";

export interface ResolvedNode extends Node {
  readonly row: Row;
}

interface Group {
  readonly row: Row;
  readonly offered: TerminalSet;
}

/** Trials take quadratic time at worst. After this many comparisons the rest stays split, which is still correct. */
const MAX_COMPARISONS = 2_000_000;

/** Gives, for any node, the node that stands for its group, and the group's actions. */
export function mergeNodes(
  nodes: readonly ResolvedNode[],
  threats: Threats,
): (node: number) => { leader: number; row: Row } {
  const parents = nodes.map((_, index) => index);
  const groups = nodes.map(({ row }): Group => ({ row, offered: union(row) }));
  let comparisons = 0;

  function leaderOf(node: number): number {
    let leader = node;
    while (parents[leader] !== leader) leader = parents[leader]!;
    return leader;
  }

  function tryJoin(first: number, second: number): boolean {
    const undo: { leader: number; follower: number; group: Group }[] = [];
    const pairs = [first, second];
    for (let at = 0; at < pairs.length; at += 2) {
      const one = leaderOf(pairs[at]!);
      const other = leaderOf(pairs[at + 1]!);
      if (one === other) continue;
      const leader = Math.min(one, other);
      const follower = Math.max(one, other);
      comparisons++;
      const joined = join(groups[leader]!, groups[follower]!, threats);
      if (!joined) {
        for (const step of undo.reverse()) {
          parents[step.follower] = step.follower;
          groups[step.leader] = step.group;
        }
        return false;
      }
      undo.push({ leader, follower, group: groups[leader]! });
      parents[follower] = leader;
      groups[leader] = joined;
      nodes[leader]!.next.forEach((target, transition) => {
        const counterpart = nodes[follower]!.next[transition];
        if (target !== counterpart) pairs.push(target!, counterpart!);
      });
    }
    return true;
  }

  const leadersByCore = new Map<Core, number[]>();
  for (const [node, { core }] of nodes.entries()) {
    if (comparisons > MAX_COMPARISONS) break;
    if (parents[node] !== node) continue;
    const joined = leadersByCore.get(core)?.some((leader) => parents[leader] === leader && tryJoin(leader, node));
    if (!joined) append(leadersByCore, core, node);
  }

  return (node) => {
    const leader = leaderOf(node);
    return { leader, row: groups[leader]!.row };
  };
}

function join(one: Group, other: Group, threats: Threats): Group | undefined {
  const shared = one.offered & other.offered;
  if (one.row.some((terminals, column) => (terminals & shared) !== (other.row[column]! & shared))) return undefined;
  if (one.offered === other.offered) return one;
  if (threats(one.offered ^ shared, other.offered) !== EMPTY) return undefined;
  if (threats(other.offered ^ shared, one.offered) !== EMPTY) return undefined;
  return {
    row: one.row.map((terminals, column) => terminals | other.row[column]!),
    offered: one.offered | other.offered,
  };
}
