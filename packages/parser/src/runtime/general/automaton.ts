// The LR automaton as the general parser sees it: a cell may hold several actions, and a set of states can stand as one
// for the lexer.

import { type Machine, Production, Reduce, Shift } from "../engine/machine.js";
import { grown } from "../engine/stack.js";
import type { ListReader } from "../lists.js";
import {
  ACCEPT,
  Flag,
  FORK_FIELDS,
  GENERAL_PRODUCTION_FIELDS,
  type GeneralTables,
  PRODUCTION_FIELDS,
  REDUCE,
  SpineRole,
  STATE_FIELDS,
} from "../tables.js";

/** A cell is an offset into `pool`, where it holds 1 for a conflict or else 0, then its actions, and then 0. */
export enum Pool {
  FirstAction = 1,
  /** The cell with no action. */
  Error = 2,
}

/** What the general parser knows about a production, beyond its record in the machine. */
export interface Ranking {
  /** (position, choice) pairs. */
  readonly decisions: readonly number[];
  readonly priority: number;
  /** The number of its guard, or -1. */
  readonly guard: number;
}

/** A set of terminals that the lexer may be asked for. */
interface Union {
  readonly terminals: number[];
  /** By mode: the state of `contexts` in which to begin a token. */
  readonly entries: number[];
  /** The results of joining it with LR states. */
  readonly joins: Map<number, number>;
}

export class Automaton {
  readonly machine: Machine;
  readonly lexing: GeneralTables["lexing"];
  readonly order: GeneralTables["order"];
  readonly isCyclic: boolean;
  /** The cells. The array is replaced when it grows, so read this field again after `cell`. */
  pool: Int32Array = new Int32Array(1024);
  #used: number = Pool.Error + 2;
  /** By state and terminal: the cell, or 0 until it is first needed. Pages that stay 0 take no memory. */
  readonly #cells: Int32Array;
  readonly #terminalCount: number;
  #hasConflicts: boolean | undefined;
  readonly #perRow: number;
  readonly #list: ListReader;
  readonly #states: readonly number[];
  readonly #forks: readonly number[];
  readonly #productions: readonly number[];
  readonly #rankings: (Ranking | undefined)[];
  readonly #unions: Union[] = [{ terminals: [], entries: [], joins: new Map() }];
  readonly #shifts = new Map<number, readonly number[]>();
  readonly #unionIds = new Map<string, number>();

  constructor(machine: Machine, tables: GeneralTables, list: ListReader, states: readonly number[]) {
    this.machine = machine;
    this.lexing = tables.lexing;
    this.order = tables.order;
    this.isCyclic = tables.cyclic;
    this.#list = list;
    this.#states = states;
    this.#forks = list(tables.forks);
    this.#productions = list(tables.productions);
    this.#terminalCount = machine.terminals.length;
    this.#perRow = 1 / machine.rowWidth;
    this.#cells = new Int32Array(this.stateCount * this.#terminalCount);
    this.#rankings = new Array(machine.productions.length / PRODUCTION_FIELDS);
    for (let at = 0; at < machine.productions.length; at += PRODUCTION_FIELDS) {
      if (this.role(at) >= SpineRole.Foot) machine.productions[at + Production.Flags]! |= Flag.Noted;
    }
  }

  get hasConflicts(): boolean {
    this.#hasConflicts ??= this.#forks.some(
      (list, at) => (at % 2 === 0 ? this.shifts(list) : this.#list(list)).length > 0,
    );
    return this.#hasConflicts;
  }

  get stateCount(): number {
    return this.#states.length / STATE_FIELDS;
  }

  get hasPriorities(): boolean {
    return this.#productions.some((field, at) => at % GENERAL_PRODUCTION_FIELDS === 1 && field !== 0);
  }

  /** The number of `state`, from 0. Multiplying is faster than dividing. */
  indexOf(state: number): number {
    return (state * this.#perRow + 0.5) | 0;
  }

  /** Whether the token that is shifted into `state` goes into the tree. */
  keepsToken(state: number): boolean {
    return this.#states[this.indexOf(state) * STATE_FIELDS] === Shift.KeepsToken;
  }

  cell(state: number, terminal: number): number {
    return this.#cells[this.indexOf(state) * this.#terminalCount + terminal]! || this.#fillCell(state, terminal);
  }

  /** The actions of a cell, coded as in the machine's table. None is a unit reduction, and a nonterminal has none. */
  actions(state: number, terminal: number): number[] {
    if (terminal >= this.#terminalCount) return [];
    const first = this.cell(state, terminal) + Pool.FirstAction;
    return Array.from(this.pool.subarray(first, this.pool.indexOf(0, first)));
  }

  /** `production` is the offset of its record in the machine. */
  ranking(production: number): Ranking {
    const index = production / PRODUCTION_FIELDS;
    let ranking = this.#rankings[index];
    if (ranking === undefined) {
      const at = index * GENERAL_PRODUCTION_FIELDS;
      const [decisions, priority, guard] = this.#productions.slice(at, at + GENERAL_PRODUCTION_FIELDS);
      ranking = {
        decisions: this.#list(decisions!),
        priority: Math.floor(priority! / 2) * (priority! % 2 === 0 ? 1 : -1) || 0,
        guard: guard! - 1,
      };
      this.#rankings[index] = ranking;
    }
    return ranking;
  }

  /** A list of (terminal, state) pairs, put together if states share a part of it. */
  shifts(list: number): readonly number[] {
    const parts = this.#list(list);
    if (parts.length % 2 === 0) return parts;
    if (!this.#shifts.has(list)) {
      const [common, except, own] = parts.map(this.#list);
      const dropped = new Set(except);
      this.#shifts.set(list, common!.filter((_, at) => !dropped.has(common![at & ~1]!)).concat(own!));
    }
    return this.#shifts.get(list)!;
  }

  /** The production's `SpineRole`. */
  role(production: number): number {
    return this.#productions[(production / PRODUCTION_FIELDS) * GENERAL_PRODUCTION_FIELDS + 3]!;
  }

  /** A virtual state, which is negative, that offers the lexer the terminals of all `states`. */
  union(states: readonly number[]): number {
    return states.reduce((union, state) => this.join(union, state), ~0);
  }

  /** Adds the terminals of an LR state to a virtual one. The virtual state with no terminals is `~0`. */
  join(union: number, state: number): number {
    const { terminals, joins } = this.#unions[~union]!;
    let joined = joins.get(state);
    if (joined === undefined) {
      const all = [...new Set([...terminals, ...this.machine.terminalsOf(state)])].sort((a, b) => a - b);
      const key = all.join();
      joined = this.#unionIds.get(key) ?? ~(this.#unions.push({ terminals: all, entries: [], joins: new Map() }) - 1);
      this.#unionIds.set(key, joined);
      joins.set(state, joined);
    }
    return joined;
  }

  terminalsOf(union: number): number[] {
    return this.#unions[~union]!.terminals;
  }

  entry(union: number, mode: number): number {
    const { terminals, entries } = this.#unions[~union]!;
    entries[mode] ??= this.machine.contexts.entry(mode, terminals);
    return entries[mode];
  }

  #fillCell(state: number, terminal: number): number {
    const { machine } = this;
    const index = this.indexOf(state);
    machine.fill(state);
    const action = machine.table[state + terminal]!;
    let actions = [action];
    if (action === 0) actions = this.#forkedActions(index, terminal);
    // The table's entry for a unit reduction does not name its production.
    else if (action < Reduce.Accept && (~action & Reduce.Unit) !== 0)
      actions = this.#reductions(this.#states[index * STATE_FIELDS + 3]!, terminal);

    let cell: number = Pool.Error;
    if (actions.length > 0) {
      cell = this.#used;
      this.#used += actions.length + 2;
      if (this.#used > this.pool.length) this.pool = grown(this.pool, this.#used * 2);
      this.pool[cell] = Number(action === 0);
      this.pool.set(actions, cell + Pool.FirstAction);
    }
    this.#cells[index * this.#terminalCount + terminal] = cell;
    return cell;
  }

  #forkedActions(index: number, terminal: number): number[] {
    const { terminals, rowWidth } = this.machine;
    const actions = this.#reductions(this.#forks[index * FORK_FIELDS + 1]!, terminal);
    const shifts = this.shifts(this.#forks[index * FORK_FIELDS]!);
    for (let at = 0; at < shifts.length; at += 2) {
      if (shifts[at] !== terminal) continue;
      const target = shifts[at + 1]!;
      const flags = (terminals[terminal]!.steps ? Shift.ChangesMode : 0) | this.#states[target * STATE_FIELDS]!;
      actions.push(((target * rowWidth) << Shift.FlagBits) | flags);
    }
    return actions;
  }

  /** The actions for `terminal` in a list of (verdict, list of terminals) pairs. */
  #reductions(list: number, terminal: number): number[] {
    const verdicts = this.#list(list);
    const actions: number[] = [];
    for (let at = 0; at < verdicts.length; at += 2) {
      if (!this.#list(verdicts[at + 1]!).includes(terminal)) continue;
      const verdict = verdicts[at]!;
      actions.push(verdict === ACCEPT ? Reduce.Accept : ~(((verdict - REDUCE) * PRODUCTION_FIELDS) << 1));
    }
    return actions;
  }
}
