// Finds the keyword block, such as `if ... end`, that is open at a syntax error.
//
// The tables have no LR items, but the shortest path from a state to a reduction that pops it spells the rest of a
// production in progress. The stack holds the symbols that come before. So we can read off the open productions from the
// innermost outwards, until one of them still needs a closing keyword.

import { type Machine, Production, Reduce, Shift } from "../engine/machine.js";
import type { Reader } from "../engine/reader.js";
import { Slot } from "../engine/stack.js";
import { literalOf } from "./words.js";

/** How many slots below the top are searched, so that many errors on a deep stack take linear time. */
const MAX_DEPTH = 200;
/** How many cells of the table are searched for the end of one production. An SQL grammar has millions. */
const MAX_CELLS = 300_000;
/** How many symbols ahead that end may be. Each path is copied, so a longer one would take quadratic time. */
const MAX_STEPS = 100;

/** A bracket or keyword that has not been closed. */
export interface Opener {
  readonly start: number;
  readonly end: number;
  /** The spelling of the terminal that closes it. */
  readonly closer: string;
}

/** A symbol of a production, and the state in which the parser meets it. */
type Step = readonly [state: number, symbol: number];

/** The innermost open block. The stack has its top at `slot`. */
export function openBlock({ machine, text }: Reader, stack: Int32Array, slot: number): Opener | undefined {
  const literal = (step: Step | undefined): string => literalOf(machine.terminals[step?.[1] ?? 0]?.spelling ?? "");
  const isKeyword = (step: Step | undefined): boolean => /\p{L}/u.test(literal(step));
  const endings = new Map<number, ReturnType<typeof ending>>();
  // The steps of the production inside, if its closer may belong to this one, as in `"function" NAME body`.
  let inner: Step[] = [];
  for (let top = slot; top > 0 && slot - top < MAX_DEPTH * Slot.Size; ) {
    const topState = stack[top + Slot.State]!;
    if (!endings.has(topState)) endings.set(topState, ending(machine, topState));
    const [rest, length] = endings.get(topState)!;
    const read: Step[] = [];
    for (; top > 0 && read.length < length - rest.length; top -= Slot.Size) {
      const state = stack[top - Slot.Size + Slot.State]!;
      read.unshift([state, successors(machine, state).indexOf(stack[top + Slot.State]!)]);
    }
    if (read.length === 0) break;
    const steps = [...read, ...(rest.length === 1 && !literal(rest[0]) && inner.length > 0 ? inner : rest)];
    let first = read.findIndex(isKeyword);
    if (first < 0) {
      inner = steps.slice(read.length);
      continue;
    }
    inner = [];
    // In `local function`, the last keyword names the block.
    while (isKeyword(read[first + 1])) first++;
    // A closer follows a phrase, which sets it apart from the second word of `end if`.
    const last = steps.findLastIndex(
      (step, at) =>
        isKeyword(step) &&
        ((steps[at - 1]?.[1] ?? 0) >= machine.terminals.length ||
          successors(machine, step[0]).slice(machine.terminals.length).some(Boolean)),
    );
    // More than literals may follow a closer, as in `repeat ... until x`, only if the block can nest.
    const nests = steps.slice(first + 1, last + 1).some(([state]) => rowOf(machine, state)[read[first]![1]]! > 0);
    if (last >= read.length && (nests || steps.slice(last).every(literal))) {
      const start = stack[top + (first + 1) * Slot.Size + Slot.Start]!;
      const opener = literal(read[first]).toLowerCase();
      const end = start + opener.length;
      // An opener that recovery made up is not in the text.
      if (text.slice(start, end).toLowerCase() !== opener) break;
      return { start, end, closer: machine.terminals[steps[last]![1]]!.spelling };
    }
  }
  return undefined;
}

/** The actions and gotos of `state`. At a conflict it has the shift, or else one of the reductions. */
function rowOf(machine: Machine, state: number): Int32Array {
  machine.fill(state);
  const { general } = machine;
  const row = machine.table.slice(state, state + machine.symbolCount);
  for (const terminal of general ? machine.terminalsOf(state) : []) {
    row[terminal] ||= general!.actions(state, terminal).at(-1) ?? 0;
  }
  return row;
}

/** By symbol: the state that `state` shifts or goes to, or 0. */
function successors(machine: Machine, state: number): number[] {
  return Array.from(rowOf(machine, state), (action, symbol) =>
    symbol < machine.terminals.length ? Math.max(action, 0) >> Shift.FlagBits : action,
  );
}

/** The fewest steps from `from` that finish a production begun before it, and the length of that production. */
function ending(machine: Machine, from: number): [rest: Step[], length: number] {
  const paths = new Map<number, Step[]>([[from, []]]);
  let left = MAX_CELLS;
  for (const [state, path] of paths) {
    left -= machine.symbolCount;
    if (left < 0 || path.length > MAX_STEPS) break;
    const row = rowOf(machine, state);
    for (const [symbol, next] of successors(machine, state).entries()) {
      const action = row[symbol]!;
      if (action < 0) {
        const length = ~action & Reduce.Unit || machine.productions[(~action >> 1) + Production.Length]!;
        if (length > path.length) return [path, length];
      } else if (next > 0 && !paths.has(next)) paths.set(next, [...path, [state, symbol]]);
    }
  }
  return [[], 0];
}
