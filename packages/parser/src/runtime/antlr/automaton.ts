// The DFA of an ANTLR lexer, built one transition at a time as texts need it. A state is a list of threads.
//
// The states are laid out as in `engine/contexts.ts`, so the parse loop scans ordinary tokens without a call. The parser's
// state plays no part: each mode has one entry, and the entries are the first rows.
//
// Recursive rules have no finite DFA. So the states are forgotten when they grow too many, and one token may cause only
// so much work.

import type { ModeAction } from "@patois/lexer/runtime";
import { Cell, Contexts, Transition, Verdict } from "../engine/contexts.js";
import type { Mode, Terminal } from "../engine/machine.js";
import { type ListReader, readLists } from "../lists.js";
import type { AnyTables } from "../tables.js";
import { type AntlrTables, type Commands, LISTS_PER_MODE, NodeField, NodeKind } from "./tables.js";
import { END_CLASS, type Holds, Thread, Threads } from "./threads.js";

/** Work is counted in threads tried and cells made. This much lets a token nest some tens of thousands deep. */
const MAX_WORK_PER_TOKEN = 4_000_000;
/** The work after which all states are forgotten. */
const MAX_WORK_KEPT = 16_000_000;

/** A transition that depends on predicates, as a tree of the answers met so far. A leaf is the next state. */
type Guarded = number | { readonly predicate: number; readonly answers: [Guarded?, Guarded?] };

const ALWAYS: Holds = () => true;

export class AntlrAutomaton extends Contexts {
  readonly tables: AntlrTables;
  /** Counts how often the states have been forgotten. */
  generation = 0;
  /**
   * The latest token that used up its allowance. An error report scans it again, and must meet the same refusal, though
   * the states made so far would now take it further.
   */
  refused: { readonly text: string; readonly start: number } | undefined = undefined;
  /** By predicate: whether the host answers it. The others are true. */
  #asked: readonly boolean[] = [];
  #asksAny = false;
  readonly #list: ListReader;
  readonly #modeCount: number;
  readonly #width: number;
  /** By mode and terminal: the commands of its first rule there. */
  readonly #usual: readonly ReadonlyMap<number, number>[];
  #threads: Threads;
  #states: { readonly threads: readonly number[]; readonly mode: number; readonly accept: number }[] = [];
  readonly #rowsByKey = new Map<string, number>();
  /** By the cell of the transition. Also the start of a mode and the end of the text, which have no cell. */
  readonly #guarded = new Map<number, Guarded>();

  constructor(terminals: readonly Terminal[], modes: readonly Mode[], tables: AnyTables) {
    super(terminals, modes, tables);
    this.tables = tables.antlr!;
    this.#list = readLists(this.tables.lists);
    this.#modeCount = modes.length;
    this.#width = Cell.Count + modes[0]!.dfa.classCount;
    this.#usual = modes.map((_, mode) => {
      const pairs = this.#list(2 + mode * LISTS_PER_MODE);
      return new Map(pairs.flatMap((terminal, at) => (at % 2 === 0 ? [[terminal, pairs[at + 1]!]] : [])));
    });
    this.#threads = this.#forget();
  }

  override entry(mode: number): number {
    return mode * this.#width + Cell.Count;
  }

  override goal(state: number): number {
    const { nodes } = this.#threads;
    let node = this.#stateAt(state)?.threads[Thread.Rule];
    if (node === undefined) return 0;
    while (nodes[node] !== NodeKind.Accept) {
      node = nodes[node + (nodes[node] === NodeKind.LazyFork ? NodeField.Operand : NodeField.Next)]! as number;
    }
    return nodes[node + NodeField.Operand]!;
  }

  /** Says which predicates the host answers. If it answers any, each token is left to the reader, which can ask. */
  ask(asked: readonly boolean[]): void {
    if (asked.every((each, predicate) => each === (this.#asked[predicate] ?? false))) return;
    this.#asked = asked;
    this.#asksAny = asked.includes(true);
    this.#threads = this.#forget();
  }

  /** Starts the allowance of work for a token. States from before the call may no longer be used. */
  beginToken(): void {
    if (this.#threads.work > MAX_WORK_KEPT) this.#threads = this.#forget();
    this.#threads.limit = this.#threads.work + MAX_WORK_PER_TOKEN;
  }

  /** Whether the token has used up its allowance. Each new transition is then dead. */
  get exhausted(): boolean {
    return this.#threads.work > this.#threads.limit;
  }

  /** The state before a token of `mode`. */
  start(mode: number, holds: Holds): number {
    const entry = this.entry(mode);
    if (!this.#asksAny && this.#states[mode]!.threads.length > 0) return entry;
    const rules = this.#list(1 + mode * LISTS_PER_MODE);
    if (this.#asksAny) return this.#move(entry + Cell.Origin, mode, holds, (ask) => this.#threads.begin(rules, ask));
    const threads = this.#threads.begin(rules, ALWAYS);
    if (this.exhausted) return Transition.Dead;
    this.#states[mode] = { threads, mode, accept: this.#threads.find(threads, NodeKind.Accept) };
    return entry;
  }

  /** The transition from `state` that its row does not have. */
  follow(state: number, charClass: number, holds: Holds): number {
    const { threads, mode } = this.#stateAt(state)!;
    const cell = state + charClass;
    const next = this.#move(cell, mode, holds, (ask) => this.#threads.step(threads, charClass, ask));
    if (charClass !== END_CLASS && this.#guarded.get(cell) === next) {
      this.#guarded.delete(cell);
      this.rows[cell] = next;
    }
    return next;
  }

  /** The `Accept` node of the rule that wins in `state`, or -1. */
  acceptOf(state: number): number {
    return this.#stateAt(state)!.accept;
  }

  /** The terminals of all the rules that match in `state`, the winner first. */
  matchedIn(state: number): number[] {
    return this.#threads.finished(this.#stateAt(state)!.threads);
  }

  terminalOf(accept: number): number {
    return this.#threads.nodes[accept + NodeField.Operand]!;
  }

  commandsOf(accept: number): Commands {
    return this.tables.commands[this.#threads.nodes[accept + NodeField.Next]!]!;
  }

  /** The changes of mode after a token that the parse loop scanned itself, or that recovery made up. */
  usualSteps(mode: number, terminal: number): readonly ModeAction[] | undefined {
    return this.tables.commands[this.#usual[mode]!.get(terminal) ?? 0]!.steps;
  }

  #stateAt(state: number): { threads: readonly number[]; mode: number; accept: number } | undefined {
    return this.#states[(state - Cell.Count) / this.#width];
  }

  /** Walks the tree for `cell` by the host's answers. Where it ends too soon, `compute` runs and the tree grows. */
  #move(cell: number, mode: number, holds: Holds, compute: (ask: Holds) => number[]): number {
    const answers = new Map<number, boolean>();
    const ask: Holds = (predicate) => {
      if (!this.#asked[predicate]) return true;
      if (!answers.has(predicate)) answers.set(predicate, holds(predicate));
      return answers.get(predicate)!;
    };
    let known = this.#guarded.get(cell);
    while (typeof known === "object") known = known.answers[Number(ask(known.predicate))];
    if (known !== undefined) return known;

    const threads = compute(ask);
    if (this.exhausted) return Transition.Dead;
    const next = this.#intern(threads, mode);
    const path = [...answers];
    const graft = (tree: Guarded | undefined, depth: number): Guarded => {
      if (depth === path.length) return next;
      const [predicate, answer] = path[depth]!;
      const fork: Guarded = typeof tree === "object" ? tree : { predicate, answers: [] };
      fork.answers[Number(answer)] = graft(fork.answers[Number(answer)], depth + 1);
      return fork;
    };
    this.#guarded.set(cell, graft(this.#guarded.get(cell), 0));
    return next;
  }

  #intern(threads: readonly number[], mode: number): number {
    if (threads.length === 0) return Transition.Dead;
    const key = threads.join();
    let state = this.#rowsByKey.get(key);
    if (state !== undefined) return state;
    const accept = this.#threads.find(threads, NodeKind.Accept);
    state = this.entry(this.#states.push({ threads, mode, accept }) - 1);
    this.#rowsByKey.set(key, state);
    this.#threads.work += this.#width;
    if (state + this.#width > this.rows.length) {
      const rows = new Int32Array(2 * (state + this.#width));
      rows.set(this.rows);
      this.rows = rows;
    }
    if (accept >= 0) {
      this.rows[state + Cell.Verdict] = this.terminalOf(accept);
      // A rule with `EOF` may yet win, which the parse loop does not try.
      if (this.#threads.find(threads, NodeKind.End) < 0)
        this.rows[state + Cell.QuickVerdict] = this.#quick(accept, mode);
    }
    return state;
  }

  #quick(accept: number, mode: number): number {
    const terminal = this.terminalOf(accept);
    const { fate, hidden, steps } = this.commandsOf(accept);
    if (fate === "more") return 0;
    if (fate === "skip" || hidden) return steps ? 0 : Verdict.Skip;
    return steps === this.usualSteps(mode, terminal) ? terminal : 0;
  }

  /** Drops all states but the empty entries, and returns new `Threads`, whose stacks are gone too. */
  #forget(): Threads {
    this.generation++;
    this.rows = new Int32Array((this.#modeCount + 64) * this.#width);
    this.#states = Array.from({ length: this.#modeCount }, (_, mode) => ({ threads: [], mode, accept: -1 }));
    this.#rowsByKey.clear();
    this.#guarded.clear();
    return new Threads(this.#list(0), (set) => this.#list(1 + this.#modeCount * LISTS_PER_MODE + set));
  }
}
