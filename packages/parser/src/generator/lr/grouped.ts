// LALR(1) tables for the general parser, for grammars too large to go through cell by cell.
//
// PL/SQL's table has thirteen million actions, but only a few hundred different sets of lookaheads, and most of its
// shifts are those of a few lists of keywords. So actions stay in sets here, and states share their lists. Precedence
// plays no part.

import type { ActionGroups, GroupedState } from "../../runtime/states.js";
import { publicItems } from "./assemble.js";
import { buildCores, COMMON, type Core, isStandIn } from "./cores.js";
import { numberItems } from "./items.js";
import { propagateLookaheads } from "./lookaheads.js";
import { overlap } from "./resolve.js";
import { EMPTY, has, members, singleton, type TerminalSet } from "./terminal-set.js";
import { type Action, END, type LrGrammar, type State } from "./types.js";
import { append } from "./worklist.js";

/** Limits on where a production is reduced. */
export interface Restriction {
  /** The only terminals before which it may be. */
  readonly before?: TerminalSet | undefined;
  /** The parser forks there even if it has no other action. */
  readonly forks?: boolean | undefined;
}

/** With fewer words than this, a list is cheaper to write out in each state than to share. */
const MIN_WORDS = 16;
/** The largest SQL dialects need a tenth of this. */
const MAX_STATES = 150_000;
const NO_ACTIONS: ActionGroups = { shifts: [], others: [] };

/** @throws {TooManyStatesError} */
export function buildGrouped(grammar: LrGrammar, restrictions: readonly Restriction[]): GroupedState[] {
  const table = numberItems(grammar, MIN_WORDS);
  const cores = buildCores(table, MAX_STATES);
  const nodes = cores.map((core) => ({ core, next: core.transitions.map(({ target }) => target) }));
  const { lookaheads } = propagateLookaheads(nodes);
  const grouper = new Grouper(cores, grammar.terminalCount, restrictions);
  return cores.flatMap((core, index) =>
    isStandIn(core.kernel)
      ? []
      : { items: publicItems(table, core.kernel), ...grouper.group(core, lookaheads[index]!) },
  );
}

class Grouper {
  /** By core. */
  private readonly states: number[];
  private readonly lists = new Map<string, readonly number[]>();
  private readonly commonShifts = new Map<Core, readonly number[]>();

  constructor(
    private readonly cores: readonly Core[],
    private readonly terminalCount: number,
    private readonly restrictions: readonly Restriction[],
  ) {
    let count = 0;
    this.states = cores.map(({ kernel }) => (isStandIn(kernel) ? -1 : count++));
  }

  group(core: Core, slots: readonly TerminalSet[]): Omit<GroupedState, "items"> {
    const gotos = new Map<number, number>();
    let standIn: Core | undefined;
    for (const { symbol, target } of core.transitions) {
      if (symbol === COMMON) standIn = this.cores[target];
      else if (symbol >= this.terminalCount) gotos.set(symbol, this.states[target]!);
    }

    const claims: { action: Action; terminals: TerminalSet }[] = [];
    let forking = EMPTY;
    for (const { production, slot } of core.reductions) {
      const { before, forks } = this.restrictions[production]!;
      const terminals = before === undefined ? slots[slot]! : slots[slot]! & before;
      claims.push({ action: { kind: "reduce", production }, terminals });
      if (forks) forking |= terminals;
    }
    const shifted = standIn ? core.shifts | standIn.shifts : core.shifts;
    if (claims.length > 1 || (claims.length > 0 && shifted !== EMPTY)) {
      forking |= overlap([shifted, ...claims.map(({ terminals }) => terminals)]);
    }
    if (has(core.shifts, END)) claims.push({ action: { kind: "accept" }, terminals: singleton(END) });

    const within = (mask: TerminalSet): ActionGroups => {
      const others = claims.flatMap(({ action, terminals }) => {
        const list = this.listOf(terminals & mask);
        return list.length === 0 ? [] : { action, terminals: list };
      });
      const shifts = this.shiftsOf(core, mask);
      const inherited = standIn ? standIn.shifts & ~core.shifts & mask : EMPTY;
      if (standIn === undefined || inherited === EMPTY) return { shifts, others };
      if (!this.commonShifts.has(standIn)) this.commonShifts.set(standIn, this.shiftsOf(standIn, ~EMPTY));
      const common = { shifts: this.commonShifts.get(standIn)!, except: this.listOf(standIn.shifts ^ inherited) };
      return { shifts, common, others };
    };
    const forked = forking === EMPTY ? NO_ACTIONS : within(forking);
    return { gotos, plain: within(~forking), forked, forking: this.listOf(forking) };
  }

  private shiftsOf({ transitions, shifts }: Core, mask: TerminalSet): number[] {
    const wanted = shifts & mask;
    const pairs: number[] = [];
    if (wanted === EMPTY) return pairs;
    const chosen = wanted === shifts ? undefined : new Set(members(wanted));
    for (const { symbol, target } of transitions) {
      if (symbol === COMMON || symbol >= this.terminalCount || chosen?.has(symbol) === false) continue;
      pairs.push(symbol, this.states[target]!);
    }
    return pairs;
  }

  /** The same array for equal sets. */
  private listOf(set: TerminalSet): readonly number[] {
    // V8 hashes only the lowest bits of a `bigint`.
    const key = set.toString(32);
    if (!this.lists.has(key)) this.lists.set(key, members(set));
    return this.lists.get(key)!;
  }
}

/** The state with its actions written out for each terminal. */
export function ungroup({ items, gotos, plain, forked }: GroupedState): State {
  const byTerminal = ({ shifts, common, others }: ActionGroups): [number, Action[]][] => {
    const cells = new Map<number, Action[]>();
    const addShifts = (pairs: readonly number[]): void => {
      for (let at = 0; at < pairs.length; at += 2) append(cells, pairs[at]!, { kind: "shift", state: pairs[at + 1]! });
    };
    addShifts(common?.shifts ?? []);
    for (const terminal of common?.except ?? []) cells.delete(terminal);
    addShifts(shifts);
    for (const { action, terminals } of others) for (const terminal of terminals) append(cells, terminal, action);
    return [...cells].sort(([a], [b]) => a - b);
  };
  const actions = new Map(byTerminal(plain).map(([terminal, [action]]) => [terminal, action!]));
  return { items, gotos, actions, forks: new Map(byTerminal(forked)) };
}
