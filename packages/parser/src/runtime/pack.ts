// From a `TableSpec` to tables. It runs when a grammar is compiled, so the runtime's entry point leaves
// it out, and whatever can be decided here is not left to the parse loop.

import { isCyclic } from "./cycles.js";
import { ListWriter, writeLists } from "./lists.js";
import { type SettledProduction, settleProductions } from "./settle.js";
import type { ModeSpec, NodeSpec, ProductionSpec, TableSpec } from "./spec.js";
import { spineRoles } from "./spine-roles.js";
import type { Action, ActionGroups, GroupedState, State } from "./states.js";
import {
  ACCEPT,
  FieldKind,
  Flag,
  type FreshTables,
  GENERAL_VERSION,
  KEYWORD,
  type ModeTables,
  NAME,
  NOT_A_WORD,
  PLACEHOLDER,
  REDUCE,
  REFUSE,
  SOFT_KEYWORD,
  TABLES_VERSION,
} from "./tables.js";

const WORD_KINDS = { name: NAME, soft: SOFT_KEYWORD, keyword: KEYWORD } as const;

// These limits come from the bit fields of a node's header (see `tree/buffer.ts`). Half of the label sets are reserved
// for children that carry several labels.
const MAX_NODE_TYPES = 65_536;
const MAX_LABELS = 8192;
/** The most cells in the unpacked LR table. A large programming language needs about a million. */
const MAX_CELLS = 100_000_000;
/** General grammars are far larger, but only the rows that a text visits take memory. A shift must fit in 31 bits. */
const MAX_GENERAL_CELLS = 500_000_000;

/** `refuse` reports a grammar that is too large for the runtime. */
export function packTables(spec: TableSpec, refuse: (message: string) => never): FreshTables {
  const { terminals } = spec;
  const lists = new ListWriter();
  const types = new NodeTypes(
    terminals.map(({ name }) => name),
    spec.starts,
  );
  const { keeping, hidden } = placeTokens(spec);
  const productions = settleProductions(spec).flatMap(({ lhs, rhs, node, wrapper, inlineSingle, places }, index) => [
    lhs,
    rhs.length,
    (inlineSingle ? Flag.InlineSingle : 0) | (node?.token ? Flag.MakesToken : 0),
    node ? types.add(node, places) : 0,
    wrapper ? types.add(wrapper) : 0,
    lists.add(rhs.flatMap(({ labels = [] }, position) => labels.flatMap((label) => [position, types.label(label)]))),
    lists.add([...hidden[index]!]),
  ]);
  const starts = spec.starts.map((name) => types.add({ name }));
  const placeholders = spec.productions.some((production) => production.placeholders?.length) && {
    type: types.add({ name: PLACEHOLDER }),
    positions: lists.add(spec.productions.map((production) => lists.add(production.placeholders ?? []))),
  };
  const { states, forks } = packStates(spec, keeping, lists);
  const symbolCount = spec.productions.reduce((count, { lhs }) => Math.max(count, lhs + 1), terminals.length);
  for (const [count, limit, what] of [
    [types.names.length, MAX_NODE_TYPES, "kinds of node"],
    [types.labels.size, MAX_LABELS, "labels"],
    [
      spec.states.length * (symbolCount + spec.modes.length),
      spec.general ? MAX_GENERAL_CELLS : MAX_CELLS,
      "table entries",
    ],
  ] as const) {
    if (count > limit) refuse(`the grammar needs more than ${limit} ${what}`);
  }
  const highlights = types.names.flatMap((name, type) => {
    const kind = spec.highlights?.get(name);
    return kind === undefined ? [] : [{ type, kind }];
  });
  const words = terminals.flatMap(({ words }, terminal) => (words ? [{ terminal, words }] : []));
  return {
    version: spec.general ? GENERAL_VERSION : TABLES_VERSION,
    names: types.names,
    spellings: terminals.map(({ name, spelling = name }) => (spelling === name ? "" : spelling)),
    labels: [...types.labels.keys()],
    starts,
    symbolCount,
    modes: spec.modes.map((mode) => packMode(mode, lists)),
    steps: terminals.flatMap(({ steps }, terminal) => (steps?.length ? [{ terminal, actions: steps }] : [])),
    ...(spec.indentation && { indentation: spec.indentation }),
    ...(spec.openers?.length ? { openers: spec.openers } : {}),
    ...(spec.retypings && { retypings: spec.retypings }),
    ...(spec.indenter && { indenter: spec.indenter }),
    ...(placeholders && { placeholders }),
    ...(spec.displayNames?.length ? { displayNames: spec.displayNames } : {}),
    ...(highlights.length > 0 && { highlights }),
    ...(words.length > 0 && { words }),
    ...(spec.antlr && { antlr: spec.antlr }),
    ...(spec.general && {
      general: {
        ...spec.general,
        cyclic: isCyclic(spec),
        forks: lists.add(forks),
        productions: lists.add(
          spineRoles(spec).flatMap((role, at) => [...packChoices(spec.productions[at]!, lists), role]),
        ),
      },
    }),
    terminals: lists.add(
      terminals.flatMap(({ word, rank, priority }, terminal) => [
        word ? WORD_KINDS[word] : NOT_A_WORD,
        rank ?? terminal,
        priority ?? 0,
      ]),
    ),
    fields: lists.add(types.fields.map((fields) => lists.add([...fields].flat()))),
    productions: lists.add(productions),
    states: lists.add(states),
    lists: lists.all,
  };
}

/**
 * Numbers node types and labels. Nodes share a type if they have the same name, and their fields are at the same fixed
 * child indexes (see `settle.ts`).
 */
class NodeTypes {
  readonly names: string[];
  /** By type: from label to `FieldKind`. */
  readonly fields: Map<number, number>[];
  readonly labels = new Map<string, number>();
  readonly #types = new Map<string, number>();
  readonly #starts: readonly string[];

  constructor(terminalNames: string[], starts: readonly string[]) {
    this.#starts = starts;
    this.names = terminalNames;
    this.fields = terminalNames.map(() => new Map());
  }

  add({ name, fields = [] }: NodeSpec, places: SettledProduction["places"] = []): number {
    // The runtime may make a root node itself, with no production. That needs a type with the fields but no fixed
    // indexes.
    if (places.length > 0 && this.#starts.includes(name)) this.add({ name, fields });
    const key = `${name} ${places}`;
    let type = this.#types.get(key);
    if (type === undefined) {
      type = this.names.push(name) - 1;
      this.fields.push(new Map());
      this.#types.set(key, type);
    }
    const known = this.fields[type]!;
    for (const { label, list } of fields) known.set(this.label(label), list ? FieldKind.List : FieldKind.Single);
    for (const [label, child] of places) known.set(this.label(label), FieldKind.Placed + child);
    return type;
  }

  label(name: string): number {
    if (!this.labels.has(name)) this.labels.set(name, this.labels.size);
    return this.labels.get(name)!;
  }
}

/**
 * A token is stored or not as it is shifted, before its production is known. So a state keeps its token if any
 * of its items does, and the productions that share such a state without wanting the token hide it afterwards.
 */
function placeTokens({ states, productions, terminals }: TableSpec): { keeping: Set<number>; hidden: Set<number>[] } {
  const keeping = new Set<number>();
  const hidden = productions.map(() => new Set<number>());
  states.forEach(({ items }, state) => {
    const shifted = items.filter(({ production, dot }) => {
      return dot > 0 && productions[production]!.rhs[dot - 1]!.symbol < terminals.length;
    });
    const dropping = shifted.filter(({ production, dot }) => productions[production]!.rhs[dot - 1]!.drop);
    if (dropping.length === shifted.length) return;
    keeping.add(state);
    for (const { production, dot } of dropping) hidden[production]!.add(dot - 1);
  });
  return { keeping, hidden };
}

/** Actions as lists of pairs, before the states get their stored numbers. */
interface Moves extends Pick<ActionGroups, "shifts" | "common"> {
  readonly verdicts: readonly number[];
}

interface Row extends Moves {
  readonly state: number;
  readonly gotos: readonly number[];
  readonly forks: Moves;
  /** Equal for states that differ only in where they lead. */
  readonly shape: string;
}

/** Similar states get adjacent numbers, and lists of one kind are stored together, since that compresses better. */
function packStates(
  spec: TableSpec,
  keeping: ReadonlySet<number>,
  lists: ListWriter,
): { states: number[]; forks: number[] } {
  const { states, starts } = spec;
  const addShared = memoised((list) => lists.add(list));
  const unsorted = states.map((state, index) =>
    "forking" in state ? groupedRowOf(state, index, addShared) : rowOf(state, index, spec, lists),
  );
  const inner = unsorted.slice(starts.length).sort((a, b) => (a.shape < b.shape ? -1 : a.shape > b.shape ? 1 : 0));
  const rows = [...unsorted.slice(0, starts.length), ...inner];
  const numbers = new Int32Array(rows.length);
  for (const [number, { state }] of rows.entries()) numbers[state] = number;
  const addMoves = (pairs: readonly number[]): number =>
    lists.add(pairs.map((item, at) => (at % 2 === 0 ? item : numbers[item]!)));
  const addCommon = memoised(addMoves);
  const addShifts = ({ shifts, common }: Moves): number =>
    common ? lists.add([addCommon(common.shifts), addShared(common.except), addMoves(shifts)]) : addMoves(shifts);
  const shifts = rows.map(addShifts);
  const gotos = rows.map((row) => addMoves(row.gotos));
  return {
    states: rows.flatMap((row, at) => [
      Number(keeping.has(row.state)),
      shifts[at]!,
      gotos[at]!,
      lists.add(row.verdicts),
    ]),
    forks: spec.general ? rows.flatMap(({ forks }) => [addShifts(forks), lists.add(forks.verdicts)]) : [],
  };
}

function rowOf({ actions, gotos, forks }: State, state: number, { productions }: TableSpec, lists: ListWriter): Row {
  const plain = new MoveWriter();
  const forked = new MoveWriter();
  actions.forEach((action, terminal) => {
    if (forks?.has(terminal)) return;
    // Only the general parser tests guards, so a guarded reduction counts as a conflict.
    const isGuarded = action.kind === "reduce" && productions[action.production]!.guard !== undefined;
    if (isGuarded) forked.add(terminal, action);
    plain.add(terminal, isGuarded ? { kind: "error" } : action);
  });
  forks?.forEach((choices, terminal) => {
    plain.add(terminal, { kind: "error" });
    for (const action of choices) if (action.kind !== "error") forked.add(terminal, action);
  });
  const { shifts, verdicts } = plain.finish(lists);
  const targets: number[] = [];
  gotos.forEach((target, symbol) => void targets.push(symbol, target));
  const symbols = (pairs: readonly number[]): number[] => pairs.filter((_, at) => at % 2 === 0);
  const shape = writeLists([symbols(targets), symbols(shifts), verdicts.slice(0, 1)]);
  return { state, shifts, gotos: targets, verdicts, forks: forked.finish(lists), shape };
}

function groupedRowOf(grouped: GroupedState, state: number, add: (list: readonly number[]) => number): Row {
  const movesOf = ({ shifts, common, others }: ActionGroups, verdicts: number[]): Moves => {
    for (const { action, terminals } of others) verdicts.push(verdictOf(action), add(terminals));
    return { shifts, common, verdicts };
  };
  const { plain, forked, forking } = grouped;
  const gotos: number[] = [];
  grouped.gotos.forEach((target, symbol) => void gotos.push(symbol, target));
  const refusals = forking.length > 0 ? [REFUSE, add(forking)] : [];
  return { ...movesOf(plain, refusals), state, gotos, forks: movesOf(forked, []), shape: "" };
}

/** Adds an array that many states share only once. */
function memoised(add: (list: readonly number[]) => number): (list: readonly number[]) => number {
  const ids = new Map<readonly number[], number>();
  return (list) => {
    if (!ids.has(list)) ids.set(list, add(list));
    return ids.get(list)!;
  };
}

function verdictOf(action: Action): number {
  return action.kind === "reduce" ? REDUCE + action.production : action.kind === "accept" ? ACCEPT : REFUSE;
}

class MoveWriter {
  readonly #shifts: number[] = [];
  readonly #byVerdict = new Map<number, number[]>();

  add(terminal: number, action: Action): void {
    if (action.kind === "shift") {
      this.#shifts.push(terminal, action.state);
      return;
    }
    const verdict = verdictOf(action);
    if (!this.#byVerdict.get(verdict)?.push(terminal)) this.#byVerdict.set(verdict, [terminal]);
  }

  finish(lists: ListWriter): Moves {
    const verdicts: number[] = [];
    this.#byVerdict.forEach((terminals, verdict) => void verdicts.push(verdict, lists.add(terminals)));
    return { shifts: this.#shifts, verdicts };
  }
}

/** A production's first fields in `GeneralTables`. */
function packChoices({ decisions = [], priority = 0, guard = -1 }: ProductionSpec, lists: ListWriter): number[] {
  const pairs = decisions.flatMap(({ position, choice }) => [position, choice]);
  return [lists.add(pairs), priority < 0 ? -2 * priority + 1 : 2 * priority, guard + 1];
}

function packMode({ name, dfa, terminals, ignored }: ModeSpec, lists: ListWriter): ModeTables {
  return {
    name,
    classCount: dfa.classCount,
    classRuns: lists.add(dfa.classRuns),
    transitions: lists.add(dfa.transitions),
    accepts: lists.add(dfa.accepts),
    acceptSets: lists.add(dfa.acceptSets.map((set) => lists.add(set))),
    fallbacks: dfa.fallbacks.map((fallback) => ({ ...fallback, first: lists.add(fallback.first) })),
    terminals: lists.add(terminals),
    ignored: lists.add(ignored),
  };
}
