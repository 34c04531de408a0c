// A `Machine` is a grammar's `Tables`, unpacked into the typed arrays that the parse loop reads.
//
// `table` has a row for each LR state, and a state is known by the offset of its row:
//
//   [ an action for each terminal | a state for each nonterminal | a lexing entry for each mode ]
//
// An action is 0 for an error, `state << 2 | ChangesMode | KeepsToken` (positive) for a shift, and `~(operand << 1 |
// Unit)` (negative) for a reduction. A unit reduction has one symbol and builds nothing, so its operand is just the new
// nonterminal. For other reductions, the operand is the offset of a record in `productions`. A lexing entry is the
// start state in `contexts`, or 0 until it is first needed.
//
// Rows are unpacked lazily, because a short text visits few of a large grammar's states. A row is all 0 until the
// parser finds no action in it and calls `fill`. Gotos need no such check: a reduction only returns to a state in which
// the parser has already acted.

import { type Dfa, loadDfa, type ModeAction } from "@patois/lexer/runtime";
import type { AntlrLexer } from "../antlr/index.js";
import type { General } from "../general/general.js";
import { type ListReader, readLists } from "../lists.js";
import {
  ACCEPT,
  type AnyTables,
  Flag,
  type ModeTables,
  PRODUCTION_FIELDS,
  REDUCE,
  STATE_FIELDS,
  type Tables,
  TERMINAL_FIELDS,
} from "../tables.js";
import { Cells } from "../tree/buffer.js";
import { Labels } from "../tree/labels.js";
import { Contexts } from "./contexts.js";
import type { Extensions } from "./extensions.js";
import type { Frontiers } from "./trial.js";

export enum Shift {
  KeepsToken = 1 << 0,
  ChangesMode = 1 << 1,
  FlagBits = 2,
}

export enum Reduce {
  Unit = 1,
  /** Accepting is encoded as a unit reduction to symbol 0, which is the left side of no production. */
  Accept = ~Unit,
}

// The fields of a record in `productions`.
export enum Production {
  Symbol = 0,
  Length = 1,
  Flags = 2,
  Node = 3,
  Wrapper = 4,
  /** Where its (position, label) pairs begin in `marks`, or 0. A position of -1 ends them. */
  Labels = 5,
  /** Where its edits begin in `marks`, or 0. Each is `position << 1 | Edit`. They descend, and -1 ends them. */
  Edits = 6,
}

export enum Edit {
  AddPlaceholder = 0,
  Hide = 1,
}

export interface Terminal {
  readonly word: number;
  readonly rank: number;
  readonly priority: number;
  readonly spelling: string;
  readonly steps: readonly ModeAction[] | undefined;
  /** If this terminal begins an ignored fake terminal, such as a nested comment: the start rule that parses it. */
  readonly opens: number | undefined;
}

export interface Mode {
  readonly name: string;
  readonly dfa: Dfa;
  /** The terminal of each of the automaton's patterns. */
  readonly terminals: readonly number[];
  readonly ignored: readonly number[];
}

export class Machine {
  /** Present if the tables need them. */
  readonly extensions: Extensions | undefined;
  readonly names: readonly string[];
  readonly starts: readonly number[];
  readonly symbolCount: number;
  readonly rowWidth: number;
  readonly terminals: readonly Terminal[];
  readonly modes: readonly Mode[];
  readonly indentation: Tables["indentation"];
  readonly indenter: Tables["indenter"];
  readonly displayNames: NonNullable<Tables["displayNames"]>;
  /** For editors. */
  readonly highlights: Tables["highlights"];
  readonly words: Tables["words"];
  /** The node type of placeholders. */
  readonly placeholder: number;
  readonly labels: Labels;
  /** The lexer of an ANTLR grammar. Its automaton stands in for the contexts. */
  readonly antlr: AntlrLexer | undefined;
  readonly contexts: Contexts;
  /** Present for the general parser. Where a state may be negative, it is one of its unions. */
  readonly general: General | undefined;
  readonly frontiers: Frontiers | undefined;
  readonly table: Int32Array;
  readonly productions: Int32Array;
  readonly marks: Int32Array;
  /** The most cells that a reduction adds to a tree. */
  room: number = Cells.MaxStep;
  /** Objects that are kept alive only to prevent deoptimisation. See `specimens.ts`. */
  readonly specimens: object[] = [];
  valuesSpecimen: object | undefined = undefined;
  readonly #bareEntries = new Map<number, number>();
  readonly #list: ListReader;
  readonly #states: readonly number[];
  readonly #filled: Uint8Array;

  constructor(tables: AnyTables, extensions?: Extensions) {
    const list = readLists(tables.lists);
    const terminals = list(tables.terminals);
    const steps = new Map(tables.steps.map(({ terminal, actions }) => [terminal, actions]));
    this.extensions = extensions;
    this.#list = list;
    this.#states = list(tables.states);
    this.names = tables.names;
    this.indentation = tables.indentation;
    this.indenter = tables.indenter;
    this.placeholder = tables.placeholders?.type ?? 0;
    this.displayNames = tables.displayNames ?? [];
    this.highlights = tables.highlights;
    this.words = tables.words;
    this.starts = tables.starts;
    this.symbolCount = tables.symbolCount;
    this.rowWidth = tables.symbolCount + tables.modes.length;
    this.terminals = tables.spellings.map((spelling, terminal) => ({
      word: terminals[terminal * TERMINAL_FIELDS]!,
      rank: terminals[terminal * TERMINAL_FIELDS + 1]!,
      priority: terminals[terminal * TERMINAL_FIELDS + 2]!,
      spelling: terminal === 0 ? "end of input" : spelling || tables.names[terminal]!,
      steps: steps.get(terminal),
      opens: tables.openers?.find((opener) => opener.terminal === terminal)?.rule,
    }));
    this.modes = tables.modes.map((mode) => unpackMode(mode, list));
    this.labels = new Labels(tables.labels, list(tables.fields).map(list));
    this.antlr = tables.antlr && extensions!.antlr!(this.terminals, this.modes, tables);
    this.contexts = this.antlr?.automaton ?? new Contexts(this.terminals, this.modes, tables);
    this.productions = new Int32Array(list(tables.productions));
    this.marks = this.#gatherMarks(tables.placeholders && list(tables.placeholders.positions));
    this.table = new Int32Array((this.#states.length / STATE_FIELDS) * this.rowWidth);
    this.#filled = new Uint8Array(this.#states.length / STATE_FIELDS);
    this.general = tables.general && new extensions!.General!(this, tables.general, list, this.#states);
    this.frontiers = tables.general && new extensions!.Frontiers!(this);
  }

  /** Unpacks the row of `state`. False if that was done before. */
  fill(state: number): boolean {
    const index = state / this.rowWidth;
    if (this.#filled[index] === 1) return false;
    this.#filled[index] = 1;
    this.#fillRow(index * STATE_FIELDS);
    return true;
  }

  /** The terminals that the lexer should try in `state`. */
  terminalsOf(state: number): number[] {
    if (state < 0) return [...this.general!.terminalsOf(state)];
    const at = (state / this.rowWidth) * STATE_FIELDS;
    const shifts = this.#shifts(this.#states[at + 1]!);
    const verdicts = this.#list(this.#states[at + 3]!);
    let terminals: number[] = [];
    for (let i = 0; i < shifts.length; i += 2) terminals.push(shifts[i]!);
    for (let i = 1; i < verdicts.length; i += 2) terminals = terminals.concat(this.#list(verdicts[i]!));
    // A typed array sorts numbers without calling back.
    return Array.from(new Int32Array(terminals).sort());
  }

  /** The state of `contexts` in which to begin a token. */
  entry(state: number, mode: number): number {
    if (state < 0) return this.general!.entry(state, mode);
    const at = state + this.symbolCount + mode;
    this.table[at] ||= this.contexts.entry(mode, this.antlr ? [] : this.terminalsOf(state));
    return this.table[at]!;
  }

  /** Like `entry`, but the context does not match ignored terminals. */
  entryWithoutSkips(state: number, mode: number): number {
    const entry = this.#bareEntries.get(state + mode) ?? this.contexts.entry(mode, this.terminalsOf(state), false);
    this.#bareEntries.set(state + mode, entry);
    return entry;
  }

  /** Copies the labels and edits of all productions into one array, and points each production's record at its own. */
  #gatherMarks(placeholders: readonly number[] | undefined): Int32Array {
    const marks = [-1];
    const store = (values: readonly number[]): number => {
      if (values.length === 0) return 0;
      const start = marks.length;
      marks.push(...values, -1);
      return start;
    };
    const { productions } = this;
    for (let at = 0; at < productions.length; at += PRODUCTION_FIELDS) {
      const labels = this.#list(productions[at + Production.Labels]!);
      productions[at + Production.Labels] = store(labels);
      const edits = this.#list(productions[at + Production.Edits]!).map((position) => (position << 1) | Edit.Hide);
      for (const position of placeholders ? this.#list(placeholders[at / PRODUCTION_FIELDS]!) : []) {
        edits.push((position << 1) | Edit.AddPlaceholder);
      }
      productions[at + Production.Edits] = store(edits.sort((a, b) => b - a));
      const markCount = labels.length / 2 + edits.length;
      if (productions[at + Production.Wrapper] || markCount > 0) productions[at + Production.Flags]! |= Flag.Elaborate;
      this.room = Math.max(this.room, Cells.MaxStep + markCount * Cells.Token);
    }
    return Int32Array.from(marks);
  }

  #fillRow(at: number): void {
    const { table, rowWidth } = this;
    const states = this.#states;
    const row = (at / STATE_FIELDS) * rowWidth;
    const shifts = this.#shifts(states[at + 1]!);
    for (let i = 0; i < shifts.length; i += 2) {
      const target = shifts[i + 1]!;
      const flags = (this.terminals[shifts[i]!]!.steps ? Shift.ChangesMode : 0) | states[target * STATE_FIELDS]!;
      table[row + shifts[i]!] = ((target * rowWidth) << Shift.FlagBits) | flags;
    }
    const gotos = this.#list(states[at + 2]!);
    for (let i = 0; i < gotos.length; i += 2) table[row + gotos[i]!] = gotos[i + 1]! * rowWidth;
    const verdicts = this.#list(states[at + 3]!);
    for (let i = 0; i < verdicts.length; i += 2) {
      const action = this.#action(verdicts[i]!);
      const terminals = this.#list(verdicts[i + 1]!);
      for (let j = 0; j < terminals.length; j++) table[row + terminals[j]!] = action;
    }
  }

  #shifts(list: number): readonly number[] {
    return this.general?.shifts(list) ?? this.#list(list);
  }

  #action(verdict: number): number {
    if (verdict < REDUCE) return verdict === ACCEPT ? Reduce.Accept : 0;
    const { productions } = this;
    const at = (verdict - REDUCE) * PRODUCTION_FIELDS;
    const work = productions[at + Production.Node] || productions[at + Production.Flags];
    const isUnit = productions[at + Production.Length] === 1 && !work;
    return ~(isUnit ? (productions[at + Production.Symbol]! << 1) | Reduce.Unit : at << 1);
  }
}

function unpackMode(mode: ModeTables, list: ListReader): Mode {
  const dfa = loadDfa({
    classCount: mode.classCount,
    classRuns: list(mode.classRuns),
    transitions: list(mode.transitions),
    accepts: list(mode.accepts),
    acceptSets: list(mode.acceptSets).map(list),
    fallbacks: mode.fallbacks.map((fallback) => ({ ...fallback, first: list(fallback.first) })),
  });
  return { name: mode.name, dfa, terminals: list(mode.terminals), ignored: list(mode.ignored) };
}
